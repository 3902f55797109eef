import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);

/** Runs `prisma generate`, with no network, and returns the client's class. */
export function generatePrismaClient() {
  const schema = fileURLToPath(new URL('schema.prisma', import.meta.url));
  execFileSync(process.execPath, [require.resolve('prisma/build/index.js'), 'generate', '--schema', schema], {
    // The command downloads its migration engine unless it is given a path to one. Generating does not use it.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
    stdio: 'pipe',
  });
  return require('../../../node_modules/.cache/prisma-client').PrismaClient;
}
