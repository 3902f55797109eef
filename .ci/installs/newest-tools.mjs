import assert from 'node:assert/strict';
import { installNode } from '../support/node.mjs';
import { compile } from './compile.mjs';
import { pinned, repository } from './repository.mjs';

/** Node 26, TypeScript 7 and vitest 5, with the manual's setting for decorators, and what happens without it. */
export async function checkOnNewestTools({ tarballs, fixture }, project) {
  const peers = pinned('zod', 'tsyringe', 'reflect-metadata', '@opentelemetry/api');
  await project.install(...tarballs, ...peers, 'typescript@7', 'vitest@5', '@types/node@26');
  const node = installNode('26.10.0');
  const vitest = () => project.run(node, 'node_modules/vitest/vitest.mjs', 'run', '--exclude', 'out');

  project.write('job.mts', fixture('job.ts'));
  project.write('matchers.test.mts', fixture('matchers.ts'));
  const options = { module: 'nodenext', types: ['node'], experimentalDecorators: true, emitDecoratorMetadata: true };
  await compile(project, ['job.mts', 'matchers.test.mts'], options, 'node_modules/typescript/bin/tsc');
  assert.match(await project.run(node, 'out/job.mjs'), /^receipt for A-1$/m);
  await assert.rejects(project.run(node, 'job.mts'), /SyntaxError/);

  project.write('decorated.ts', fixture('decorated.ts'));
  project.write(
    'decorated.test.ts',
    "import { expect, test } from 'vitest'; import { order } from './decorated';\ntest('order', async () => expect(await order()).toBe('sent A-1'));",
  );
  await assert.rejects(vitest(), /SyntaxError|Parse failure/);
  project.write('tsconfig.json', repository.blocks('docs/testing.md', 'json')[0]);
  await vitest();
}
