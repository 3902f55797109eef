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

it('sends receipts for the committed orders alone, and drains them on SIGTERM', () => {
  const lines = run('shop-service/demo.ts').trim().split('\n');
  const messages = (side) => lines.filter((line) => line.includes(` ms  ${side}`)).map((line) => line.slice(18));
  expect(messages('client')).toEqual([
    'A-1 response 201 {"orderId":"A-1"}',
    'A-2 response 409 {"error":"Not enough teapot in stock."}',
    'A-3 response 201 {"orderId":"A-3"}',
  ]);
  expect(messages('feed')).toEqual(['A-1 committed', 'A-3 committed']);
  expect(
    messages('service')
      .filter((message) => message.includes('(after'))
      .sort(),
  ).toEqual([
    'A-1 receipt sent (afterResponse)',
    'A-2 lost sale noted (afterRollback)',
    'A-3 receipt sent (afterResponse)',
  ]);
  expect(messages('service').at(-1)).toBe('drained, exiting');
});

it('recovers from three crashes as its page shows, with one key for both attempts', { timeout: 240_000 }, () => {
  const key = /(?<=with key )\w+/g;
  const output = run('crash-and-recover/demo.ts');
  expect(output.replace(key, 'KEY')).toBe(outputIn('crash-and-recover/README.md').replace(key, 'KEY'));
  const [first, second] = output.match(key);
  expect(second).toBe(first);
});
