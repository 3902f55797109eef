import { DataSource, EntitySchema } from 'typeorm';
import { expect, it, onTestFinished } from 'vitest';
import { bindTypeOrm, currentTransaction, testTransaction } from '../../src/index.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { ignore, listening, undo } from '../support/shop.js';

const Order = new EntitySchema({
  name: 'Order',
  tableName: 'orders',
  columns: { id: { type: String, primary: true } },
});

async function open(options) {
  const { events, heard, announce } = listening();
  const raw = new DataSource({ entities: [Order], ...options });
  const db = await bindTypeOrm(events, raw).initialize();
  onTestFinished(() => raw.destroy());
  const place = (id) =>
    currentTransaction(db)
      .getRepository(Order)
      .save({ id })
      .then(() => announce(id));
  return { raw, db, heard, place, placeAndFail: (id) => place(id).then(() => Promise.reject(undo)) };
}

describeOnPostgres('TypeORM', (database) => {
  const onPostgres = () => open({ type: 'postgres', url: database.url });
  const custom = {
    atomically(work) {
      return this.manager.transaction(work);
    },
  };

  it.each([
    ['the manager', (db, work) => db.manager.transaction(work)],
    ["a repository's manager", (db, work) => db.getRepository(Order).manager.transaction(work)],
    ['a custom repository', (db, work) => db.getRepository(Order).extend(custom).atomically(work)],
    ["the manager's data source", (db, work) => db.manager.dataSource.transaction(work)],
    ['a new manager', (db, work) => db.createEntityManager().transaction(work)],
    [
      "a query runner's manager",
      (db, work, runner = db.createQueryRunner()) => runner.manager.transaction(work).finally(() => runner.release()),
    ],
  ])('follows a transaction of %s', async (_, transact) => {
    const { db, heard, placeAndFail } = await onPostgres();
    await expect(transact(db, () => placeAndFail('A'))).rejects.toBe(undo);
    expect([await database.stored(), heard]).toEqual([[], ['undone A']]);
  });

  it("makes a savepoint of a transaction of a repository inside another, and leaves the original's repositories alone", async () => {
    const { raw, db, heard, placeAndFail } = await onPostgres();
    await db.transaction((manager) =>
      manager
        .getRepository(Order)
        .manager.transaction(() => placeAndFail('A'))
        .catch(ignore),
    );
    expect(heard).toEqual(['undone A']);
    expect(db.getRepository(Order)).toBe(db.getRepository(Order));
    expect(raw.getRepository(Order).manager).toBe(raw.manager);
  });

  it.each(['dataSource', 'connection'])("follows a second transaction on a transaction's %s", async (member) => {
    const { db, heard, placeAndFail } = await onPostgres();
    await db.transaction((manager) => manager[member].transaction(() => placeAndFail('A')).catch(ignore));
    expect([await database.stored(), heard]).toEqual([[], ['undone A']]);
  });

  it('runs afterCommit listeners, and rejects, when a subscriber throws after the COMMIT', async () => {
    const { raw, db, heard, place } = await onPostgres();
    raw.subscribers.push({ afterTransactionCommit: () => Promise.reject(undo) });
    await expect(db.transaction(() => place('A'))).rejects.toBe(undo);
    expect([await database.stored(), heard]).toEqual([['A'], ['committed A']]);
  });

  it('sends a repository from before testTransaction to its transaction', async () => {
    const { db } = await onPostgres();
    const orders = db.getRepository(Order);
    const count = await testTransaction(db, async () => {
      await orders.save({ id: 'A' });
      await orders.createQueryBuilder().insert().values({ id: 'B' }).execute();
      return orders.count();
    });
    expect([count, await database.stored()]).toEqual([2, []]);
  });
});

it('TypeORM on SQLite: a transaction inside another is a savepoint, as there is one connection', async () => {
  const { db, heard, place, placeAndFail } = await open({ type: 'sqljs', synchronize: true });
  await db.transaction(() => db.transaction(() => place('A')).then(() => placeAndFail('B'))).catch(ignore);
  await db.transaction(() => place('C'));
  expect([await db.getRepository(Order).find(), heard]).toEqual([
    [{ id: 'C' }],
    ['undone A', 'undone B', 'committed C'],
  ]);
});
