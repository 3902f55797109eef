import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { bindPrisma, currentTransaction, testTransaction } from '../../src/index.js';
import { LIBRARIES, prismaClient } from '../support/libraries.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { ignore, listening, openShop, undo } from '../support/shop.js';

describeOnPostgres('Prisma', (database) => {
  function open(extend = (client) => client) {
    const raw = prismaClient(database.url);
    onTestFinished(() => raw.$disconnect());
    return openShop(LIBRARIES.PostgreSQL.Prisma, extend(raw));
  }
  const create = (on, id) => on.order.create({ data: { id } });
  const shouting = {
    query: { order: { create: ({ args, query }) => query({ data: { id: args.data.id.toUpperCase() } }) } },
  };

  it('runs an array as it always has, also under testTransaction', async () => {
    const { db } = open();
    expect(await db.$transaction([create(db, 'A'), db.order.count()])).toEqual([{ id: 'A' }, 1]);
    await expect(db.$transaction([create(db, 'B'), create(db, 'A')])).rejects.toThrow();
    expect(await testTransaction(db, () => db.$transaction([create(db, 'C'), db.order.count()]))).toEqual([
      { id: 'C' },
      2,
    ]);
    expect(await database.stored()).toEqual(['A']);
  });

  it.each([
    ['before', () => open((client) => client.$extends(shouting)), (db) => db],
    ['after', open, (db) => db.$extends(shouting)],
    ['after, by a function,', open, (db) => db.$extends((client) => client.$extends(shouting))],
  ])('is bound when it is extended %s binding', async (_, opened, extend) => {
    const { db, heard, announce } = opened();
    await extend(db).$transaction(async () => {
      await create(currentTransaction(db), 'a');
      await announce('A');
      expect([await database.stored(), heard]).toEqual([[], []]);
    });
    expect([await database.stored(), heard]).toEqual([['A'], ['committed A']]);
  });

  it('refuses to give an extended client a transaction that lacks its extensions', async () => {
    const { db } = open();
    const extended = db.$extends(shouting);
    await expect(db.$transaction(async () => currentTransaction(extended))).rejects.toThrow(/lacks the extensions/);
  });

  it("follows a transaction that an extension's own method begins", async () => {
    const methods = {
      atomically(work) {
        return this.$transaction(work);
      },
    };
    const { db, heard, placeAndFail } = open((client) => client.$extends({ client: methods }));
    await expect(db.atomically((tx) => placeAndFail(tx, 'A'))).rejects.toBe(undo);
    expect(heard).toEqual(['undone A']);
  });

  function openSubclass(subclass) {
    const shop = listening();
    const raw = prismaClient(database.url, 10, subclass);
    onTestFinished(() => raw.$disconnect());
    return { ...shop, db: bindPrisma(shop.events, raw, { ambient: true }) };
  }

  it("binds a subclass's fields that hold a model or an extension, and leaves another client alone", async () => {
    const other = prismaClient(database.url);
    onTestFinished(() => other.$disconnect());
    const { db, heard, announce } = openSubclass(
      (Base) =>
        class extends Base {
          extended = this.$extends(shouting);
          orders = this.order;
          loudOrders = this.extended.order;
          other = other;
          otherOrders = other.order;
        },
    );
    const models = { a: db.extended.order, b: db.orders, c: db.loudOrders, d: db.other.order, e: db.otherOrders };
    const work = async () => {
      for (const [id, order] of Object.entries(models)) await create({ order }, id);
      await announce(await db.order.count());
      throw undo;
    };
    await expect(db.extended.$transaction(work)).rejects.toBe(undo);
    expect([await database.stored(), heard]).toEqual([['d', 'e'], ['undone 5']]);
  });

  it('takes a transaction that has timed out for a rollback', async () => {
    const { db, heard, place } = open();
    await db.$transaction((tx) => place(tx, 'A').then(() => sleep(600)), { timeout: 500 }).catch(ignore);
    await db.$transaction((tx) => place(tx, 'B'));
    await db.$transaction((tx) => place(tx, 'C').then(() => sleep(600)), { timeout: 500 }).catch(ignore);
    expect([await database.stored(), heard]).toEqual([['B'], ['undone A', 'committed B', 'undone C']]);
  });
});
