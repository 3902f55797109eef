import { mock } from 'node:test';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { LIBRARIES } from '../support/libraries.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { openShop } from '../support/shop.js';

const MOCKERS = {
  'vi.spyOn'(target, key, fake) {
    const spy = vi.spyOn(target, key).mockImplementation(fake);
    return () => spy.mockRestore();
  },
  'node:test'(target, key, fake) {
    const spy = mock.method(target, key, fake);
    return () => spy.mock.restore();
  },
  assignment(target, key, fake) {
    const original = target[key];
    target[key] = fake;
    return () => Object.assign(target, { [key]: original });
  },
  'assignment and delete'(target, key, fake) {
    target[key] = fake;
    return () => delete target[key];
  },
};

describeOnPostgres('what is assigned to a bound object', (database) => {
  async function open(name) {
    const library = LIBRARIES.PostgreSQL[name];
    const raw = await library.connect(database.url, 1);
    onTestFinished(() => library.close(raw));
    return { raw, ...openShop(library, raw) };
  }

  describe.each(['Drizzle 0.45', 'Kysely', 'knex', 'TypeORM 1', 'Prisma', 'pg'])('%s', (name) => {
    it.each(Object.keys(MOCKERS))('takes the place of transaction until it is restored: %s', async (mocker) => {
      const { db, heard, transaction, placeAndFail } = await open(name);
      const key = name === 'Prisma' ? '$transaction' : 'transaction';
      const restore = MOCKERS[mocker](db, key, () => 'mocked');
      expect(db[key](() => 'real')).toBe('mocked');
      restore();
      await expect(transaction((tx) => placeAndFail(tx, 'A'))).rejects.toThrow('Undo.');
      expect([await database.stored(), heard]).toEqual([[], ['undone A']]);
    });
  });

  it("may wrap a client's query, and leaves the pooled connection whole", async () => {
    const { raw, db } = await open('pg');
    const logged = [];
    const client = await db.connect();
    const { query } = client;
    client.query = (text) => logged.push(text) && query.call(client, text);
    expect((await client.query('SELECT 1 AS n')).rows).toEqual([{ n: 1 }]);
    client.query = query;
    client.release();
    expect([(await raw.query('SELECT 2 AS n')).rows, logged]).toEqual([[{ n: 2 }], ['SELECT 1 AS n']]);
  });
});
