import assert from 'node:assert/strict';
import { pinned, repository } from './repository.mjs';

const TOOLS = ['vitest', 'jest', '@swc/core', '@swc/jest'];
const COMPILE_WITH_SWC = "console.log(require('@swc/core').transformFileSync('by-type.ts').code)";

/** The settings that the manual gives for decorators, each with a listener that has a dependency. */
export async function checkRunners({ tarballs, fixture }, project) {
  await project.install(...tarballs, ...pinned('tsyringe', 'reflect-metadata', 'pg-boss', ...TOOLS));
  const settings = repository.blocks('docs/testing.md', 'json');
  for (const [index, file] of ['tsconfig.json', '.swcrc', 'jest.config.json'].entries())
    project.write(file, settings[index]);

  project.write('annotated.ts', fixture('decorated.ts'));
  project.write('by-type.ts', fixture('decorated.ts').replace('@inject(Mailer) ', ''));
  const testOf = (file) =>
    `import { order } from './${file}';\ntest('order', async () => expect(await order()).toBe('sent A-1'));`;
  project.write('for-vitest.test.ts', testOf('annotated'));
  project.write('for-jest.test.ts', testOf('by-type'));

  await project.bin('vitest', 'run', '--globals', 'for-vitest');
  await project.bin('jest', 'for-jest');
  await checkOutboxUnderJest(project);
  project.write('by-swc.mjs', `${await project.run('node', '-e', COMPILE_WITH_SWC)}\nconsole.log(await order());`);
  assert.equal(await project.run('node', 'by-swc.mjs'), 'sent A-1\n');
}

/** Jest's CommonJS cannot load pg-boss, so the error has to name a remedy, and that has to work. */
async function checkOutboxUnderJest(project) {
  project.write(
    'outbox.test.ts',
    "import { outboxSql } from 'tidings/outbox';\ntest('sql', async () => expect(await outboxSql()).toMatch('CREATE TABLE'));",
  );
  await assert.rejects(project.bin('jest', 'outbox'), /Run Jest with NODE_OPTIONS=--experimental-vm-modules/);
  await project.run('node', '--experimental-vm-modules', 'node_modules/jest/bin/jest.js', 'outbox');
}
