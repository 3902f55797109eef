import { beforeAll, beforeEach, expect, it } from 'vitest';
import { coded, eventually, sharedApp, signal } from './app.js';
import type { Place } from './place.js';

export function storing(place: () => Place) {
  const app = sharedApp(place, { schema: 'storing', maxBytes: 10_000 });
  const { events } = app;
  const boom = new Error('boom');
  const note = (text: string) => app.outbox.query('INSERT INTO notes VALUES ($1)', [text]);
  const noteAndDispatch = (name: string) => note(name).then(() => events.dispatch(name));
  const expectKept = async (...names: string[]) => {
    const { rows } = await app.outbox.query('SELECT text FROM notes ORDER BY text');
    expect({ notes: rows.map(({ text }) => text), jobs: await app.waitingEvents() }).toEqual({
      notes: names,
      jobs: names,
    });
  };
  const undone = (work: () => Promise<unknown>) => async () => {
    await work();
    throw boom;
  };

  beforeAll(async () => {
    await app.outbox.query('CREATE TABLE notes (text text UNIQUE DEFERRABLE INITIALLY DEFERRED)');
  });
  beforeEach(async () => {
    await app.outbox.query('DELETE FROM notes');
    for (const name of ['a', 'b', 'c']) app.durable(name);
  });

  it('keeps data and jobs together, and resolves with the result', async () => {
    const result = await app.outbox.transaction(async (tx) => {
      await noteAndDispatch('a');
      await noteAndDispatch('b');
      return tx.query('SELECT count(*)::int AS notes FROM notes');
    });
    expect(result).toEqual({ rows: [{ notes: 2 }], rowCount: 1 });
    await expectKept('a', 'b');
  });

  it('has stored a dispatch outside any unit when it resolves', async () => {
    await noteAndDispatch('a');
    await expectKept('a');
  });

  it('leaves no job after a rollback', async () => {
    await expect(app.outbox.transaction(undone(() => noteAndDispatch('a')))).rejects.toBe(boom);
    await expectKept();
  });

  it('leaves no job of a savepoint that was rolled back, nor of one inside it', async () => {
    await app.outbox.transaction(async () => {
      await noteAndDispatch('a');
      const nested = undone(() => app.outbox.transaction(() => noteAndDispatch('b')));
      await expect(app.outbox.transaction(nested)).rejects.toBe(boom);
      await app.outbox.transaction(() => noteAndDispatch('c'));
    });
    await expectKept('a', 'c');
  });

  it('runs savepoints side by side without one undoing the other', async () => {
    await app.outbox.transaction(() =>
      Promise.allSettled([
        app.outbox.transaction(undone(() => noteAndDispatch('a'))),
        app.outbox.transaction(() => noteAndDispatch('b')),
        app.outbox.transaction(undone(() => noteAndDispatch('c'))),
      ]),
    );
    await expectKept('b');
  });

  it('goes on after a failed statement in a savepoint, even one whose error was swallowed', async () => {
    await app.outbox.transaction(async () => {
      const swallowing = app.outbox.transaction(async (tx) => {
        await noteAndDispatch('a');
        await tx.query('SELECT 1/0').catch(() => {});
      });
      await expect(swallowing).rejects.toEqual(coded('TIDINGS_COMMIT_ROLLED_BACK'));
      await noteAndDispatch('b');
    });
    await expectKept('b');
  });

  it('leaves no job, and runs nothing deferred, after a COMMIT that failed', async () => {
    const ran: string[] = [];
    app.on('a', () => ran.push('commit'), { delivery: 'afterCommit' });
    app.on('a', () => ran.push('rollback'), { delivery: 'afterRollback' });
    await expect(app.outbox.transaction(() => note('a').then(() => noteAndDispatch('a')))).rejects.toEqual(
      coded('23505'),
    );
    expect(ran).toEqual(['rollback']);
    await expectKept();
  });

  it.each(['a', 'unheard'])('rejects when COMMIT would turn into a rollback (event %s)', async (name) => {
    const swallowing = app.outbox.transaction(async (tx) => {
      await noteAndDispatch(name);
      await tx.query('SELECT 1/0').catch(() => {});
    });
    await expect(swallowing).rejects.toEqual(coded('TIDINGS_COMMIT_ROLLED_BACK'));
    await expectKept();
  });

  it('drops the jobs of a failed dispatch and of a rejected unit in a transaction that commits', async () => {
    app.on('a', () => Promise.reject(boom), { priority: -1 });
    await app.outbox.transaction(async () => {
      await expect(events.dispatch('a')).rejects.toBe(boom);
      const unit = events.unitOfWork(undone(() => app.outbox.transaction(() => events.dispatch('b'))));
      await expect(unit).rejects.toBe(boom);
      await events.unitOfWork(() => noteAndDispatch('c'));
    });
    await expectKept('c');
  });

  it('keeps concurrent transactions apart', async () => {
    await Promise.allSettled([
      app.outbox.transaction(undone(() => noteAndDispatch('a'))),
      app.outbox.transaction(() => noteAndDispatch('b')),
      noteAndDispatch('c'),
    ]);
    await expectKept('b', 'c');
  });

  it('fails a dispatch in a unit with no transaction, also an independent one inside a transaction', async () => {
    const refused = coded('TIDINGS_NO_TRANSACTION');
    await expect(events.unitOfWork(() => events.dispatch('a'))).rejects.toEqual(refused);
    await app.outbox.transaction(() =>
      expect(events.unitOfWork(() => events.dispatch('a'), { independent: true })).rejects.toEqual(refused),
    );
    await expectKept();
  });

  it('treats its commit as final, also inside a unit that rejects afterwards', async () => {
    const ran: string[] = [];
    for (const delivery of ['afterCommit', 'afterRollback'] as const)
      app.on('a', () => ran.push(delivery), { delivery });
    await expect(events.unitOfWork(undone(() => app.outbox.transaction(() => noteAndDispatch('a'))))).rejects.toBe(
      boom,
    );
    expect(ran).toEqual(['afterCommit']);
    await expectKept('a');
  });

  it('lets afterCommit and afterRollback listeners query and dispatch durably', async () => {
    app.on('a', () => noteAndDispatch('b'), { delivery: 'afterCommit' });
    app.on('a', () => app.outbox.transaction(() => noteAndDispatch('c')), { delivery: 'afterRollback' });
    await expect(app.outbox.transaction(undone(() => noteAndDispatch('a')))).rejects.toBe(boom);
    await app.outbox.transaction(() => noteAndDispatch('a'));
    await expectKept('a', 'b', 'c');
  });

  it('stores and reports a dispatch that outlives a commit', async () => {
    const go = signal();
    app.on('a', () => go);
    await app.outbox.transaction(() => note('a').then(() => void events.dispatch('a')));
    go.resolve();
    await events.drain();
    await expectKept('a');
    expect(app.takeErrors()).toEqual([coded('TIDINGS_LATE_DISPATCH')]);
  });

  it('drops and reports a dispatch that outlives a rollback', async () => {
    const go = signal();
    app.on('a', () => go);
    await expect(app.outbox.transaction(undone(async () => void events.dispatch('a')))).rejects.toBe(boom);
    go.resolve();
    await events.drain();
    await expectKept();
    expect(app.takeErrors()).toEqual([coded('TIDINGS_UNIT_ROLLED_BACK')]);
  });

  it('loses no unawaited dispatch, wherever around the commit it ends', async () => {
    app.on('a', async (turns) => {
      for (let turn = 0; turn < (turns as number); turn++)
        await new Promise(turn < 20 ? (queueMicrotask as never) : setImmediate);
    });
    for (let turns = 0; turns < 30; turns++) await app.outbox.transaction(() => void events.dispatch('a', turns));
    await events.drain();
    expect(await app.outbox.waiting()).toHaveLength(30);
    for (const error of app.takeErrors()) expect(error).toEqual(coded('TIDINGS_LATE_DISPATCH'));
  });

  it('runs a stray query on its own after a commit, and refuses it after a rollback', async () => {
    const go = signal();
    const strays: Promise<unknown>[] = [];
    const stray = async (name: string) => void strays.push(go.then(() => noteAndDispatch(name)));
    const tx = await app.outbox.transaction((tx) => stray('a').then(() => tx));
    await expect(app.outbox.transaction(undone(() => stray('b')))).rejects.toBe(boom);
    go.resolve();
    expect(await Promise.allSettled([...strays, tx.query('SELECT 1')])).toMatchObject([
      { status: 'fulfilled' },
      { reason: coded('TIDINGS_TRANSACTION_ENDED') },
      { reason: coded('TIDINGS_TRANSACTION_ENDED') },
    ]);
    await expectKept('a');
  });

  it('refuses to begin or end a transaction by hand', async () => {
    await expect(app.outbox.query('BEGIN')).rejects.toThrow(/Use outbox.transaction/);
    await app.outbox.transaction((tx) => expect(tx.query(' rollback;')).rejects.toThrow(TypeError));
  });

  it.each([
    '/* why */ ROLLBACK',
    '-- why\nrollback',
    '/* a /* nested */ comment */ COMMIT',
    "SELECT ';'; ROLLBACK",
    'SELECT $a$ -- $a$; END',
    "SELECT E'\\''; ABORT",
    'ROLLBACK AND CHAIN',
    "PREPARE TRANSACTION 'x'",
  ])('refuses %j in a transaction, and keeps no job', async (text) => {
    const ending = app.outbox.transaction((tx) => noteAndDispatch('a').then(() => tx.query(text)));
    await expect(ending).rejects.toThrow(/cannot begin or end/);
    await expectKept();
  });

  it.each([
    "SELECT '; ROLLBACK'",
    'SELECT 1 -- ; ROLLBACK',
    'SELECT CASE WHEN true THEN 1 END AS "a; end"',
    'DO $$ BEGIN PERFORM 1; END $$',
    'CREATE FUNCTION pg_temp.one() RETURNS int BEGIN ATOMIC SELECT 1; END; DROP FUNCTION pg_temp.one()',
    'SAVEPOINT s; ROLLBACK TO SAVEPOINT s',
  ])('lets %j through', async (text) => {
    await app.outbox.transaction((tx) => noteAndDispatch('a').then(() => tx.query(text)));
    await expectKept('a');
  });

  it('refuses to go back to a raw savepoint past a durable event', async () => {
    const undoing = app.outbox.transaction(async (tx) => {
      await tx.query('SAVEPOINT s');
      await noteAndDispatch('a');
      await tx.query('ROLLBACK TO s');
    });
    await expect(undoing).rejects.toThrow(/nested outbox.transaction/);
    await expectKept();
  });

  it('rolls back the transaction of a listener that has timed out', async () => {
    app.on('slow', () => app.outbox.transaction(() => noteAndDispatch('a').then(() => new Promise(() => {}))), {
      timeoutMs: 200,
    });
    await expect(events.dispatch('slow')).rejects.toEqual(coded('TIDINGS_TIMEOUT'));
    await eventually(() => noteAndDispatch('a'));
    await expectKept('a');
  });

  it('gives the last result of several statements, and counts changed rows', async () => {
    expect(await app.outbox.query('SELECT 1 AS n; SELECT 2 AS n')).toEqual({ rows: [{ n: 2 }], rowCount: 1 });
    expect(await note('a')).toEqual({ rows: [], rowCount: 1 });
  });

  it('stores for a listener subscribed inside the transaction, also after a first try was rolled back', async () => {
    const subscribeAndDispatch = () => {
      if (!events.hasListeners('late')) app.durable('late');
      return noteAndDispatch('late');
    };
    await expect(app.outbox.transaction(undone(subscribeAndDispatch))).rejects.toBe(boom);
    await app.outbox.transaction(async () => {
      await subscribeAndDispatch();
      app.durable('later');
      await noteAndDispatch('later');
    });
    await expectKept('late', 'later');
    expect(await app.outbox.waiting({ listener: 'later' })).toHaveLength(1);
  });

  it('fails a dispatch that cannot be stored, and leaves the transaction usable', async () => {
    await app.outbox.transaction(async () => {
      await expect(events.dispatch('a', { lines: [{ total() {} }] })).rejects.toThrow(/lines\[0\]\.total/);
      await expect(events.dispatch('a', 'x'.repeat(10_001))).rejects.toThrow(/10,000/);
      await noteAndDispatch('b');
    });
    await expectKept('b');
  });

  it('refuses dispatchSync', () => {
    expect(() => events.dispatchSync('a')).toThrow(coded('TIDINGS_ASYNC_LISTENER'));
  });

  it('refuses to join outside a unit, or what is no connection', async () => {
    const connection = { query: async () => ({ rows: [] }) };
    await expect(app.outbox.join(connection, () => {})).rejects.toEqual(coded('TIDINGS_NO_UNIT'));
    await expect(app.outbox.join({} as never, () => {})).rejects.toThrow(/fromDrizzle/);
  });

  it('lists waiting jobs oldest first, by listener and by page, and discards one', async () => {
    let eventId = '';
    app.on('b', (_, { id }) => (eventId = id));
    for (const name of ['c', 'b', 'a']) await events.dispatch(name);
    const page = await app.outbox.waiting({ offset: 1, limit: 1 });
    expect(page).toEqual([
      { id: expect.any(String), listener: 'b', event: 'b', eventId, attempts: 0, createdAt: expect.any(Date) },
    ]);
    expect(await app.outbox.waiting({ listener: 'b' })).toEqual(page);
    await app.outbox.discard(page[0]?.id as string);
    expect(await app.waitingEvents()).toEqual(['a', 'c']);
  });

  it('stores a job so that no expiry or retention reaches it', async () => {
    await events.dispatch('a');
    const { rows } = await app.outbox.query(
      `SELECT keep_until > now() + interval '60 years' AS kept, expire_seconds / 86400 / 365 AS years, deletion_seconds
       FROM storing.job`,
    );
    expect(rows).toEqual([{ kept: true, years: 68, deletion_seconds: 0 }]);
  });
}
