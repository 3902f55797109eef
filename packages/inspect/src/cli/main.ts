import { harmless } from '../escape.js';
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
    const request = parseRequest(args);
    const color = process.stdout.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    const { text, exitCode } = request === 'help' ? { text: HELP, exitCode: 0 } : await runProbe({ ...request, color });
    process.exitCode = exitCode;
    process.stdout.write(`${text}\n`);
  } catch (error) {
    fail(error as Error);
  }
}

function fail({ message }: Error): void {
  process.exitCode = CANNOT_RUN;
  // It may be somebody else's message, on several lines.
  console.error(`tidings: ${harmless(message.trim().replace(/\s*\n\s*/g, ' '))}`);
}
