import { DataSource } from 'typeorm';
import {
  addTransactionalDataSource,
  deleteDataSourceByName,
  initializeTransactionalContext,
  Propagation,
  runInTransaction,
  runOnTransactionCommit,
  StorageDriver,
  Transactional,
} from 'typeorm-transactional';
import { afterEach, expect, it } from 'vitest';
import { bindTypeOrm } from '../../src/index.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { ignore, listening, OrderPlaced, undo } from '../support/shop.js';
import { Order, openTypeOrm } from '../support/typeorm.js';

initializeTransactionalContext({ storageDriver: StorageDriver.ASYNC_LOCAL_STORAGE });
afterEach(() => void deleteDataSourceByName('default'));

describeOnPostgres('typeorm-transactional', (database) => {
  async function open() {
    const shop = await openTypeOrm({ type: 'postgres', url: database.url });
    const db = addTransactionalDataSource(shop.db);
    return { ...shop, db, orders: db.getRepository(Order) };
  }

  it('rolls back and drives the listeners through @Transactional()', async () => {
    const { events, db, orders, heard, announce, stored } = await open();
    events.on(OrderPlaced, ({ id }) => orders.insert({ id: `${id} stock` }));
    events.on(OrderPlaced, ({ id }) => orders.insert({ id: `${id} mail` }), { delivery: 'afterCommit' });
    class Service {
      @Transactional()
      async place(id, failure) {
        await orders.save({ id: `${id} repository` });
        await db.manager.insert(Order, { id: `${id} manager` });
        await db.query(`INSERT INTO orders VALUES ('${id} query')`);
        await db
          .createQueryBuilder()
          .insert()
          .into(Order)
          .values({ id: `${id} builder` })
          .execute();
        await announce(id);
        if (failure) throw failure;
      }
    }
    await expect(new Service().place('A', undo)).rejects.toBe(undo);
    await new Service().place('B');
    expect([await stored(), heard]).toEqual([
      ['B builder', 'B mail', 'B manager', 'B query', 'B repository', 'B stock'],
      ['undone A', 'committed B'],
    ]);
  });

  it('keeps "requires new" a transaction of its own, and its commit hooks', async () => {
    const { db, heard, place, placeAndFail, stored } = await open();
    const apart = async () => {
      runOnTransactionCommit(() => heard.push('hook'));
      await place(db, 'A');
    };
    await runInTransaction(async () => {
      await runInTransaction(apart, { propagation: Propagation.REQUIRES_NEW });
      await runInTransaction(() => placeAndFail(db, 'B'));
    }).catch(ignore);
    expect([await stored(), heard]).toEqual([['A'], ['committed A', 'hook', 'undone B']]);
  });

  it('is refused if the data source was registered before it is bound', () => {
    const registered = addTransactionalDataSource(new DataSource({ type: 'postgres', url: database.url }));
    expect(() => bindTypeOrm(listening().events, registered)).toThrow(/Bind it first/);
  });
});
