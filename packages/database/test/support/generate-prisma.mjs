import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
const stamp = new URL('../../node_modules/.cache/prisma-client/made-from.txt', import.meta.url);

/** Makes the Prisma client before all test files, with no network, unless it is up to date. */
export function setup() {
  const versions = ['prisma', '@prisma/client'].map((name) => require(`${name}/package.json`).version);
  const madeFrom = [...versions, readFileSync(new URL('schema.prisma', import.meta.url), 'utf8')].join('\n');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === madeFrom) return;

  const prisma = require.resolve('prisma/build/index.js');
  // Given any path as its migration engine, which generating does not use, the command downloads none.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  execFileSync(process.execPath, [prisma, 'generate', '--schema', 'schema.prisma'], { cwd, env, stdio: 'pipe' });
  writeFileSync(stamp, madeFrom);
}
