import { fork } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import { quote } from '@tidings/dispatcher';
import { CommandError } from './command-error.js';
import type { Answer } from './probe.js';
import type { Report, ReportRequest } from './report.js';
import { REQUEST_VARIABLE } from './request.js';
import { loaderFor } from './typescript.js';

const STDERR = 2;

/**
 * Has the module loaded in another process. There it can write to its stdout by any means, hold handles open, spin or
 * exit, and the command still has a clean stdout and the last word.
 */
export function runProbe(request: ReportRequest): Promise<Report> {
  const module = quote(request.module);
  const stats = statSync(request.module, { throwIfNoEntry: false });
  if (!stats) throw new CommandError(`There is no file ${module}. Give the module's path, with its extension.`);
  if (!stats.isFile()) throw new CommandError(`${module} is not a file. Name the module that exports the dispatcher.`);

  const ownFile = realpathSync(process.argv[1] as string);
  const loader = loaderFor(request, ownFile);
  const child = fork(ownFile, {
    execArgv: [...process.execArgv, '--enable-source-maps', ...loader.execArgv],
    env: {
      ...process.env,
      ...loader.env,
      [REQUEST_VARIABLE]: JSON.stringify({ ...request, stripsTypes: loader.stripsTypes }),
    },
    stdio: ['ignore', STDERR, STDERR, 'ipc'],
  });

  return new Promise((resolve, reject) => {
    let answer: Answer | undefined;
    const timer = setTimeout(() => {
      answer ??= {
        failure: `${module} was not ready after ${request.timeoutSeconds} s. See what it awaits, or raise --timeout.`,
      };
      child.kill('SIGKILL');
    }, request.timeoutSeconds * 1000);
    // The module may send messages too, like the "ready" that a process manager waits for.
    child.on('message', (message: { tidings?: Answer } | null) => {
      answer ??= message?.tidings;
    });
    child.on('error', reject);
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      answer ??= {
        failure: `${module} ended its process (${signal ?? `code ${code}`}) before it gave a dispatcher. Look for a call of process.exit.`,
      };
      if ('failure' in answer) reject(new CommandError(answer.failure));
      else resolve(answer);
    });
  });
}
