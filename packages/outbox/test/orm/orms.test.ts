import { Dispatcher, defineEvent } from '@tidings/dispatcher';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { decodeJob } from '../../src/format/index.js';
import { openOutbox } from '../../src/index.js';
import { createDatabase } from './support/database.js';
import { orms, plainPg } from './support/libraries.js';

const OrderPlaced = defineEvent<{ id: string; note?: string }>('order.placed');
const undo = new Error('Undo.');
const ignore = () => {};

let database: Awaited<ReturnType<typeof createDatabase>>;
beforeAll(async () => {
  database = await createDatabase();
});
afterAll(() => database.drop());

const orderIds = async () => (await database.pool.query('SELECT id FROM orders ORDER BY id')).rows.map(({ id }) => id);

describe.each(Object.entries({ ...orms, pg: plainPg }))('%s', (name, connect) => {
  let library: ReturnType<typeof connect>;
  let events: Dispatcher;
  let heard: string[];

  beforeAll(() => {
    library = connect(database);
  });
  afterAll(() => library.close?.());
  beforeEach(async () => {
    await database.pool.query('DELETE FROM orders');
    heard = [];
    events = new Dispatcher({ onError: (error) => void heard.push(`error ${error}`) });
    events.on(OrderPlaced, ({ id }) => heard.push(`committed ${id}`), { delivery: 'afterCommit' });
    events.on(OrderPlaced, ({ id }) => heard.push(`undone ${id}`), { delivery: 'afterRollback' });
  });

  async function place(tx, id, note?) {
    await library.insert(tx, id);
    await events.dispatch(OrderPlaced, { id, note });
  }
  const swallowFailure = (tx, id) => library.insert(tx, id).then(ignore, ignore);

  describe('in a unit of work', () => {
    const transact = (work) => events.unitOfWork(() => library.transaction(work));

    it('runs afterCommit listeners once other connections see the row', async () => {
      events.on(OrderPlaced, async () => heard.push(`saw ${await orderIds()}`), { delivery: 'afterCommit' });
      await transact(async (tx) => {
        await place(tx, 'A');
        heard.push('end of work');
      });
      expect(heard).toEqual(['end of work', 'committed A', 'saw A']);
    });

    it('runs only afterRollback listeners after a rollback', async () => {
      await expect(transact((tx) => place(tx, 'A').then(() => Promise.reject(undo)))).rejects.toBe(undo);
      expect([await orderIds(), heard]).toEqual([[], ['undone A']]);
    });

    it('drops only the bookings of a savepoint that was rolled back', async () => {
      await transact(async (tx) => {
        await place(tx, 'A');
        const part = (inner) => place(inner, 'B').then(() => Promise.reject(undo));
        await expect(events.unitOfWork(() => library.savepoint(tx, part))).rejects.toBe(undo);
      });
      expect([await orderIds(), heard.sort()]).toEqual([['A'], ['committed A', 'undone B']]);
    });

    const notices = name !== 'Drizzle' && name !== 'Prisma';
    it(`${notices ? 'notices' : 'does not notice'} that a caught failure turned its COMMIT into a rollback`, async () => {
      const [outcome] = await Promise.allSettled([
        transact((tx) => place(tx, 'A').then(() => swallowFailure(tx, 'A'))),
      ]);
      expect(await orderIds()).toEqual([]);
      expect([outcome.status, heard]).toEqual(notices ? ['rejected', ['undone A']] : ['fulfilled', ['committed A']]);
    });
  });

  describe('joined to the outbox', () => {
    let outbox: Awaited<ReturnType<typeof openOutbox>>;
    let delivered: Promise<unknown>;
    let stop: () => void;

    beforeEach(async () => {
      delivered = new Promise((resolve) => {
        stop = events.on(OrderPlaced, resolve, { name: 'ship', delivery: 'durable' });
      });
      outbox = await openOutbox(events, { pool: database.pool });
      await database.pool.query('DELETE FROM tidings.job');
    });
    afterEach(() => outbox.close());

    const joined = (work) => (tx) => outbox.join(library.adapt(tx), () => work(tx));
    const transact = (work) => events.unitOfWork(() => library.transaction(joined(work)));

    async function stored() {
      const { rows } = await database.pool.query('SELECT data FROM tidings.job');
      const ids = rows.map(({ data }) => decodeJob(data, { definitionOf: () => undefined }).payload.id);
      return { orders: await orderIds(), jobs: ids.sort() };
    }

    it('keeps the rows and the jobs on commit, and gives the result', async () => {
      const result = await transact(async (tx) => {
        await place(tx, 'A');
        await place(tx, 'B');
        return 'done';
      });
      expect([result, await stored()]).toEqual(['done', { orders: ['A', 'B'], jobs: ['A', 'B'] }]);
    });

    it('hands a worker the payload unharmed', async () => {
      const note = `\0\ud800 '"\\ $1 ? 😀`;
      await transact((tx) => place(tx, 'A', note));
      await outbox.work();
      expect(await delivered).toEqual({ id: 'A', note });
    });

    it('stores the first job of a listener that was subscribed after the outbox opened', async () => {
      stop();
      events.on(OrderPlaced, ignore, { name: `late for ${name}`, delivery: 'durable' });
      await transact((tx) => place(tx, 'A'));
      expect(await stored()).toEqual({ orders: ['A'], jobs: ['A'] });
    });

    it('keeps concurrent transactions apart', async () => {
      const work = (id) => (tx) => place(tx, id).then(() => id === 'B' && Promise.reject(undo));
      await Promise.allSettled(['A', 'B', 'C'].map((id) => transact(work(id))));
      expect(await stored()).toEqual({ orders: ['A', 'C'], jobs: ['A', 'C'] });
    });

    it('keeps neither when the work fails', async () => {
      await expect(transact((tx) => place(tx, 'A').then(() => Promise.reject(undo)))).rejects.toBe(undo);
      expect(await stored()).toEqual({ orders: [], jobs: [] });
    });

    it('keeps neither when the transaction rolls back after the job was written', async () => {
      const work = (tx) => joined(() => place(tx, 'A'))(tx).then(() => Promise.reject(undo));
      await expect(events.unitOfWork(() => library.transaction(work))).rejects.toBe(undo);
      expect(await stored()).toEqual({ orders: [], jobs: [] });
    });

    it.each([
      ['a unit of its own', (work) => work],
      ['a unit and a join of its own', joined],
    ])('keeps the jobs of exactly the savepoints that held, each in %s', async (_, wrap) => {
      await transact(async (tx) => {
        const savepoint = (work) => events.unitOfWork(() => library.savepoint(tx, wrap(work)));
        await place(tx, 'A');
        await expect(savepoint((inner) => place(inner, 'B').then(() => Promise.reject(undo)))).rejects.toBe(undo);
        await savepoint((inner) => place(inner, 'C'));
      });
      expect(await stored()).toEqual({ orders: ['A', 'C'], jobs: ['A', 'C'] });
    });

    it('contains a failed statement in a savepoint of outbox.transaction, unless the driver objects', async () => {
      const outcome = transact(async (tx) => {
        await place(tx, 'A');
        await expect(outbox.transaction(() => place(tx, 'B').then(() => place(tx, 'A')))).rejects.toThrow();
        await outbox.transaction(() => place(tx, 'C'));
      });
      // postgres.js fails a transaction for any error outside a savepoint that it made itself.
      const objects = name === 'Drizzle on postgres.js';
      await (objects ? expect(outcome).rejects.toThrow('duplicate key') : outcome);
      const kept = objects ? [] : ['A', 'C'];
      expect(await stored()).toEqual({ orders: kept, jobs: kept });
    });

    it('rejects when a caught failure has doomed the COMMIT of its jobs', async () => {
      await expect(transact((tx) => place(tx, 'A').then(() => swallowFailure(tx, 'A')))).rejects.toThrow(
        name === 'Prisma' ? /transaction is aborted/ : /was rolled back/,
      );
      expect([await stored(), heard]).toEqual([{ orders: [], jobs: [] }, ['undone A']]);
    });

    it('rejects a doomed COMMIT that has no jobs, too', async () => {
      await expect(transact(() => outbox.query('SELECT 1 / 0').catch(() => {}))).rejects.toThrow(
        name === 'Prisma' ? /transaction is aborted/ : /was rolled back/,
      );
    });

    it('counts the rows that outbox.query changed', async () => {
      const claim = async (rest) => (await outbox.query(`INSERT INTO orders VALUES ($1) ${rest}`, ['A'])).rowCount;
      const counts = await transact(async () => [
        await claim('ON CONFLICT DO NOTHING'),
        await claim('ON CONFLICT DO NOTHING'),
        await claim('ON CONFLICT (id) DO UPDATE SET id = $1 RETURNING id'),
      ]);
      expect(counts).toEqual([1, 0, 1]);
    });

    it('runs outbox.query in the transaction, with values bound and columns as named', async () => {
      const rows = await transact(async (tx) => {
        await library.insert(tx, "it's");
        return (await outbox.query('SELECT id AS order_id FROM orders WHERE id = $1', ["it's"])).rows;
      });
      expect(rows).toEqual([{ order_id: "it's" }]);
    });
  });

  if (name === 'pg') return;

  it('refuses the database in place of a transaction', () => {
    expect(() => library.adapt(library.db)).toThrow(TypeError);
    expect(() => library.adapt(library.db)).toThrow(/but got the database itself/);
  });

  it("refuses what is not this library's", () => {
    for (const other of [undefined, null, {}, database.pool]) {
      expect(() => library.adapt(other)).toThrow(/transaction, but got something else/);
    }
  });
});
