import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

/** Makes the Prisma client once, before all test files, with no network. */
export function setup() {
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
  // Given any path as its migration engine, which generating does not use, the command downloads none.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  execFileSync(process.execPath, [prisma, 'generate', '--schema', 'schema.prisma'], { cwd, env, stdio: 'pipe' });
}
