import assert from 'node:assert/strict';
import { compile } from './compile.mjs';
import { pinned, repository } from './repository.mjs';

const OPTIONS = { module: 'nodenext', experimentalDecorators: true, skipLibCheck: true };

/** Compiles and runs each "before" and "after" of the page, which have to print the same, and then its later steps. */
export async function checkMoving({ tarballs, fixture }, project) {
  const libraries = pinned(
    '@nestjs/common',
    '@nestjs/core',
    'rxjs',
    'reflect-metadata',
    'pg',
    'pg-boss',
    '@types/node',
  );
  await project.install(...tarballs, ...libraries, '@nestjs/event-emitter@12', '@types/pg');
  project.write('package.json', '{ "type": "module" }');
  project.write('event-bus.ts', fixture('event-bus.ts'));
  const run = async (source) => {
    project.write('app.ts', source);
    await compile(project, ['app.ts'], OPTIONS);
    return project.run('node', 'out/app.js');
  };

  const diffs = repository.blocks('docs/moving.md', 'diff');
  assert.equal(diffs.length, 3);
  for (const diff of diffs) {
    const before = await run(diff.replace(/^\+.*\n|^[- ]/gm, ''));
    assert.match(before, /^(mail|reserve) /m);
    assert.equal(await run(diff.replace(/^-.*\n|^[+ ]/gm, '')), before);
  }
  const steps = repository.blocks('docs/moving.md', 'ts').join('');
  assert.equal(
    await run(steps.replace('{ pool }', "{ pool, schema: 'moving' }") + fixture('sign-up.ts')),
    'index ann\nmail ann\n',
  );
}
