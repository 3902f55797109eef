import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text, withReplicas } from 'drizzle-orm/pg-core';
import { drizzle as drizzleOnPGlite } from 'drizzle-orm/pglite';
import { drizzle as drizzleOnSqlJs } from 'drizzle-orm/sql-js';
import { drizzle as drizzle1 } from 'drizzle-orm-1/node-postgres';
import { withReplicas as withReplicas1 } from 'drizzle-orm-1/pg-core';
import { drizzle as drizzle1OnSqlJs } from 'drizzle-orm-1/sql-js';
import initSqlJs from 'sql.js';
import { describe, expect, it } from 'vitest';
import { bindDrizzle, currentTransaction, testTransaction } from '../../src/index.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { ignore, listening, OrderPlaced, undo } from '../support/shop.js';

const orders = pgTable('orders', { id: text().primaryKey() });

describeOnPostgres('Drizzle', (database) => {
  it('takes tx.rollback() for a rollback, and keeps relational queries and $client', async () => {
    const { events, heard, announce } = listening();
    const db = bindDrizzle(events, drizzle(database.pool, { schema: { orders } }));
    const failing = db.transaction(async (tx) => {
      await tx.insert(orders).values({ id: 'A' });
      await announce('A');
      heard.push(`saw ${(await currentTransaction(db).query.orders.findMany()).length}`);
      tx.rollback();
    });
    await expect(failing).rejects.toThrow('Rollback');
    expect([heard, await db.query.orders.findMany(), db.$client === database.pool]).toEqual([
      ['saw 1', 'undone A'],
      [],
      true,
    ]);
  });

  it.each([
    ['0.45', drizzle, withReplicas],
    ['1.0', drizzle1, withReplicas1],
  ])('%s follows a database with replicas, and its $primary', async (_, connect, replicate) => {
    const { events, heard, announce } = listening();
    const db = bindDrizzle(events, replicate(connect({ client: database.pool }), [connect({ client: database.pool })]));
    for (const on of [db, db.$primary])
      await on.transaction(() => announce('A').then(() => Promise.reject(undo))).catch(ignore);
    expect(heard).toEqual(['undone A', 'undone A']);
  });
});

it('Drizzle on PGlite commits, and notices a doomed transaction', async () => {
  const { events, heard, announce } = listening();
  await using client = await PGlite.create();
  const db = bindDrizzle(events, drizzleOnPGlite(client));
  for (const id of 'ABC') await db.transaction(() => announce(id));
  const doomed = db.transaction((tx) => announce('D').then(() => tx.execute('SELECT 1 / 0').catch(ignore)));
  await expect(doomed).rejects.toMatchObject({ code: 'TIDINGS_COMMIT_ROLLED_BACK' });
  expect(heard).toEqual(['committed A', 'committed B', 'committed C', 'undone D']);
});

describe.each([
  ['0.45', drizzleOnSqlJs],
  ['1.0', drizzle1OnSqlJs],
])('Drizzle %s on a synchronous driver', (_, connect) => {
  async function open() {
    const { events, heard } = listening();
    const client = new (await initSqlJs()).Database();
    client.run('CREATE TABLE orders (id text)');
    const db = bindDrizzle(events, connect(client));
    const place = (id) => {
      currentTransaction(db).run(`INSERT INTO orders VALUES ('${id}')`);
      events.dispatchSync(OrderPlaced, { id });
    };
    const placeAndFail = (id) => {
      place(id);
      throw undo;
    };
    const stored = () => client.exec('SELECT id FROM orders')[0]?.values.flat() ?? [];
    return { events, db, heard, place, placeAndFail, stored };
  }

  it('stays synchronous, through commits, savepoints and rollbacks', async () => {
    const { events, db, heard, place, placeAndFail, stored } = await open();
    const result = db.transaction((tx) => {
      place('A');
      expect(() => tx.transaction(() => placeAndFail('B'))).toThrow(undo);
      expect(heard).toEqual([]);
      return 'result';
    });
    expect(() => db.transaction(() => placeAndFail('C'))).toThrow(undo);
    await events.drain();
    expect([result, stored(), heard]).toEqual(['result', ['A'], ['committed A', 'undone B', 'undone C']]);
  });

  it('refuses an async callback, and testTransaction', async () => {
    const { db, heard, place, stored } = await open();
    expect(() => db.transaction(async () => place('A'))).toThrow(/driver is synchronous/);
    await expect(testTransaction(db, ignore)).rejects.toThrow(/synchronous driver/);
    expect([stored(), heard]).toEqual([[], ['undone A']]);
  });
});
