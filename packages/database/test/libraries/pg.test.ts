import { AsyncLocalStorage } from 'node:async_hooks';
import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import { openOutbox } from 'tidings/outbox';
import { expect, it, onTestFinished, vi } from 'vitest';
import { bindDrizzle, bindPg } from '../../src/index.js';
import { withClient } from '../recipes/callback-form.js';
import { LIBRARIES } from '../support/libraries.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { OrderPlaced, openShop, undo } from '../support/shop.js';

describeOnPostgres('a bound pool', (database) => {
  function open() {
    const raw = new pg.Pool({ connectionString: database.url, max: 1 });
    onTestFinished(() => raw.end());
    return { raw, ...openShop(LIBRARIES.PostgreSQL.pg, raw) };
  }

  it('cannot be bound to a second dispatcher, which would hide its transactions from the first', () => {
    expect(() => openShop(LIBRARIES.PostgreSQL.pg, open().db)).toThrow(/bound to another dispatcher/);
  });

  it('follows a wrapper once it has the callback form', async () => {
    const { db, heard, place, placeAndFail } = open();
    await withClient(db, (client) => place(client, 'A'));
    await expect(withClient(db, (client) => placeAndFail(client, 'B'))).rejects.toBe(undo);
    expect([await database.stored(), heard]).toEqual([['A'], ['committed A', 'undone B']]);
  });

  it('is the pool plus transaction, and the original has none', () => {
    const { raw, db } = open();
    expect([db instanceof pg.Pool, db.on('error', () => {}) === db, db.totalCount, 'transaction' in raw]).toEqual([
      true,
      true,
      0,
      false,
    ]);
  });

  it.each([
    ['query', (db, done) => db.query('SELECT 1', done)],
    ['query with values', (db, done) => db.query('SELECT $1::int', [1], done)],
    ['connect', (db, done) => db.connect((_, __, release) => done(release()))],
    [
      "a client's query",
      (db, done) => db.connect((_, client) => client.query('SELECT 1', () => done(client.release()))),
    ],
    [
      'a query config',
      async (db, done) =>
        db.connect().then((client) => client.query({ text: 'SELECT 1', callback: () => done(client.release()) })),
    ],
    [
      "a transaction's query",
      (db, done) => db.transaction((tx) => new Promise((resolve) => tx.query('SELECT 1', () => resolve(done())))),
    ],
  ])("calls the callback of %s in its caller's context", async (_, call) => {
    const { db } = open();
    const user = new AsyncLocalStorage();
    const ask = (name) => user.run(name, () => new Promise((resolve) => call(db, () => resolve(user.getStore()))));
    expect(await Promise.all(['ann', 'bob', 'cy'].map(ask))).toEqual(['ann', 'bob', 'cy']);
  });

  it('refuses the release of a client in a transaction, and its queries afterwards', async () => {
    const { db } = open();
    await expect(db.transaction((tx) => tx.release())).rejects.toThrow(/Do not call release/);
    const tx = await db.transaction((tx) => tx);
    await expect(tx.query('SELECT 1')).rejects.toMatchObject({ code: 'TIDINGS_TRANSACTION_ENDED' });
  });

  it('serves Drizzle and the outbox, all on one connection', async () => {
    const { events, db, heard, announce } = open();
    events.on(OrderPlaced, ({ id }) => heard.push(`shipped ${id}`), { name: 'ship', delivery: 'durable' });
    await using outbox = await openOutbox(events, { pool: db });
    await bindDrizzle(events, drizzle(db)).transaction(() => announce('A'));
    await outbox.work();
    await expect.poll(() => heard).toEqual(['committed A', 'shipped A']);
  });

  it("saves the check of the outcome when the jobs' INSERT shows that the transaction is open", async () => {
    const { events, raw, db, place } = open();
    const sent = [];
    raw.on('acquire', (client) => vi.spyOn(client, 'query') && sent.push(client.query.mock));
    events.on(OrderPlaced, () => {}, { name: 'ship', delivery: 'durable' });
    await using _outbox = await openOutbox(events, { pool: database.pool });
    await db.transaction((tx) => place(tx, 'A'));
    const before = sent[0].calls.length;
    await db.transaction((tx) => place(tx, 'B'));
    const verbs = sent[0].calls.slice(before).map(([text]) => text.match(/\w+/)[0]);
    expect(verbs).toEqual(['BEGIN', 'INSERT', 'WITH', 'COMMIT']);
  });

  it('is not made of a single client', () => {
    expect(() => bindPg(open().events, new pg.Client())).toThrow(
      'The second argument of bindPg must be a Pool from pg.',
    );
  });
});
