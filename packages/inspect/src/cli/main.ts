import { harmless } from '../escape.js';
import { outboxCommand } from './outbox/command.js';
import { HELP, parseRequest } from './request.js';
import { runProbe } from './run-probe.js';

const CANNOT_RUN = 2;

/** Sets the exit code and never calls `exit`, which would cut off output that a pipe has not taken yet. */
export async function main(args: string[]): Promise<void> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, like `head`, is no failure.
    if (error.code !== 'EPIPE') fail(error);
  });
  try {
    if (args[0] === 'outbox') return void process.stdout.write(`${await outboxCommand(args.slice(1))}\n`);
    const request = parseRequest(args);
    const color = process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    const { text, exitCode } = request === 'help' ? { text: HELP, exitCode: 0 } : await runProbe({ ...request, color });
    process.exitCode = exitCode;
    process.stdout.write(`${text}\n`);
  } catch (error) {
    fail(error as Error);
  }
}

function fail(error: Error): void {
  // A host that refuses on each of its addresses gives an AggregateError with no message of its own.
  const message = error.message || String((error as AggregateError).errors?.[0] ?? error);
  process.exitCode = CANNOT_RUN;
  // It may be somebody else's message, on several lines.
  console.error(`tidings: ${harmless(message.trim().replace(/\s*\n\s*/g, ' '))}`);
}
