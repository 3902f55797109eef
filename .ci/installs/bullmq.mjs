import assert from 'node:assert/strict';
import { compile } from './compile.mjs';
import { pinned, repository } from './repository.mjs';

/** The manual's recipe, both ways, on real Redis and PostgreSQL. */
export async function checkBullMq({ tarballs, fixture }, project) {
  assert.ok(process.env.REDIS_URL, 'This needs Redis. Run it under .ci/with-redis.');
  await project.install(...tarballs, ...pinned('pg', 'pg-boss', '@types/node'), '@types/pg', 'bullmq@6', 'ioredis@5');
  const recipe = repository.blocks('docs/recipes.md', 'ts').find((code) => code.includes("from 'bullmq'"));
  project.write('app.mts', recipe + fixture('to-bullmq.ts'));
  await compile(project, ['app.mts'], { module: 'nodenext', skipLibCheck: true });
  assert.equal(await project.run('node', 'out/app.mjs'), 'durable: A-1, in 2 attempts\nafterCommit: B-1\n');
}
