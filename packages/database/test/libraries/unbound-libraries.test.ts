import { openOutbox } from 'tidings/outbox';
import { describe, expect, it, onTestFinished } from 'vitest';
import { transactional } from '../../src/index.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { MikroOrder, RECIPES } from '../support/recipes.js';
import { ignore, listening, OrderPlaced, openShop, undo } from '../support/shop.js';

describeOnPostgres('through transactional', (database) => {
  async function open(name) {
    const raw = await RECIPES[name].connect(database.url, 3);
    onTestFinished(() => RECIPES[name].close(raw));
    const shop = openShop(RECIPES[name], raw, { requireUnit: true });
    shop.events.on(OrderPlaced, ignore, { name: 'ship', delivery: 'durable' });
    const outbox = await openOutbox(shop.events, { pool: database.pool });
    onTestFinished(() => outbox.close());
    await database.rows('DELETE FROM tidings.job');
    return { ...shop, raw, jobs: async () => (await outbox.waiting()).length };
  }

  it('postgres.js runs an array of queries that the callback returns', async () => {
    const { transaction } = await open('postgres.js');
    const insert = (tx, id) => tx`INSERT INTO orders VALUES (${id}) RETURNING id`;
    const results = await transaction((tx) => [insert(tx, 'A'), insert(tx, 'B')]);
    await expect(transaction((tx) => [insert(tx, 'C'), insert(tx, 'A')])).rejects.toMatchObject({ code: '23505' });
    expect([results.map(([{ id }]) => id), await database.stored()]).toEqual([
      ['A', 'B'],
      ['A', 'B'],
    ]);
  });

  describe('Sequelize', () => {
    it('runs afterCommit listeners, and rejects, when a hook fails after the COMMIT', async () => {
      const { heard, transaction, place } = await open('Sequelize');
      const failing = transaction((tx) => place(tx, 'A').then(() => tx.afterCommit(() => Promise.reject(undo))));
      await expect(failing).rejects.toBe(undo);
      expect([await database.stored(), heard]).toEqual([['A'], ['committed A']]);
    });

    it('stores the job of a dispatch from a hook after the COMMIT', async () => {
      const { events, heard, announce, transaction, jobs } = await open('Sequelize');
      await transaction(async (tx) => tx.afterCommit(() => announce('A')));
      await events.drain();
      expect([await jobs(), heard]).toEqual([1, ['committed A']]);
    });
  });

  describe('MikroORM', () => {
    async function openDispatchingOnFlush() {
      const shop = await open('MikroORM');
      shop.raw.em.getEventManager().registerSubscriber({ afterCreate: ({ entity }) => shop.announce(entity.id) });
      return shop;
    }

    it('makes the closing flush a part of the unit, and stores its jobs in the transaction', async () => {
      const { heard, transaction, jobs } = await openDispatchingOnFlush();
      await database.rows('CREATE TABLE late (id text UNIQUE DEFERRABLE INITIALLY DEFERRED)');
      await transaction(async (em) => void em.create(MikroOrder, { id: 'A' }));
      const refused = transaction(async (em) => {
        await em.execute("INSERT INTO late VALUES ('x'), ('x')");
        em.create(MikroOrder, { id: 'B' });
      });
      await expect(refused).rejects.toMatchObject({ code: '23505' });
      const writers = 'SELECT xmin::text FROM orders UNION SELECT xmin::text FROM tidings.job_common';
      expect([await jobs(), (await database.rows(writers)).length]).toEqual([1, 1]);
      expect([await database.stored(), heard]).toEqual([['A'], ['committed A', 'undone B']]);
    });

    it("drops the events of a failed attempt's closing flush when the transaction is tried again", async () => {
      const raw = await RECIPES.MikroORM.connect(database.url, 1);
      onTestFinished(() => raw.close());
      const { events, heard, announce } = listening();
      const failures = [undo];
      raw.em.getEventManager().registerSubscriber({
        async afterCreate({ entity }) {
          await announce(entity.id);
          if (failures.length > 0) throw failures.pop();
        },
      });
      const begin = (work) => raw.em.fork().transactional(work);
      const ids = ['A', 'B'];
      const twice = transactional(events, (work) => begin(work).catch(() => begin(work)));
      await twice((em) => void em.create(MikroOrder, { id: ids.shift() }));
      expect([await database.stored(), heard]).toEqual([['B'], ['undone A', 'committed B']]);
    });

    it('runs afterCommit listeners, and rejects, when a hook fails after the COMMIT', async () => {
      const { raw, heard, transaction } = await openDispatchingOnFlush();
      raw.em.getEventManager().registerSubscriber({ afterTransactionCommit: () => Promise.reject(undo) });
      await expect(transaction(async (em) => void em.create(MikroOrder, { id: 'A' }))).rejects.toThrow();
      expect([await database.stored(), heard]).toEqual([['A'], ['committed A']]);
    });
  });
});
