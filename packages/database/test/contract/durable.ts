import { fromDrizzle, fromKysely, fromPrisma, openOutbox } from 'tidings/outbox';
import { describe, expect, it, onTestFinished } from 'vitest';
import { SERVERS } from '../support/servers.js';
import { gate, ignore, OrderPlaced, undo } from '../support/shop.js';

const ADAPTERS = { Drizzle: fromDrizzle, Kysely: fromKysely, Prisma: fromPrisma, pg: (client) => client };

export function durableListeners({ server, name, library, database, open, stored }) {
  async function openWithOutbox(pool, options = {}) {
    const shop = await open(options);
    const shipped = [];
    shop.events.on(OrderPlaced, (order) => shipped.push(order), { name: 'ship', delivery: 'durable' });
    const outbox = await openOutbox(shop.events, { pool });
    await pool.query('DELETE FROM tidings.job');
    onTestFinished(() => outbox.close());
    return { ...shop, outbox, shipped, jobs: async () => (await outbox.waiting()).length };
  }

  describe.runIf(server === 'PostgreSQL')('a durable listener, with no join', () => {
    it('is stored in the transaction, and gets its payload', async () => {
      const { events, outbox, shipped, jobs, transaction, insert } = await openWithOutbox(database().pool, {
        connections: 1,
      });
      const order = { id: 'A', note: `$1 ? \\? 'quoted' "twice" \u{1F600}` };
      await transaction(async (tx) => {
        await insert(tx, 'A');
        await events.dispatch(OrderPlaced, order);
        expect(await jobs()).toBe(0);
      });
      const writers = 'SELECT xmin::text FROM orders UNION SELECT xmin::text FROM tidings.job_common';
      expect([await jobs(), (await database().rows(writers)).length]).toEqual([1, 1]);
      await outbox.work();
      await expect.poll(() => shipped).toEqual([order]);
    });

    it('is dropped with a rollback, a savepoint or a doomed transaction', async () => {
      const { jobs, transaction, place, placeAndFail, insert } = await openWithOutbox(database().pool);
      await expect(transaction((tx) => placeAndFail(tx, 'A'))).rejects.toBe(undo);
      await expect(transaction((tx) => place(tx, 'B').then(() => insert(tx, 'B').catch(ignore)))).rejects.toThrow();
      await expect(
        transaction((tx) => place(tx, 'C').then(() => library.run(tx, '/* raw */ ROLLBACK'))),
      ).rejects.toThrow();
      await transaction(async (tx) => {
        await library.savepoint?.(tx, (part) => placeAndFail(part, 'D')).catch(ignore);
        await place(tx, 'E');
      });
      expect([await stored(), await jobs()]).toEqual([['E'], 1]);
    });

    it('is stored for a listener that was subscribed inside the transaction', async () => {
      const { events, jobs, transaction, announce } = await openWithOutbox(database().pool);
      await transaction(async () => {
        events.on(OrderPlaced, ignore, { name: `late ${name}`, delivery: 'durable' });
        await announce('A');
      });
      expect(await jobs()).toBe(2);
    });

    const adapt = ADAPTERS[name.split(' ')[0]];
    it.runIf(adapt)('is stored once by code that still has its unitOfWork and join', async () => {
      const { events, outbox, heard, jobs, transaction, place } = await openWithOutbox(database().pool);
      const { rowCount } = await events.unitOfWork(() =>
        transaction((tx) =>
          outbox.join(adapt(tx), (joined) =>
            place(tx, 'A').then(() => joined.query('INSERT INTO orders VALUES ($1)', ['B'])),
          ),
        ),
      );
      expect([rowCount, await jobs(), heard]).toEqual([1, 1, ['committed A']]);
    });

    it('shares the transaction with outbox.query and outbox.transaction', async () => {
      const { outbox, jobs, transaction, announce } = await openWithOutbox(database().pool);
      const write = (id) => outbox.query('INSERT INTO orders VALUES ($1) ON CONFLICT DO NOTHING', [id]);
      const failing = transaction(async () => {
        expect([(await write('A')).rowCount, (await write('A')).rowCount]).toEqual([1, 0]);
        await outbox.transaction(() => write('B').then(() => announce('B')));
        expect((await outbox.query('SELECT id FROM orders ORDER BY id')).rows).toEqual([{ id: 'A' }, { id: 'B' }]);
        throw undo;
      });
      await expect(failing).rejects.toBe(undo);
      expect([await stored(), await jobs()]).toEqual([[], 0]);
    });

    it('keeps the outbox from closing until it is stored', async () => {
      const { outbox, transaction, announce } = await openWithOutbox(database().pool);
      const [announced, mayEnd] = [gate(), gate()];
      const running = transaction(() =>
        announce('A')
          .then(announced.open)
          .then(() => mayEnd.passed),
      );
      await announced.passed;
      const closed = outbox.close().then(() => database().rows('SELECT id FROM tidings.job'));
      await database().rows('SELECT pg_sleep(0.05)');
      mayEnd.open();
      expect(await closed).toHaveLength(1);
      await running;
    });
  });

  it.runIf(SERVERS.PostgreSQL.available)(
    "a durable listener fails the dispatch if the outbox's database is another",
    async () => {
      // With an outbox of its own, this database would accept the job.
      if (server === 'PostgreSQL') await (await openWithOutbox(database().pool)).outbox.close();
      const elsewhere = await SERVERS.PostgreSQL.create();
      onTestFinished(elsewhere.drop);
      const { outbox, jobs, transaction, place } = await openWithOutbox(elsewhere.pool);
      for (const id of ['A', 'B']) {
        await expect(transaction((tx) => place(tx, id))).rejects.toMatchObject({ code: 'TIDINGS_NO_TRANSACTION' });
      }
      await transaction(() => outbox.query("INSERT INTO orders VALUES ('there')"));
      expect([await stored(), await jobs(), await elsewhere.rows('SELECT id FROM orders')]).toEqual([
        [],
        0,
        [{ id: 'there' }],
      ]);
    },
  );
}
