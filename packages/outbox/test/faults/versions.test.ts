import { defineEvent } from 'tidings';
import { describe, it } from 'vitest';
import { eventually } from '../contract/app.js';
import { openApp, sql } from './support/open-app.js';
import { DATABASE_URL, useDatabases } from './support/places.js';

const second = (name) => defineEvent(name, { version: 2, upgrades: { 1: (old) => old } });
const listen = (app, event, options = {}) =>
  app.on(event, () => {}, { name: event.name, delivery: 'durable', ...options });

describe.runIf(DATABASE_URL).concurrent('on PostgreSQL', () => {
  const newPlace = useDatabases();

  it.for([
    ['read\\ committed', 'before'],
    ['repeatable\\ read', 'before'],
    ['repeatable\\ read', 'after'],
  ])(
    'the first transactions with two new versions commit under %s, with listeners from %s the opening',
    async ([level, when], test) => {
      const { url } = await newPlace();
      const [A, B] = [second('a'), second('b')];
      const subscribe = (app) => [A, B].map((event) => listen(app, event));
      const pool = { options: `-c default_transaction_isolation=${level}` };
      const app = await openApp(test, url, when === 'before' ? subscribe : undefined, { pool });
      if (when === 'after') {
        subscribe(app);
        const versionQueues = () => sql(url, "SELECT FROM tidings.queue WHERE name LIKE '%.v2'");
        await eventually(async () => test.expect(await versionQueues()).toHaveLength(2));
      }
      await Promise.all(Array.from({ length: 8 }, () => app.pool.query('SELECT pg_sleep(0.1)')));
      const store = (_, index) =>
        app.outbox.transaction(async (tx) => {
          await tx.query('SELECT 1');
          for (const event of index % 2 ? [A, B] : [B, A]) await app.events.dispatch(event, index);
        });
      await Promise.all(Array.from({ length: 8 }, store));
      test.expect(await app.outbox.waiting()).toHaveLength(16);
    },
  );

  it('an old worker holds up an hour-old keyed job of a newer version for a second', async (test) => {
    const { url } = await newPlace();
    const keyed = { key: () => 'ann' };
    const fresh = await openApp(test, url, (app) => listen(app, second('a'), keyed));
    await fresh.events.dispatch('a', 1);
    await sql(url, "UPDATE tidings.job SET created_on = created_on - interval '1 hour'");
    const old = await openApp(test, url, (app) => listen(app, defineEvent('a'), keyed));
    await old.outbox.work();
    await eventually(() => test.expect(old.errors).toHaveLength(1));
    await old.outbox.close();
    const isSoonDue = 'start_after <= now() + interval \'1 second\' AS "isSoonDue"';
    test
      .expect(await sql(url, `SELECT state, ${isSoonDue} FROM tidings.job`))
      .toEqual([{ state: 'retry', isSoonDue: true }]);
  });
});
