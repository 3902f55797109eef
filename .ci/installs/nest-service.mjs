import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './repository.mjs';

/** Builds and tests the Nest example as its README says, and then stops it with a request in flight. */
export async function checkNestService({ tarballs, fixture }, project) {
  assert.ok(process.env.DATABASE_URL, 'This needs PostgreSQL. Run: .ci/with-postgres node .ci/check-install.mjs');
  cpSync(join(repository.folder, 'docs/examples/nest'), project.folder, { recursive: true });
  await project.install(...tarballs);
  await project.bin('tsc', '--noEmit');
  for (const script of ['build', 'test', 'test:e2e']) await project.run('npm', 'run', script);
  project.write('sigterm.mjs', fixture('sigterm.mjs'));
  await project.run('node', 'sigterm.mjs');
}
