import { execFile } from 'node:child_process';
import { mkdir, rm, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { PGlite } from '@electric-sql/pglite';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/pglite';
import { bindDrizzle, currentTransaction } from 'tidings/database';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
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

describe('shared with an ORM', () => {
  let db: ReturnType<typeof drizzle>;
  const ids = async () => (await db.execute(sql`SELECT id FROM shared ORDER BY id`)).rows.map(({ id }) => id);
  beforeAll(async () => {
    db = bindDrizzle(app.events, drizzle(app.outbox.pglite<PGlite>()));
    await db.execute(sql`CREATE TABLE shared (id text)`);
  });

  it("stores a job in the ORM's transaction, and drops it with a savepoint or a rollback", async () => {
    const eventIds = new Map();
    onTestFinished(app.durable('shared'));
    onTestFinished(app.on('shared', (payload, { id }) => eventIds.set(payload, id)));
    const place = (id: string) => async () => {
      await currentTransaction(db).execute(sql`INSERT INTO shared VALUES (${id})`);
      await app.events.dispatch('shared', id);
      if (id.startsWith('undone')) throw new Error(id);
    };
    await expect(db.transaction(place('undone whole'))).rejects.toThrow('undone');
    await db.transaction(async (tx) => {
      await expect(tx.transaction(place('undone in part'))).rejects.toThrow('undone');
      await place('kept')();
    });
    expect(await ids()).toEqual(['kept']);
    expect(await app.outbox.waiting()).toMatchObject([{ eventId: eventIds.get('kept') }]);
    await app.outbox.discardAll({ listener: 'shared', state: 'waiting' });
  });

  it('refuses, instead of hanging, a call beside the transaction that it is in', async () => {
    const busy = coded('TIDINGS_EMBEDDED_BUSY');
    await db.transaction(async () => {
      await expect(ids()).rejects.toMatchObject({ cause: busy });
      await expect(db.transaction(async () => {})).rejects.toEqual(busy);
      await expect(app.outbox.failed()).rejects.toEqual(busy);
    });
    await app.outbox.transaction(() => expect(ids()).rejects.toMatchObject({ cause: busy }));
  });

  it('is a PGlite that cannot be closed or left in a transaction', async () => {
    const pglite = app.outbox.pglite<PGlite>();
    expect(pglite).toBeInstanceOf(PGlite);
    await expect(pglite.close()).rejects.toThrow('outbox.close');
    for (const begin of [() => pglite.query('BEGIN'), () => pglite.exec('begin'), () => pglite.sql`BEGIN`]) {
      await expect(begin()).rejects.toThrow('cannot begin or end a transaction');
    }
    expect([pglite.closed, pglite.isInTransaction()]).toEqual([false, false]);
    expect((await pglite.sql`SELECT ${1}::int AS one`).rows).toEqual([{ one: 1 }]);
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
