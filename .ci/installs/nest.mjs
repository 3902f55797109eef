import assert from 'node:assert/strict';
import { compile } from './compile.mjs';
import { pinned, repository } from './repository.mjs';

/** The manual's Nest application, compiled by tsc. The single package runs it without tsyringe. */
export async function checkInNest({ tarballs, spell }, project) {
  // Neither does the scoped one need the outbox's package.
  await project.install(
    ...tarballs.filter((tarball) => !tarball.includes('tidings-outbox-')),
    ...pinned('@nestjs/common', '@nestjs/core', 'rxjs', 'reflect-metadata', '@types/node'),
  );
  const [example] = repository.blocks('docs/nest.md', 'ts');
  project.write('app.mts', example.replace(/(?<=')tidings[^']*/g, spell));

  const options = { module: 'nodenext', experimentalDecorators: true, emitDecoratorMetadata: true, skipLibCheck: true };
  await compile(project, ['app.mts'], options);
  assert.match(await project.run('node', 'out/app.mjs'), /^receipt for A-1$/m);

  await project.install(...tarballs);
  const entry = spell('tidings/nest').replace('@tidings/di/nest', '$&/outbox');
  const token = `require('${entry}').TidingsOutboxModule.forRootAsync({ useFactory() {} }).exports[0]`;
  assert.equal(await project.run('node', '-p', `${token} === require('${spell('tidings/outbox')}').Outbox`), 'true\n');
}
