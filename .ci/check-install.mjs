// Installs the committed state of this repository into an empty folder, as the README says, and runs its example.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const repository = new URL('..', import.meta.url);
const readme = readFileSync(new URL('README.md', repository), 'utf8');
const [, example, output] = /```ts\n(.*?)```\s*```text\n(.*?)```/s.exec(readme);

const cwd = mkdtempSync(join(tmpdir(), 'tidings-install-'));
const run = (command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });
try {
  writeFileSync(join(cwd, 'package.json'), '{}');
  run('npm', 'install', `git+${repository}`, 'zod', 'tsyringe', 'reflect-metadata', 'tsx');
  writeFileSync(join(cwd, 'example.mts'), example);
  assert.equal(run('npx', 'tsx', 'example.mts'), output);
  console.log("The README's example runs from a git install.");
} finally {
  rmSync(cwd, { recursive: true });
}
