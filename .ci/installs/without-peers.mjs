import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installNode } from '../support/node.mjs';
import { runBundled } from './bundle.mjs';
import { compile } from './compile.mjs';
import { entriesWithoutPeers } from './layouts.mjs';
import { manifestOf } from './repository.mjs';

/** With no peer installed, every entry that needs none loads and compiles, and the command runs. */
export async function checkWithoutPeers({ tarballsWithoutPeers, spell, fixture }, project) {
  assert.doesNotMatch(
    await project.run('sh', '-c', 'npm install --no-audit "$@" 2>&1', '-', ...tarballsWithoutPeers),
    /warn/i,
  );
  for (const peer of Object.keys(manifestOf('.').peerDependencies)) {
    assert.ok(!existsSync(join(project.folder, 'node_modules', peer)), `${peer} was installed unasked.`);
  }

  const entries = entriesWithoutPeers.map(spell);
  project.write('one-copy.mjs', fixture('one-copy.mjs'));
  await project.run('node', 'one-copy.mjs', ...entries);
  await project.run('node', '--no-experimental-require-module', '-e', `${JSON.stringify(entries)}.forEach(require)`);

  for (const file of ['wiring.mjs', 'bare.mjs']) project.write(file, fixture(file));
  assert.equal(await project.run('node', 'bare.mjs'), 'receipt for A-1\nTIDINGS_PEER_MISSING\n');
  assert.equal(await runBundled(project, 'bare.mjs', 'esm'), 'receipt for A-1\nTIDINGS_PEER_MISSING\n');
  assert.match(await project.bin('tidings', 'list', 'wiring.mjs'), /order\.placed\n +1\. +sendReceipt /);

  await checkTypeStripping(project, spell);

  const files = ['entries.mts', 'entries.cts'];
  const source = entries.map((entry, index) => `export * as entry${index} from '${entry}';\n`).join('');
  for (const file of files) project.write(file, source);
  await project.install('@types/node@20');
  await compile(project, files, { module: 'nodenext', lib: ['es2022'] });
}

/** Without tsx, the command has a Node that can strip types do so, and says what to do where that is not enough. */
async function checkTypeStripping(project, spell) {
  const source = `import { Dispatcher } from '${spell('tidings')}'; new Dispatcher().on('a', function mail(_: unknown) {});`;
  project.write('stripped.mts', source);
  project.write('decorated.mts', `${source} @Object class Mail {}`);
  const list = (file) => project.run(installNode('24.16.0'), 'node_modules/.bin/tidings', 'list', file);
  assert.match(await list('stripped.mts'), /1\. +mail .* stripped\.mts:1/);
  await assert.rejects(list('decorated.mts'), /knows no decorators.*npm install --save-dev tsx/);
}
