import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Parser } from '@asyncapi/parser';
import { afterAll, expect, it } from 'vitest';
import { createProject } from './project.js';

const { cwd, write, run } = await createProject(['tsx', 'tsyringe', 'reflect-metadata']);
afterAll(() => rmSync(cwd, { recursive: true }));

const START = "import { Dispatcher } from 'tidings'; const events = new Dispatcher();";
const LISTEN = "events.on('placed', function mail() {});";
const read = (file) => readFileSync(join(cwd, file), 'utf8');

it('writes the report with what loading has dispatched, and payloads only if asked', () => {
  const module = write(
    'app.mjs',
    `${START} ${LISTEN}\nawait events.dispatch('placed', 'secret-4242'); process.chdir('/');`,
  );
  expect(run('report', module)).toMatchObject({ status: 0, stdout: `Wrote ${join(cwd, 'events.html')}\n` });
  expect(read('events.html')).toMatch(/"origins":\["[^"]*app\.mjs:2"\].*"waterfalls":\[\{/);
  expect(read('events.html')).not.toContain('secret-4242');
  run('report', module, '--out', 'docs/shop.html', '--payloads');
  expect(read('docs/shop.html')).toContain('secret-4242');
});

it.each([
  [['report', 'app.mjs', '--out', 'app.mjs'], /an \.html file/],
  [['report', 'app.mjs', '--json'], /--json is not/],
  [['asyncapi', 'app.mjs', '--out', 'a.html'], /are for report/],
  [['asyncapi', 'app.mjs', 'plased'], /No known event matches/],
  [['report', 'app.mjs', '--out', 'app.mjs/a.html'], /could not be written/],
])('refuses %j', (args, message) => {
  write('app.mjs', START + LISTEN);
  expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

it("prints a document of the example service that AsyncAPI's parser accepts", async () => {
  const args = ['--import', 'tsx', 'packages/inspect/src/cli.ts', 'asyncapi', 'docs/examples/service/bootstrap.ts'];
  const text = execFileSync(process.execPath, args, { cwd: new URL('../../../..', import.meta.url), encoding: 'utf8' });
  const { document, diagnostics } = await new Parser().parse(text);
  expect(diagnostics.filter(({ severity }) => severity < 2)).toEqual([]);
  expect(document.info().title()).toBe('tidings-examples');
  expect(
    document
      .channels()
      .all()
      .map((channel) => channel.address()),
  ).toEqual(['order.placed', 'stock.low']);
  expect(document.components().messages().get('stock.low').payload().required()).toEqual(['sku', 'left']);
});

it.each([
  ['exports nothing', LISTEN],
  ['exports a function that takes arguments', `${LISTEN} export const place = (id) => process.exit(id);`],
  ['exports several functions', `${LISTEN} export const a = () => process.exit(), b = () => process.exit();`],
  ['exports a function that subscribes', `export function wire(options) { ${LISTEN} }`],
  [
    'exports a function that subscribes the rest',
    `events.on('a', () => {}); export function wire() { ${LISTEN} return events; }`,
  ],
])('finds the one dispatcher of a module that %s', (_, rest) => {
  expect(run('list', write('app.mjs', START + rest))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('mail'),
  });
});

it('does not choose among several', () => {
  expect(run('list', write('app.mjs', `${START} new Dispatcher();`)).stderr).toContain('It makes 2 dispatchers');
});

it("lists a named listener's class", () => {
  const source = `import 'reflect-metadata'; import { On, registerListeners } from 'tidings/di'; ${START}
    class Receipts { @On('placed', { name: 'send-receipt', timeoutMs: 5 }) async send() {} @On('placed') count() {} }
    registerListeners(events, [Receipts]);`;
  write('tsconfig.json', '{ "compilerOptions": { "experimentalDecorators": true } }');
  expect(run('list', write('app.mts', source)).stdout).toMatch(
    /1\. +send-receipt \(Receipts\) .*\n +2\. +Receipts\.count +priority/,
  );
});
