import { AsyncResource } from 'node:async_hooks';
import { drizzle } from 'drizzle-orm/node-postgres';
import postgres from 'postgres';
import { openOutbox } from 'tidings/outbox';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bindDrizzle, currentTransaction, transactional } from '../src/index.js';
import { describeOnPostgres } from './support/on-postgres.js';
import { ignore, listening, OrderPlaced, undo } from './support/shop.js';

const retrying = (begin) => (work) =>
  begin(work).catch((error) =>
    (error.cause ?? error).code === '40001' ? retrying(begin)(work) : Promise.reject(error),
  );

describeOnPostgres('transactional, on a library that has no binding', (database) => {
  function connect() {
    const sql = postgres(database.url, { onnotice: ignore });
    onTestFinished(() => sql.end());
    return sql;
  }
  const query = async (tx, text, values) => ({ rows: await tx.unsafe(text, values) });

  it('notifies and stores once for each commit, however many attempts real conflicts take', async () => {
    const { events, heard, announce } = listening();
    events.on(OrderPlaced, ignore, { name: 'ship', delivery: 'durable' });
    const outbox = await openOutbox(events, { pool: database.pool });
    onTestFinished(() => outbox.close());
    const sql = connect();
    const inTransaction = transactional(
      events,
      retrying((work) => sql.begin('isolation level serializable', work)),
      { query },
    );
    let attempts = 0;
    const takeNumber = async (tx) => {
      const [{ count }] = await tx`SELECT count(*), pg_sleep(0.01) FROM orders`;
      await announce(count);
      attempts++;
      await tx`INSERT INTO orders VALUES (${count} || ' ' || gen_random_uuid())`;
      return count;
    };
    const numbers = await Promise.all(Array.from({ length: 5 }, () => inTransaction(takeNumber)));
    expect(attempts).toBeGreaterThan(5);
    expect(numbers.sort()).toEqual(['0', '1', '2', '3', '4']);
    expect(heard.filter((line) => line.startsWith('committed')).sort()).toEqual(
      numbers.map((number) => `committed ${number}`),
    );
    expect([heard.length, (await outbox.waiting()).length]).toEqual([attempts, 5]);
  });

  it('drops an attempt that failed only at COMMIT', async () => {
    const { events, heard, announce } = listening();
    const sql = connect();
    const rival = await sql.reserve();
    await rival.unsafe(
      "BEGIN ISOLATION LEVEL SERIALIZABLE; SELECT count(*) FROM orders; INSERT INTO orders VALUES ('rival')",
    );
    let attempts = 0;
    await transactional(
      events,
      retrying((work) => sql.begin('isolation level serializable', work)),
    )(async (tx) => {
      await tx`INSERT INTO orders SELECT count(*) FROM orders`;
      await announce(`attempt ${++attempts}`);
      if (attempts === 1) await rival`COMMIT`;
      heard.push('end of work');
    });
    rival.release();
    expect(heard).toEqual(['end of work', 'end of work', 'undone attempt 1', 'committed attempt 2']);
  });

  it('may wrap a bound database, whose transaction listeners still find', async () => {
    const { events, heard, announce } = listening();
    const db = bindDrizzle(events, drizzle(database.pool));
    events.on(OrderPlaced, ({ id }) => currentTransaction(db).execute(`INSERT INTO orders VALUES ('${id}')`));
    const inTransaction = transactional(
      events,
      retrying((work) => db.transaction(work)),
    );
    await inTransaction(() => announce('A'));
    await inTransaction(() => announce('B').then(() => Promise.reject(undo))).catch(ignore);
    expect([await database.stored(), heard]).toEqual([['A'], ['committed A', 'undone B']]);
  });
});

describe('transactional', () => {
  it("gives the callback's result, also if the library drops it", async () => {
    const { events } = listening();
    expect(await transactional(events, (work) => work('tx').then(ignore))((tx) => `${tx} result`)).toBe('tx result');
  });

  it('takes a failed callback for a rollback, also if the library resolves', async () => {
    const { events, heard, announce } = listening();
    await transactional(events, (work) => work().catch(ignore))(() => announce('A').then(() => Promise.reject(undo)));
    expect(heard).toEqual(['undone A']);
  });

  it("keeps its unit and its request when the library calls back in another's context", async () => {
    const { events, heard, announce } = listening();
    events.on(OrderPlaced, ({ id }) => heard.push(`responded ${id}`), { delivery: 'afterResponse' });
    const [own, foreign] = [events.responseScope(), events.responseScope()];
    const pool = foreign.run(() => new AsyncResource('pool'));
    const inTransaction = transactional(events, (work) => pool.runInAsyncScope(work).then(() => heard.push('COMMIT')));
    await own.run(() => inTransaction(() => announce('A')));
    await own.finish();
    expect(heard).toEqual(['COMMIT', 'committed A', 'responded A']);
  });

  it.each([
    ['separate', ['committed A']],
    ['savepoint', ['undone A']],
  ])("with nested: '%s', makes that of a call inside another", async (nested, expected) => {
    const { events, heard, announce } = listening();
    const inTransaction = transactional(events, (work) => work(), { nested });
    await inTransaction(() => inTransaction(() => announce('A')).then(() => Promise.reject(undo))).catch(ignore);
    expect(heard).toEqual(expected);
  });

  it('runs neither kind of listener when the COMMIT loses its connection', async () => {
    const { events, heard, announce } = listening();
    const cause = new Error('Wrapped.', { cause: Object.assign(new Error('read'), { code: 'ECONNRESET' }) });
    const lost = transactional(events, (work) => work().then(() => Promise.reject(cause)))(() => announce('A'));
    await expect(lost).rejects.toMatchObject({ code: 'TIDINGS_COMMIT_UNKNOWN', cause });
    await events.drain();
    expect(heard).toEqual([]);
  });

  it('fails if begin does not wait for the work, or never calls it', async () => {
    const { events, heard, announce } = listening();
    const slow = () => announce('A').then(() => new Promise(setImmediate));
    await expect(transactional(events, async (work) => void work().catch(ignore))(slow)).rejects.toThrow(
      /has to await the callback/,
    );
    await expect(transactional(events, async () => {})(slow)).rejects.toThrow(/without calling its work/);
    await events.drain();
    expect(heard).toEqual([]);
  });

  it('refuses wrong arguments', async () => {
    const { events } = listening();
    expect(() => transactional({}, ignore)).toThrow(/must be a Dispatcher/);
    expect(() => transactional(events, Promise.resolve())).toThrow(/function that begins/);
    expect(() => transactional(events, ignore, { nested: true })).toThrow(/Option nested/);
    await expect(transactional(events, ignore)('work')).rejects.toThrow(/must be a function/);
  });
});
