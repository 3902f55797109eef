import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, it } from 'vitest';

const project = realpathSync(mkdtempSync(join(tmpdir(), 'tidings-runners-')));
const node = (...args) => spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });

beforeAll(() => {
  cpSync(join(import.meta.dirname, 'runners'), project, { recursive: true });
  const modules = join(project, 'node_modules/@tidings');
  const build = (name, contents) =>
    buildSync({
      stdin: { contents, resolveDir: join(import.meta.dirname, '../..', name, 'src') },
      outfile: join(modules, name, 'index.js'),
      external: ['@tidings/dispatcher'],
      bundle: true,
      platform: 'node',
    });
  build('testing', "export * from './index.js';");
  // In one file, since the two entries share their state.
  build('dispatcher', "export * from './index.js'; export * from './integration.js';");
  writeFileSync(join(modules, 'dispatcher/integration.js'), "module.exports = require('./index.js');");
});
afterAll(() => rmSync(project, { recursive: true }));

it('passes and fails under node:test', () => {
  const { stdout } = node('--test', '--test-reporter=tap', 'in-node.mjs');
  expect(stdout).toMatch(/Nothing was dispatched.*# pass 1\n# fail 1/s);
});

it('passes and fails under Jest', () => {
  const config = { testRegex: 'in-jest.cjs', transform: {}, watchman: false, cacheDirectory: join(project, 'cache') };
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const { stdout } = node(jest, '--json', '--config', JSON.stringify(config));
  expect(JSON.parse(stdout).testResults[0].assertionResults).toMatchObject([
    { status: 'passed', failureMessages: [] },
    { status: 'failed', failureMessages: [expect.stringContaining('Nothing was dispatched')] },
  ]);
});
