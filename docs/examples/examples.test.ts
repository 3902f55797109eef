import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const root = new URL('../..', import.meta.url);
const run = (file) =>
  execFileSync(process.execPath, ['--import', 'tsx', `docs/examples/${file}`], { cwd: root, encoding: 'utf8' });
const outputIn = (page) => /```text\n(.*?)```/s.exec(readFileSync(new URL(page, import.meta.url), 'utf8'))[1];

it('prints what the page of the shop shows', () => {
  expect(run('shop/main.ts').trim()).toBe(outputIn('shop/README.md').trim());
});
