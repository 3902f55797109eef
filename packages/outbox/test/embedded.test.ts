import { execFile } from 'node:child_process';
import { mkdir, rm, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { App, coded, eventually, signal } from './contract/app.js';
import { directoryPlace } from './contract/place.js';

const place = await directoryPlace();
const { directory } = place.options;
const app = new App();

beforeAll(async () => {
  await mkdir(join(directory, 'data.draft'));
  await writeFile(join(directory, 'data.draft', 'PG_VERSION'), 'left by a crash in the first start');
  await app.open(place, { retry: { delaySeconds: 0 } });
});
afterAll(() => app.outbox.close().then(place.remove));

it('refuses a second opener, however it spells the path', async () => {
  const second = new App().open({ options: { directory: `${directory}/data/..` } });
  await expect(second).rejects.toEqual(coded('TIDINGS_DIRECTORY_LOCKED'));
  expect((await app.outbox.query('SELECT 1')).rowCount).toBe(1);
});

it('refuses a directory whose owner is alive, even if its lock has gone unrefreshed', async () => {
  const other = await directoryPlace();
  const lock = join(other.options.directory, 'lock');
  await mkdir(lock);
  await utimes(lock, 0, Date.now() / 1000 - 60);
  await writeFile(join(other.options.directory, 'owner.json'), JSON.stringify({ host: hostname(), pid: process.ppid }));
  await expect(new App().open(other)).rejects.toEqual(coded('TIDINGS_DIRECTORY_LOCKED'));
  await other.remove();
});

it('refuses, instead of hanging, what needs a second connection inside a transaction', async () => {
  const { outbox, events } = app;
  const busy = coded('TIDINGS_EMBEDDED_BUSY');
  const independently = (work: () => Promise<unknown>) => events.unitOfWork(work, { independent: true });
  await outbox.transaction(async () => {
    await expect(independently(() => outbox.query('SELECT 1'))).rejects.toEqual(busy);
    await expect(independently(() => outbox.transaction(() => {}))).rejects.toEqual(busy);
    await expect(outbox.failed()).rejects.toEqual(busy);
    await expect(outbox.work()).rejects.toEqual(busy);
  });
});

it('stays usable after a text that fails inside its own transaction', async () => {
  await expect(app.outbox.query('SELECT 1; BEGIN; SELECT 1/0; COMMIT;')).rejects.toThrow(/division by zero/);
  expect((await app.outbox.query('SELECT 1')).rowCount).toBe(1);
});

it('finishes a running job when a signal handler closes it, and then lets the process end', async () => {
  await app.outbox.close();
  const script = fileURLToPath(new URL('contract/signalled-worker.ts', import.meta.url));
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', script, directory], { cwd });
  expect(stdout).toBe('finished\nclosed\n');
  await app.open(place, { retry: { delaySeconds: 0 } });
  expect((await app.outbox.query('SELECT id FROM tidings.job')).rows).toEqual([]);
});

it('takes back at once a job that the last process was running', async () => {
  const attempt = signal<number>();
  app.durable('orphan', (_, context) => attempt.resolve(context.attempt));
  await app.events.dispatch('orphan');
  await app.outbox.query(`UPDATE tidings.job SET state = 'active', started_on = now(), heartbeat_on = now()`);
  await app.outbox.close();
  await app.open(place);
  await app.outbox.work();
  expect(await attempt).toBe(2);
});

it('stops when its lock is taken away', async () => {
  await rm(join(directory, 'lock'), { recursive: true });
  await eventually(() => expect(app.takeErrors()).toContainEqual(coded('TIDINGS_LOCK_LOST')));
  await expect(app.outbox.query('SELECT 1')).rejects.toEqual(coded('TIDINGS_LOCK_LOST'));
});
