import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle as drizzle1 } from 'drizzle-orm-1/node-postgres';
import { pgTable as pgTable1, text as text1 } from 'drizzle-orm-1/pg-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bindDrizzle, bindKysely } from '../../src/index.js';
import { LIBRARIES } from '../support/libraries.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { ignore, listening, undo } from '../support/shop.js';
import { Order, openTypeOrm } from '../support/typeorm.js';

const ENDED = { code: 'TIDINGS_TRANSACTION_ENDED' };

describeOnPostgres('what cannot stay in an ambient transaction is refused', (database) => {
  describe.each([
    ['0.45', drizzle, pgTable('orders', { id: text() })],
    ['1.0', drizzle1, pgTable1('orders', { id: text1() })],
  ])('Drizzle %s', (_, connect, orders) => {
    it.each([
      ['builder', (builder) => builder],
      ['prepared statement', (builder) => builder.prepare('add')],
    ])('a %s that was made in it and kept', async (_, keep) => {
      const db = bindDrizzle(listening().events, connect({ client: database.pool }), { ambient: true });
      const { kept } = await db.transaction(async () => ({ kept: keep(db.insert(orders).values({ id: 'A' })) }));
      await expect(kept.execute()).rejects.toMatchObject(ENDED);
      expect(await database.stored()).toEqual([]);
    });
  });

  it('TypeORM: the rest of a save that was running at the rollback', async () => {
    const { db, stored } = await openTypeOrm({ type: 'postgres', url: database.url }, { ambient: true });
    const orders = db.getRepository(Order);
    const saves = [];
    const failing = db.transaction(() => {
      const missing = orders.findOneByOrFail({ id: 'missing' });
      saves.push(orders.save({ id: 'A' }));
      return Promise.all([missing, ...saves]);
    });
    await expect(failing).rejects.toThrow(/Could not find/);
    await saves[0].catch(ignore);
    expect(await stored()).toEqual([]);
  });

  it('TypeORM: but not the rollback of a savepoint that outlives the failure', async () => {
    const { db, stored, place } = await openTypeOrm(
      { type: 'postgres', url: database.url, poolSize: 1 },
      { ambient: true },
    );
    const slow = () => db.transaction(() => db.query('SELECT pg_sleep(0.05)').then(() => place(db, 'B')));
    const failSoon = () => place(db, 'A').then(() => Promise.reject(undo));
    await expect(db.transaction(() => Promise.all([slow(), failSoon()]))).rejects.toBe(undo);
    await db.transaction(() => place(db, 'C'));
    expect([await stored(), await database.stored()]).toEqual([['C'], ['C']]);
  });

  it('Kysely: startTransaction', async () => {
    const raw = LIBRARIES.PostgreSQL.Kysely.connect(database.url, 2);
    onTestFinished(() => raw.destroy());
    const db = bindKysely(listening().events, raw, { ambient: true });
    await (await db.startTransaction().execute()).commit().execute();
    await expect(db.transaction().execute(() => db.startTransaction().execute())).rejects.toThrow(/cannot join/);
  });
});
