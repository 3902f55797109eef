import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, it } from 'vitest';
import { createProject } from './project.js';

const { cwd, cli, write, run } = await createProject(['tsx', 'tsyringe', 'reflect-metadata']);
afterAll(() => rmSync(cwd, { recursive: true }));

const START = "import { Dispatcher, defineEvent } from 'tidings'; const events = new Dispatcher();";
const app = (body) => write('app.mjs', `${START} ${body}`);
const places = ({ stdout }) => stdout.match(/\S+:\d+$/gm);

it.each([true, false])(
  'finds TypeScript lines by the nearest tsconfig (experimentalDecorators: %s)',
  (experimentalDecorators) => {
    write(
      'api/tsconfig.json',
      JSON.stringify({ compilerOptions: { experimentalDecorators, target: 'es2022', paths: { '~/*': ['./src/*'] } } }),
    );
    write(
      'api/src/mail.mts',
      `import { On } from 'tidings/di';
    interface Erased {
      lines: number;
    }
    export class Mail {
      @On('a')
      @On('b')
      send(): void {}
    }`,
    );
    write(
      'api/src/app.mts',
      `import 'reflect-metadata'; ${START}
    import { registerListeners } from 'tidings/di';
    import { Mail } from '~/mail.mjs';
    registerListeners(events, [Mail]);
    events.addSubscriber({ subscribe(on) {
      on('c', () => {});
    } });
    void events.waitFor('d');
    export default async () => events;`,
    );
    expect(places(run('list', 'api/src/app.mts'))).toEqual(
      ['mail.mts:6', 'mail.mts:7', 'app.mts:6', 'app.mts:8'].map((place) => `api/src/${place}`),
    );
  },
);

it('loads TypeScript that compiles to CommonJS', () => {
  expect(places(run('list', write('common.ts', `${START}\nevents.on('a', () => {}); export default events;`)))).toEqual(
    ['common.ts:2'],
  );
});

it('follows a dispatcher from another copy of the package', () => {
  cpSync(join(cwd, 'node_modules/tidings'), join(cwd, 'other/node_modules/tidings'), { recursive: true });
  write('other/app.mjs', `${START}\nevents.on('a', () => {}); export function create() { return events; }`);
  expect(places(run('list', 'other/app.mjs'))).toEqual(['other/app.mjs:2']);
});

it('keeps JSON clean and exits, whatever the module prints, sends or holds open', () => {
  const module =
    app(`import { writeSync } from 'node:fs'; console.log('one'); writeSync(1, 'two'); process.send('ready');
    setInterval(() => {}, 1000); events.on('a', () => {}, { priority: Infinity }); export { events };`);
  const { stdout, stderr, status } = run('list', module, '--json');
  expect(JSON.parse(stdout).events).toMatchObject([{ name: 'a', listeners: [{ priority: 'Infinity' }] }]);
  expect([status, stderr]).toEqual([0, 'one\ntwo']);
});

it('fails check, and not list, on an exported event that nobody hears', () => {
  const module = app("events.on('a', () => {}); export const B = defineEvent('b'); export { events };");
  expect(run('check', module)).toMatchObject({ status: 1, stdout: '1 problem\n  Nobody listens to "b".\n' });
  expect(run('check', module, 'a')).toMatchObject({ status: 0, stdout: 'No problems in 1 event.\n' });
  expect(run('list', module).status).toBe(0);
});

it('says so when it had nothing to check', () => {
  expect(run('check', app('export { events };')).stderr).toContain('No event is known, so nothing was checked');
  expect(run('check', app("events.on('a', () => {}); export { events };")).stderr).toBe('');
});

it('draws what was dispatched while the module loaded, in the background too', () => {
  const module = app(`events.on('a', () => events.dispatch('b'), { name: 'relay', delivery: 'background' });
    await events.dispatch('a'); export { events };`);
  expect(JSON.parse(run('graph', module, '--json').stdout).causes).toEqual([
    { event: 'a', listener: 'relay', dispatched: 'b', loop: false },
  ]);
});

it('writes long output whole, and ends quietly when the reader leaves', async () => {
  const module = app("for (let n = 0; n < 2000; n++) events.on('e' + n, () => {}); export { events };");
  expect(JSON.parse(run('list', module, '--json').stdout).events).toHaveLength(2000);
  const child = spawn(process.execPath, [cli, 'list', module, '--json'], { cwd });
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

it.each([
  ['throws', "throw new Error('no\\ndatabase\\x1b');", [], 'failed: Error: no database\\u001b (app.mjs:1)'],
  ['rejects elsewhere', "Promise.reject(new Error('stray')); await new Promise(() => {});", [], 'stray'],
  ['never resolves', 'export default () => new Promise(() => {});', [], 'never settles'],
  ['spins', 'for (;;);', ['--timeout', '0.3'], 'not ready after 0.3 s'],
  ['exits', 'process.exit(0);', [], 'ended its process (code 0)'],
  ['has no dispatcher', 'export const port = 1;', [], 'It exports "port"'],
  ['has two', 'export { events }; export const more = new Dispatcher();', [], '--export'],
  ['lacks the export', 'export { events };', ['--export', 'bus'], 'no export "bus"'],
  ['returns something else', 'export default () => 1;', [], 'did not return a dispatcher'],
  ['has nothing for the filter', 'export { events };', ['oder.*'], 'No known event matches "oder.*"'],
])('says in one line that the module %s', (_what, body, args, message) => {
  const { status, stdout, stderr } = run('check', app(body), ...args);
  expect(stderr).toContain(message);
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
});

it.each([
  [['list', 'missing.ts'], 'no file "missing.ts"'],
  [['list', '.'], 'not a file'],
  [['lsit', 'app.mjs'], 'no command "lsit"'],
  [['list'], 'Name the module'],
  [['list', 'app.mjs', '--jsno'], '--jsno'],
  [['list', 'app.mjs', 'a*'], 'pattern'],
  [['list', 'app.mjs', '--timeout', 'soon'], 'takes seconds'],
])('refuses %j in one line', (args, message) => {
  const { status, stderr } = run(...args);
  expect(stderr).toContain(message);
  expect([status, stderr.split('\n').length]).toEqual([2, 2]);
});

it('prints its usage', () => {
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: tidings') });
});

const canStripTypes = process.allowedNodeEnvironmentFlags.has('--experimental-strip-types');
it.skipIf(canStripTypes)('says how to install tsx where it is missing', async () => {
  const bare = await createProject([]);
  const { stderr } = bare.run('list', bare.write('app.ts', ''));
  rmSync(bare.cwd, { recursive: true });
  expect(stderr).toBe('tidings: Loading "app.ts" needs tsx. Install it: npm install --save-dev tsx\n');
});

it('flags broken classes with their lines, and says what to do about emitDecoratorMetadata', () => {
  write(
    'shop/tsconfig.json',
    JSON.stringify({ compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } }),
  );
  const module = write(
    'shop/app.mts',
    `import 'reflect-metadata'; ${START}
    import { On, registerListeners } from 'tidings/di';
    import { inject, injectable } from 'tsyringe';
    class Mailer {}
    class Forgotten { @On('a') note() {} }
    @injectable() class ByType { constructor(mailer: Mailer) {} @On('a') note() {} }
    @injectable() class PerUser { constructor(@inject('user') user: string) {} @On('a') note() {} }
    registerListeners(events, [ByType, PerUser]);
    export { events, Forgotten };`,
  );
  const problems = (...flags) => JSON.parse(run('check', module, '--json', ...flags).stdout).problems;

  expect(
    problems()
      .map(({ listener }) => listener)
      .sort(),
  ).toEqual(['ByType', 'Forgotten.note', 'PerUser']);
  expect(problems('--per-request', 'user')).toMatchObject([
    { kind: 'unregisteredClass', location: { line: 5 } },
    { kind: 'unresolvableClass', message: expect.stringContaining('npx tsc && npx tidings check dist/') },
  ]);
  expect(run('check', module).status).toBe(1);
});

it('lists the exported classes that are events, and no others', () => {
  app(`export class DomainEvent {}
    export class OrderPaid extends DomainEvent {}
    export class Unheard { static eventName = 'order.lost'; id = 1; }
    export class Mailer {}
    events.on(DomainEvent, function audit() {});
    export { events };`);
  const { events } = JSON.parse(run('list', 'app.mjs', '--json').stdout);
  expect(events.map(({ name, listeners }) => [name, listeners.length])).toEqual([
    ['DomainEvent', 1],
    ['OrderPaid', 1],
    ['order.lost', 0],
  ]);
});
