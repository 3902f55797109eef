import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { describe, it } from 'vitest';
import { cuttingProxy } from '../../../database/test/support/cutting-proxy.js';
import { coded, eventually, signal } from '../contract/app.js';
import { as, newRole, openApp, sql } from './support/open-app.js';
import { DATABASE_URL, useDatabases } from './support/places.js';
import { proxyTo } from './support/proxy.js';

// Concurrent, since they spend their time waiting for a limit or a heartbeat.
describe.runIf(DATABASE_URL).concurrent('on PostgreSQL', () => {
  const newPlace = useDatabases();

  it.for(['idle', 'taken by the application'])(
    'a worker whose connections go silent, all %s, reports and works on',
    async (use, test) => {
      const { expect } = test;
      const { url } = await newPlace();
      const proxy = await proxyTo(test, url);
      const ran = [];
      const worker = await openApp(test, proxy.url, (app) => app.durable('a', (n) => ran.push(n)), {
        pool: { idleTimeoutMillis: 0 },
      });
      const producer = await openApp(test, url, (app) => app.durable('a'));
      const fillPool = () =>
        Promise.allSettled(Array.from({ length: 10 }, () => worker.pool.query('SELECT pg_sleep(0.1)')));
      await fillPool();
      await worker.outbox.work();
      proxy.silence();
      if (use !== 'idle') void fillPool();

      await producer.events.dispatch('a', 1);
      await expect.poll(() => ran, { timeout: 45_000 }).toEqual([1]);
      await producer.events.dispatch('a', 2);
      await eventually(() => expect(ran).toEqual([1, 2]));
      await worker.outbox.close();
      expect(worker.errors).toContainEqual({
        event: '**',
        listener: 'outbox',
        error: coded('TIDINGS_DATABASE_TIMEOUT'),
      });
      expect(await producer.outbox.status()).toMatchObject([{ waiting: 0, running: 0 }]);
    },
  );

  // Behind a pooler, each LISTEN would leave another of the server's connections listening.
  it('a worker sends LISTEN once for each connection', async (test) => {
    const { url } = await newPlace();
    const proxy = await proxyTo(test, url);
    const { outbox } = await openApp(test, proxy.url, (app) => app.durable('a'));
    await outbox.work();
    await eventually(() => test.expect(proxy.timesSent('SELECT 1\0')).toBeGreaterThan(2));
    test.expect(proxy.timesSent('LISTEN ')).toBe(1);
  });

  it('a transaction on a silent connection fails', async (test) => {
    const proxy = await proxyTo(test, (await newPlace()).url);
    const { outbox } = await openApp(test, proxy.url);
    proxy.silence();
    await test.expect(outbox.transaction(() => {})).rejects.toEqual(coded('TIDINGS_DATABASE_TIMEOUT'));
    await eventually(() => outbox.transaction(() => {}));
  });

  it.for([1, 2])('after an outage of 12 s, none of %i workers takes a running job back', async (count, test) => {
    const { url } = await newPlace();
    const [starts, release] = [[], signal()];
    const proxies = await Promise.all(Array.from({ length: count }, () => proxyTo(test, url)));
    const apps = [];
    for (const proxy of proxies) {
      apps.push(
        await openApp(test, proxy.url, (app) => app.durable('a', (_, { attempt }) => starts.push(attempt) && release)),
      );
      if (apps.length === 1) await apps[0].events.dispatch('a');
      await apps.at(-1).outbox.work();
      await eventually(() => test.expect(starts).toEqual([1]));
    }
    for (const proxy of proxies) proxy.goDown();
    await sleep(12_000);
    // The one that has the job is the last to be back.
    for (const proxy of proxies.toReversed()) await sleep(2000).then(proxy.comeBack);
    await sleep(10_000);
    test.expect([starts, await sql(url, 'SELECT state FROM tidings.job')]).toEqual([[1], [{ state: 'active' }]]);
    release.resolve();
  });

  it('an attempt that has lost its job is told to stop, and no other', async (test) => {
    const { url } = await newPlace();
    const signals = {};
    const app = await openApp(test, url, (app) =>
      app.durable('a', (name, context) => new Promise(() => Object.assign(signals, { [name]: context.signal }))),
    );
    for (const name of ['kept', 'lost', 'also kept']) await app.events.dispatch('a', name);
    await app.outbox.work();
    await eventually(() => test.expect(Object.keys(signals)).toHaveLength(3));
    await sql(url, "UPDATE tidings.job SET retry_count = 1 WHERE data->>'data' LIKE '%lost%'");
    await eventually(() => test.expect(signals.lost.reason).toEqual(coded('TIDINGS_CLAIM_LOST')));
    test.expect([signals.kept.aborted, signals['also kept'].aborted, app.errors.length]).toEqual([false, false, 1]);
  });

  class PreparingPool extends pg.Pool {
    async connect() {
      const client = await super.connect();
      return client.query(this.options.prepare).then(() => client);
    }
  }
  it.for([
    ['onConnect', (options, text) => new pg.Pool({ ...options, onConnect: (client) => client.query(text) })],
    ['a connect listener', (options, text) => new pg.Pool(options).on('connect', (client) => client.query(text))],
    [
      'verify',
      (options, text) =>
        new pg.Pool({ ...options, verify: (client, done) => client.query(text, (error) => done(error)) }),
    ],
    ['a subclass', (options, prepare) => new PreparingPool({ ...options, prepare })],
  ])('heartbeats have the role that the pool sets in %s', async ([, makePool], test) => {
    const { url } = await newPlace();
    const owner = await newRole(url, '');
    const login = await newRole(url, `LOGIN NOINHERIT PASSWORD 'secret' IN ROLE ${owner}`);
    await sql(url, `CREATE SCHEMA tidings AUTHORIZATION ${owner}`);
    const release = signal();
    const pool = makePool({ connectionString: as(login, url) }, `SET ROLE ${owner}`);
    const app = await openApp(test, url, (app) => app.durable('a', () => release), { pool });
    await app.events.dispatch('a');
    await app.outbox.work();
    await eventually(async () =>
      test
        .expect(await sql(url, 'SELECT heartbeat_on > started_on AS beats FROM tidings.job'))
        .toEqual([{ beats: true }]),
    );
    test.expect(app.errors).toEqual([]);
    release.resolve();
  });

  it.for([
    ['after the COMMIT', 'after', false, undefined, ['afterCommit']],
    ['before the COMMIT', 'before', false, 'Connection terminated unexpectedly', ['afterRollback']],
    ['for good', 'after', true, 'TIDINGS_COMMIT_UNKNOWN', []],
  ])(
    'a connection that is cut %s runs the listeners for what happened',
    async ([, when, staysDown, error, expected], test) => {
      for (const event of ['with a job', 'without']) {
        const { url } = await newPlace();
        const proxy = await cuttingProxy(url, 'CREATE TABLE orders');
        test.onTestFinished(proxy.close);
        const heard = [];
        const app = await openApp(test, proxy.url, (app) => app.durable('with a job'));
        for (const delivery of ['afterCommit', 'afterRollback']) app.on('*', () => heard.push(delivery), { delivery });
        const committing = app.outbox.transaction(async (tx) => {
          await tx.query('CREATE TABLE orders ()');
          await app.events.dispatch(event);
          proxy.cutAtCommit(when, { staysDown });
        });
        const outcome = await committing.catch(({ code, message }) => code ?? message);
        const [{ exists }] = await sql(url, "SELECT to_regclass('orders') IS NOT NULL AS exists");
        test.expect([outcome, heard, exists]).toEqual([error, expected, when === 'after']);
      }
    },
  );

  it.for(['a statement', 'the commit'])(
    'a transaction that was idle for too long says so, at %s',
    async (moment, test) => {
      const { outbox } = await openApp(test, (await newPlace()).url, undefined, {
        pool: { idle_in_transaction_session_timeout: 500 },
      });
      const idle = outbox.transaction((tx) => sleep(1500).then(() => moment === 'a statement' && tx.query('SELECT 1')));
      await test.expect(idle).rejects.toEqual(coded('25P03'));
    },
  );
});
