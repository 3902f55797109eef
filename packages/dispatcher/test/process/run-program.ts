import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** Runs a file of `programs` in a process of its own, and parses the JSON that it prints. */
export async function runProgram(name: string, ...given: string[]) {
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['--expose-gc', '--import', 'tsx', `test/process/programs/${name}.ts`, ...given],
    // The limit ends a program that never would, which a test in this process could not do.
    { cwd: fileURLToPath(new URL('../..', import.meta.url)), timeout: 55_000 },
  );
  return { result: JSON.parse(stdout), stderr };
}
