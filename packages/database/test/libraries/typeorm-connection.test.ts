import { DataSource } from 'typeorm';
import { DataSource as OldDataSource } from 'typeorm-0.3';
import { describe, expect, it, onTestFinished } from 'vitest';
import { withRunner } from '../recipes/callback-form.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { SERVERS } from '../support/servers.js';
import { gate, ignore, undo } from '../support/shop.js';
import { openTypeOrm } from '../support/typeorm.js';

describe.each([
  ['1', DataSource],
  ['0.3', OldDataSource],
])('TypeORM %s', (_, Source) => {
  async function onSqlite(options = {}) {
    const shop = await openTypeOrm({ type: 'sqljs' }, { Source, ...options });
    await shop.raw.query('CREATE TABLE orders (id text PRIMARY KEY)');
    return shop;
  }

  describeOnPostgres('on PostgreSQL', (database) => {
    const open = () => openTypeOrm({ type: 'postgres', url: database.url }, { Source });

    it.each([
      ['rollbackTransaction', [], ['undone A']],
      ['commitTransaction', ['A'], ['committed A']],
    ])("has a transaction inside a runner's startTransaction wait for its %s", async (end, rows, expected) => {
      const { events, db, heard, place, stored } = await open();
      const runner = db.createQueryRunner();
      await runner.startTransaction();
      await runner.manager.transaction((manager) => place(manager, 'A'));
      await runner.query('SELECT 1');
      expect(heard).toEqual([]);
      await runner[end]();
      await runner.release();
      await events.drain();
      expect([await stored(), heard]).toEqual([rows, expected]);
    });

    it("takes the COMMIT of a runner's doomed transaction for a rollback", async () => {
      const { events, db, heard, place, stored } = await open();
      const runner = db.createQueryRunner();
      await runner.startTransaction();
      await runner.manager.transaction((manager) => place(manager, 'A'));
      await runner.query('SELECT 1 / 0').catch(ignore);
      await runner.commitTransaction();
      await runner.release();
      await events.drain();
      expect([await stored(), heard]).toEqual([[], ['undone A']]);
    });

    it("follows a runner's wrapper once it has the callback form", async () => {
      const { db, heard, place, placeAndFail, stored } = await open();
      await withRunner(db, (runner) => place(runner, 'A'));
      await expect(withRunner(db, (runner) => placeAndFail(runner, 'B'))).rejects.toBe(undo);
      expect([await stored(), heard]).toEqual([['A'], ['committed A', 'undone B']]);
    });

    it('runs afterCommit listeners when a hook fails after the COMMIT with the code of a refusal', async () => {
      const { db, heard, place, stored } = await open();
      db.subscribers.push({
        afterTransactionCommit: ({ manager }) => manager.query("INSERT INTO orders VALUES ('A')"),
      });
      await expect(db.transaction((manager) => place(manager, 'A'))).rejects.toMatchObject({ code: '23505' });
      expect([await stored(), heard]).toEqual([['A'], ['committed A']]);
    });

    it('makes beforeTransactionCommit a part of the unit', async () => {
      const { db, heard, place, stored } = await open();
      await database.rows('CREATE TABLE late (id text UNIQUE DEFERRABLE INITIALLY DEFERRED)');
      const ids = ['A', 'B'];
      db.subscribers.push({ beforeTransactionCommit: ({ manager }) => place(manager, ids.shift()) });
      const refused = db.transaction((manager) => manager.query("INSERT INTO late VALUES ('x'), ('x')"));
      await expect(refused).rejects.toMatchObject({ code: '23505' });
      await db.transaction(async () => {});
      expect([await stored(), heard]).toEqual([['B'], ['undone A', 'committed B']]);
    });
  });

  it.runIf(SERVERS.MariaDB.available)('on MariaDB runs afterCommit listeners when a later hook fails', async () => {
    const database = await SERVERS.MariaDB.create();
    onTestFinished(() => database.drop());
    const { db, heard, place, stored } = await openTypeOrm({ type: 'mariadb', url: database.url }, { Source });
    db.subscribers.push({ afterTransactionCommit: () => Promise.reject(undo) });
    await expect(db.transaction((manager) => place(manager, 'A'))).rejects.toBe(undo);
    expect([await stored(), heard]).toEqual([['A'], ['committed A']]);
  });

  describe("on SQLite's one connection", () => {
    it('runs afterCommit listeners when a hook fails after the COMMIT', async () => {
      const { db, heard, place, stored } = await onSqlite();
      db.subscribers.push({ afterTransactionCommit: () => Promise.reject(undo) });
      await expect(db.transaction((manager) => place(manager, 'A'))).rejects.toBe(undo);
      expect([await stored(), heard]).toEqual([['A'], ['committed A']]);
    });

    it.each([
      ['rolls back', () => Promise.reject(undo), [], ['undone B']],
      ['commits', ignore, ['B'], ['committed B']],
    ])("has a second request's transaction wait until the first %s", async (_, end, rows, expected) => {
      const { events, db, heard, place, stored } = await onSqlite();
      const [begun, finish] = [gate(), gate()];
      const first = db.transaction(() => {
        begun.open();
        return finish.passed.then(end);
      });
      await begun.passed;
      await db.transaction((manager) => place(manager, 'B'));
      expect(heard).toEqual([]);
      finish.open();
      await first.catch(ignore);
      await events.drain();
      expect([await stored(), heard]).toEqual([rows, expected]);
    });

    it.each([false, true])('announces just the stored rows of requests at once (ambient: %s)', async (ambient) => {
      const { events, db, heard, place, placeAndFail, stored } = await onSqlite({ ambient });
      const ids = ['1', '2', '3', '4', '5', '6'];
      await Promise.allSettled(ids.map((id) => db.transaction((on) => (id % 3 ? place : placeAndFail)(on, id))));
      await events.drain();
      const rows = await stored();
      expect(rows).not.toEqual([]);
      expect(heard.sort()).toEqual(ids.map((id) => `${rows.includes(id) ? 'committed' : 'undone'} ${id}`).sort());
    });
  });
});
