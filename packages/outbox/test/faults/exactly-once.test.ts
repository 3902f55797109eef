import { setTimeout as sleep } from 'node:timers/promises';
import { describe, it } from 'vitest';
import { coded, eventually, signal } from '../contract/app.js';
import { openApp } from './support/open-app.js';
import { DATABASE_URL, useDatabases } from './support/places.js';

const dispatchMany = (app, event, count) =>
  app.outbox.transaction(async () => {
    for (let index = 0; index < count; index++) await app.events.dispatch(event, index);
  });

describe.runIf(DATABASE_URL).concurrent('on PostgreSQL', () => {
  const newPlace = useDatabases();

  it.for(['repeatable\\ read', 'serializable'])(
    'unrelated jobs do not fail one another under %s',
    async (level, test) => {
      const ran = [];
      const listener = (index) => sleep(5).then(() => ran.push(index));
      const app = await openApp(
        test,
        (await newPlace()).url,
        (app) => app.durable('a', listener, { exactlyOnce: true }),
        {
          pool: { options: `-c default_transaction_isolation=${level}` },
        },
      );
      await dispatchMany(app, 'a', 300);
      await app.outbox.work();
      await eventually(async () => test.expect(await app.outbox.status()).toMatchObject([{ waiting: 0, running: 0 }]));
      test.expect([ran.length, app.errors]).toEqual([300, []]);
    },
  );

  /** Resolves once the slow listener has all the connections that it can get. */
  async function openBusyApp(test, max, taken) {
    const [release, credited] = [signal(), signal()];
    let reports = 0;
    const subscribe = (app) => {
      app.durable('report', () => ++reports && release, { exactlyOnce: true });
      app.durable('credit', credited.resolve, { exactlyOnce: true, timeoutMs: 1000 });
    };
    const app = await openApp(test, (await newPlace()).url, subscribe, { pool: { max } });
    await dispatchMany(app, 'report', 10);
    await app.outbox.work();
    await eventually(() => test.expect(reports).toBe(taken));
    return { app, release, credited };
  }

  it("one listener's slow jobs leave a connection for another's", async (test) => {
    const { app, release, credited } = await openBusyApp(test, 10, 8);
    await app.events.dispatch('credit', 'ann');
    test.expect([await credited, app.errors]).toEqual(['ann', []]);
    release.resolve();
  });

  it('a pool that is too small for that is reported, and the wait uses up no attempt', async (test) => {
    const { app, release, credited } = await openBusyApp(test, 2, 1);
    await app.events.dispatch('credit', 'ann');
    await eventually(() => test.expect(app.errors).toHaveLength(1));
    release.resolve();
    test.expect(await credited).toBe('ann');
    test.expect(app.errors).toEqual([{ event: '**', listener: 'credit', error: coded('TIDINGS_POOL_TOO_SMALL') }]);
  });
});
