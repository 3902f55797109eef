import { describe, it } from 'vitest';
import { eventually, signal } from '../contract/app.js';
import { openApp, sql } from './support/open-app.js';
import { DATABASE_URL, useDatabases } from './support/places.js';

const byKey = { delivery: 'durable', key: ({ key }) => key };

describe.runIf(DATABASE_URL)('on PostgreSQL', () => {
  const newPlace = useDatabases();

  it('exactlyOnce holds when a worker is lost after its commit, and the listener is then renamed', async (test) => {
    const { expect } = test;
    const { url } = await newPlace();
    await sql(url, 'CREATE TABLE credits (key text)');
    const credit = (app) => (payload) => app.outbox.query('INSERT INTO credits VALUES ($1)', [payload.key]);
    const committed = signal();
    const old = await openApp(test, url, (app) => {
      const exactlyOnce = (work) => app.outbox.transaction(work).then(() => new Promise(() => committed.resolve()));
      app.on('paid', credit(app), { ...byKey, name: 'credit', exactlyOnce });
    });
    await old.events.dispatch('paid', { key: 'ann' });
    await old.outbox.work();
    await committed;
    await old.outbox.close({ signal: AbortSignal.abort() });
    // As recovery leaves it, with a wait for its retry in which the records are pruned.
    await sql(
      url,
      "UPDATE tidings.job SET state = 'retry', start_after = now() + interval '1 hour' WHERE state = 'active'",
    );
    await sql(url, `INSERT INTO tidings.job (name, data, state) VALUES ('tidings/handled', '"gone"', 'completed')`);

    const renamed = await openApp(test, url, (app) =>
      app.on('paid', credit(app), { ...byKey, name: 'credit-account', formerly: ['credit'], exactlyOnce: true }),
    );
    await renamed.outbox.work();
    await renamed.events.dispatch('paid', { key: 'bob' });
    await eventually(async () => {
      expect(await renamed.outbox.waiting()).toMatchObject([{ listener: 'credit-account', key: 'ann' }]);
      expect(await sql(url, `SELECT FROM tidings.job WHERE data = '"gone"'`)).toEqual([]);
    });
    await sql(url, 'UPDATE tidings.job SET start_after = now()');
    await eventually(async () => expect(await renamed.outbox.status()).toMatchObject([{ waiting: 0, running: 0 }]));
    expect(await sql(url, 'SELECT key FROM credits ORDER BY key')).toEqual([{ key: 'ann' }, { key: 'bob' }]);
  });

  it('two workers that take over 16,000 keys keep the order of each', { timeout: 120_000 }, async (test) => {
    const { url } = await newPlace();
    const keys = Array.from({ length: 16_000 }, (_, key) => `key ${key}`);
    const store = (app, step) =>
      app.outbox.transaction(async () => {
        for (const key of keys) await app.events.dispatch('changed', { key, step });
      });
    await store(await openApp(test, url, (app) => app.on('changed', () => {}, { ...byKey, name: 'old' })), 1);

    const ran = new Map(keys.map((key) => [key, '']));
    let calls = 0;
    const note = ({ key, step }) => ++calls && ran.set(key, ran.get(key) + step);
    const open = () =>
      openApp(test, url, (app) => app.on('changed', note, { ...byKey, name: 'new', formerly: ['old'] }));
    const workers = [await open(), await open()];
    await store(workers[0], 2);
    await Promise.all(workers.map(({ outbox }) => outbox.work()));
    await test.expect.poll(() => calls, { timeout: 100_000 }).toBe(keys.length * 2);
    test.expect([new Set(ran.values()), workers.flatMap(({ errors }) => errors)]).toEqual([new Set(['12']), []]);
  });
});
