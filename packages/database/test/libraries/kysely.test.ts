import { expect, it, onTestFinished, vi } from 'vitest';
import { currentTransaction, testTransaction } from '../../src/index.js';
import { LIBRARIES } from '../support/libraries.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { ignore, openShop, undo } from '../support/shop.js';

describeOnPostgres('Kysely', (database) => {
  function open() {
    const raw = LIBRARIES.PostgreSQL.Kysely.connect(database.url, 1);
    onTestFinished(() => raw.destroy());
    return openShop(LIBRARIES.PostgreSQL.Kysely, raw);
  }

  it.each([
    ['withSchema', (db, work) => db.withSchema('public').transaction().execute(work)],
    ['withoutPlugins', (db, work) => db.withoutPlugins().withTables().transaction().execute(work)],
    ['connection', (db, work) => db.connection().execute((single) => single.transaction().execute(work))],
    [
      'setAccessMode',
      (db, work) => db.transaction().setAccessMode('read write').setIsolationLevel('serializable').execute(work),
    ],
  ])('stays bound through %s', async (_, transact) => {
    const { db, heard, placeAndFail } = open();
    const work = () => placeAndFail(currentTransaction(db), 'A');
    await transact(db, work).catch(ignore);
    await testTransaction(db, () => transact(db, work).catch(ignore));
    expect([await database.stored(), heard]).toEqual([[], ['undone A', 'undone A']]);
  });

  it.each([
    ['transaction', (db) => db.transaction()],
    ['connection', (db) => db.connection()],
  ])('passes on every argument of %s().execute', async (_, builderOf) => {
    const { db } = open();
    const execute = vi.spyOn(Object.getPrototypeOf(builderOf(db)), 'execute');
    onTestFinished(() => execute.mockRestore());
    const options = { signal: new AbortController().signal };
    await builderOf(db).execute(async () => {}, options);
    expect(execute).toHaveBeenCalledExactlyOnceWith(expect.any(Function), options);
  });

  it('gives a derived instance the open transaction with its schema', async () => {
    const { db } = open();
    await database.rows('CREATE SCHEMA tenant CREATE TABLE orders (id text)');
    const tenant = db.withSchema('tenant');
    const failing = db.transaction().execute(async (tx) => {
      await currentTransaction(tenant).insertInto('orders').values({ id: 'A' }).execute();
      expect(await tx.selectFrom('tenant.orders').select(db.fn.countAll().as('count')).execute()).toEqual([
        { count: '1' },
      ]);
      throw undo;
    });
    await expect(failing).rejects.toBe(undo);
    expect(await database.rows('SELECT * FROM tenant.orders')).toEqual([]);
  });
});
