import assert from 'node:assert/strict';
import { runBundled } from './bundle.mjs';
import { compile } from './compile.mjs';
import { entries } from './layouts.mjs';
import { pinned } from './repository.mjs';

const PEERS = ['zod', 'tsyringe', 'reflect-metadata', 'tsx', 'vitest', '@opentelemetry/api'];
const OUTBOX_PEERS = ['pg-boss', '@electric-sql/pglite'];
const NEST_PEERS = ['@nestjs/common', '@nestjs/core', 'rxjs'];
const DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true };
const JOB_OUTPUT = 'reserved A-1\ncommitting\nreceipt for A-1\nrefused: total\n';

/** The main job runs from ESM, from CommonJS and from a bundle, and so do the entries that need a peer. */
export async function checkWithPeers({ tarballs, spell, fixture }, project) {
  await project.install(...tarballs, ...pinned(...PEERS, ...OUTBOX_PEERS, ...NEST_PEERS, '@types/node'));
  const node = (...args) => project.run('node', ...args);

  const sources = { 'job.mts': 'job.ts', 'job.cts': 'job.ts', 'job.ts': 'job.ts', 'matchers.test.mts': 'matchers.ts' };
  for (const [file, source] of Object.entries(sources)) project.write(file, fixture(source));

  await compile(project, ['job.mts', 'job.cts', 'matchers.test.mts'], { module: 'nodenext', ...DECORATORS });
  assert.equal(await node('out/job.mjs'), JOB_OUTPUT);
  assert.equal(await node('out/job.cjs'), JOB_OUTPUT);
  // As on a Node that cannot require an ES module. Any other never loads the CommonJS build.
  assert.equal(await node('--no-experimental-require-module', 'out/job.cjs'), JOB_OUTPUT);

  await compile(project, ['job.ts'], { module: 'esnext', moduleResolution: 'bundler', ...DECORATORS });
  assert.equal(await runBundled(project, 'out/job.js', 'esm'), JOB_OUTPUT);
  // It takes pg-boss to print the tables.
  project.write('sql.mjs', `import { outboxSql } from '${spell('tidings/outbox')}'; outboxSql().then(console.log);`);
  assert.match(await runBundled(project, 'sql.mjs', 'cjs'), /CREATE TABLE/);

  project.write('one-copy.mjs', fixture('one-copy.mjs'));
  // vitest refuses to be loaded outside its own runner.
  await node('one-copy.mjs', ...entries.filter((entry) => !entry.endsWith('/vitest')).map(spell));
  await project.bin('vitest', 'run', '--exclude', 'out');

  project.write('wiring.mts', fixture('wiring.mjs'));
  assert.match(await project.bin('tidings', 'list', 'wiring.mts'), /1\. +sendReceipt .* wiring\.mts:\d+/);

  project.write('durable.cjs', fixture('durable.cjs'));
  assert.equal(await node('durable.cjs'), 'delivered 1970-01-01T00:00:00.000Z\n');
}
