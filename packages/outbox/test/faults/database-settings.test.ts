import { getRollbackPlans, PgBoss } from 'pg-boss';
import { bindPg, currentTransaction } from 'tidings/database';
import { outboxSql } from 'tidings/outbox';
import { describe, it } from 'vitest';
import { coded, eventually, signal } from '../contract/app.js';
import { as, newRole, openApp, sql } from './support/open-app.js';
import { DATABASE_URL, useDatabases } from './support/places.js';

const ODD = '“é” 😀 \\u0041';
const ONCE = { retry: { attempts: 1 } };

describe.runIf(DATABASE_URL).concurrent('on PostgreSQL', () => {
  const newPlace = useDatabases();

  /** Stores, fails, lists and retries a job with odd text in each of its parts. */
  async function roundTrip(test, url, options = {}) {
    const seen = [];
    const listener = (payload, { attempt }) => seen.push([payload, attempt]) === 1 && Promise.reject(new Error(ODD));
    const app = await openApp(test, url, (app) => app.durable(ODD, listener, { key: () => ODD }), {
      ...ONCE,
      ...options,
    });
    await app.outbox.transaction(() => app.events.dispatch(ODD, { [ODD]: ODD }));
    await app.outbox.work();
    const job = {
      listener: ODD,
      event: ODD,
      key: ODD,
      attempts: 1,
      createdAt: test.expect.any(Date),
      error: { message: ODD },
    };
    await eventually(async () => test.expect(await app.outbox.failed()).toMatchObject([job]));
    test
      .expect([await app.outbox.status(), await app.outbox.retryAll()])
      .toMatchObject([[{ listener: ODD, failed: 1 }], 1]);
    await eventually(() => test.expect(seen).toEqual([1, 2].map((attempt) => [{ [ODD]: ODD }, attempt])));
    test.expect(app.takeErrors()).toEqual([new Error(ODD)]);
  }

  it.for(['LATIN1', 'SQL_ASCII', 'WIN1252'])('any text survives a database in %s', async (encoding, test) => {
    await roundTrip(test, (await newPlace(`ENCODING '${encoding}' TEMPLATE template0`)).url);
  });

  it("the application's type parsers reach its own statements, and none of the outbox's", async (test) => {
    const types = { getTypeParser: (oid) => (oid === 23 ? BigInt : (text) => `parsed ${text}`) };
    const { url } = await newPlace();
    await roundTrip(test, url, { pool: { types } });
    const { outbox } = await openApp(test, url, undefined, { pool: { types } });
    test.expect((await outbox.transaction((tx) => tx.query('SELECT 1 AS n'))).rows).toEqual([{ n: 1n }]);
  });

  it('two workers share a database whose transactions are serializable', async (test) => {
    const { url } = await newPlace();
    const ran = [];
    const pool = { options: '-c default_transaction_isolation=serializable' };
    const open = () => openApp(test, url, (app) => app.durable('a', (n) => ran.push(n)), { pool });
    const apps = [await open(), await open()];
    for (const { outbox } of apps) await outbox.work();
    for (let n = 0; n < 200; n++) await apps[0].events.dispatch('a', n);
    await eventually(async () => test.expect(await sql(url, 'SELECT FROM tidings.job')).toEqual([]));
    test.expect([ran.length, apps.flatMap(({ errors }) => errors)]).toEqual([200, []]);
  });

  it('a role that owns only a ready-made schema opens', async (test) => {
    const { url } = await newPlace();
    const role = await newRole(url);
    await test.expect(openApp(test, as(role, url))).rejects.toThrow(/may not change that.*tidings outbox sql/);
    await sql(url, `CREATE SCHEMA tidings AUTHORIZATION ${role}`);
    await roundTrip(test, as(role, url));
  });

  it('with migrate: false, the printed SQL installs and upgrades for a role that may only read and write', async (test) => {
    const { url } = await newPlace();
    const role = await newRole(url);
    const options = { schema: 'order', migrate: false };
    await test
      .expect(openApp(test, url, undefined, options))
      .rejects.toThrow(/no outbox tables, and this process does not migrate/);
    await sql(url, await outboxSql({ schema: 'order' }));
    await sql(url, getRollbackPlans('"order"'));
    await test.expect(openApp(test, url, undefined, options)).rejects.toThrow('--schema order --from 47');
    // As psql would: an index is built concurrently only by a statement on its own.
    const [transaction, indexes] = (await outboxSql({ schema: 'order', from: 47 })).split(
      /(?<=COMMIT;)(?![\s\S]*COMMIT;)/,
    );
    for (const text of [transaction, ...indexes.split(';')]) await sql(url, text);
    await sql(
      url,
      `GRANT USAGE ON SCHEMA "order" TO ${role}; GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA "order" TO ${role}`,
    );
    await roundTrip(test, as(role, url), options);
  });

  it('tables of an unknown version are refused', async (test) => {
    const { url } = await newPlace();
    await sql(url, `${await outboxSql()} UPDATE tidings.version SET version = 999`);
    await test.expect(openApp(test, url)).rejects.toEqual(coded('TIDINGS_SCHEMA_VERSION'));
  });

  it("the jobs of the application's own pg-boss in the same schema are left alone", async (test) => {
    const { url } = await newPlace();
    const boss = await new PgBoss({ connectionString: url, supervise: false }).start();
    test.onTestFinished(() => boss.stop({ graceful: false }));
    const ids = [];
    for (const queue of ['email', 'lobby', 'tenant/0123456789abcdef'])
      ids.push(await boss.createQueue(queue).then(() => boss.send(queue, {})));
    const { outbox } = await openApp(test, url, undefined, { schema: 'pgboss' });
    test.expect([await outbox.waiting(), await outbox.status(), await outbox.unservable()]).toEqual([[], [], []]);
    for (const id of ids) await test.expect(outbox.discard(id)).rejects.toEqual(coded('TIDINGS_NO_SUCH_JOB'));
  });

  it.for(['the outbox', 'a bound pool'])(
    'operations in a transaction of %s need no second connection, and share its fate',
    async (owner, test) => {
      const app = await openApp(test, (await newPlace()).url, (app) => app.durable('a'), { pool: { max: 1 } });
      const { outbox } = app;
      await app.events.dispatch('a');
      const undone = (owner === 'the outbox' ? outbox : bindPg(app.events, app.pool)).transaction(async () => {
        await outbox.discard((await outbox.waiting())[0].id);
        throw [await outbox.status(), await outbox.retryAll()];
      });
      await test.expect(undone).rejects.toMatchObject([[{ waiting: 0 }], 0]);
      test.expect(await outbox.waiting()).toHaveLength(1);
    },
  );

  it('join stores no job after a ROLLBACK on the client itself', async (test) => {
    const { events, outbox, pool } = await openApp(test, (await newPlace()).url, (app) => app.durable('a'));
    const client = await pool.connect();
    await client.query('BEGIN');
    const joined = events.unitOfWork(() =>
      outbox.join(client, () => events.dispatch('a').then(() => client.query('ROLLBACK'))),
    );
    await test.expect(joined.finally(() => client.release())).rejects.toEqual(coded('TIDINGS_COMMIT_UNKNOWN'));
    test.expect(await outbox.waiting()).toEqual([]);
  });

  it('a key follows the order of a lock, not that in which the transactions began', async (test) => {
    const ran = [];
    const { events, outbox } = await openApp(test, (await newPlace()).url, (app) =>
      app.durable('a', (n) => ran.push(n), { key: () => 'k' }),
    );
    const [begun, committed] = [signal(), signal()];
    const second = outbox.transaction(() =>
      Promise.resolve(begun.resolve())
        .then(() => committed)
        .then(() => events.dispatch('a', 2)),
    );
    await begun.then(() => outbox.transaction(() => events.dispatch('a', 1))).then(committed.resolve);
    await second.then(() => outbox.work());
    await eventually(() => test.expect(ran).toEqual([1, 2]));
  });

  it('exactlyOnce commits with a bound database, and says so if it was not told of that', async (test) => {
    const { url } = await newPlace();
    await sql(url, 'CREATE TABLE points (listener text)');
    const failures = ['lost after the commit'];
    const restore = (_, run) => run().then(() => failures.length > 0 && Promise.reject(failures.pop()));
    const app = await openApp(test, url, undefined, { restore, retry: { attempts: 2, delaySeconds: 0 } });
    const db = bindPg(app.events, app.pool);
    const addPoint = (_, { event }) => currentTransaction(db).query('INSERT INTO points VALUES ($1)', [event]);
    app.durable('right', addPoint, { exactlyOnce: (work) => db.transaction(work) });
    app.durable('wrong', addPoint, { exactlyOnce: true });
    for (const event of ['right', 'wrong']) await app.events.dispatch(event);
    await app.outbox.work();
    await eventually(async () =>
      test.expect(await app.outbox.status()).toMatchObject([{ waiting: 0, running: 0, failed: 0 }, { failed: 1 }]),
    );
    test.expect([await sql(url, 'SELECT * FROM points'), failures]).toEqual([[{ listener: 'right' }], []]);
    test.expect((await app.outbox.failed())[0].error.message).toContain('exactlyOnce: (work) => db.transaction(work)');
  });

  it('exactlyOnce leaves a connection of the pool free, and gives its own back when close gives up', async (test) => {
    const [ran, hung] = [[], signal()];
    const app = await openApp(test, (await newPlace()).url, undefined, { pool: { max: 3 } });
    const listener = (n) =>
      n === 'hangs' ? new Promise(hung.resolve) : app.pool.query('SELECT 1').then(() => ran.push(n));
    app.durable('a', listener, { exactlyOnce: true });
    for (const n of [1, 2, 3, 4, 5, 6, 'hangs']) await app.events.dispatch('a', n);
    await app.outbox.work();
    await hung.then(() => eventually(() => test.expect(ran).toHaveLength(6)));
    await app.outbox.close({ signal: AbortSignal.abort() });
    await eventually(() => test.expect(app.pool.idleCount).toBe(app.pool.totalCount));
  });

  it('a renamed listener waits for the keyed jobs that an old worker has, and says so', async (test) => {
    const { url } = await newPlace();
    const [ran, release] = [[], signal()];
    const old = await openApp(test, url, (app) =>
      app.durable('old', (n) => ran.push(n) && release, { key: () => 'k' }),
    );
    const options = { name: 'new', delivery: 'durable', key: () => 'k', formerly: ['old'] };
    const renamed = await openApp(test, url, (app) => app.on('old', (n) => ran.push(n), options));
    await old.events.dispatch('old', 1).then(() => old.outbox.work());
    await eventually(() => test.expect(ran).toEqual([1]));
    await renamed.events.dispatch('old', 2).then(() => renamed.outbox.work());
    await eventually(() => test.expect([renamed.takeErrors(), ran]).toEqual([[coded('TIDINGS_RENAME_OVERLAP')], [1]]));
    release.resolve();
    await eventually(() => test.expect(ran).toEqual([1, 2]));
  });

  it('a job that pg-boss has stored for release 0.1.0 runs', async (test) => {
    const { url } = await newPlace();
    const boss = await new PgBoss({ connectionString: url, schema: 'tidings', supervise: false }).start();
    await boss.createQueue('mail/336fa9eee1908188', { notify: true });
    const data = {
      version: 1,
      event: 'mail',
      id: 'id',
      listener: 'mail',
      trail: ['mail'],
      data: '[{"payload":1,"saved":-1,"frozen":2},"A-1",[]]',
    };
    await boss.insert('mail/336fa9eee1908188', [{ data, expireInSeconds: 2 ** 31 - 1, heartbeatSeconds: 10 }]);
    await boss.stop();
    const ran = signal();
    const { outbox } = await openApp(test, url, (app) => app.durable('mail', ran.resolve));
    test.expect(await outbox.waiting({ listener: 'mail' })).toHaveLength(1);
    await outbox.work();
    test.expect(await ran).toBe('A-1');
  });
});
