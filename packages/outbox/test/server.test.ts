import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { App, coded, eventually, signal } from './contract/app.js';
import { serverPlace } from './contract/place.js';

describe.runIf(process.env.DATABASE_URL)('on a server', () => {
  let place: Awaited<ReturnType<typeof serverPlace>>;
  beforeAll(async () => {
    place = await serverPlace();
  });
  afterAll(() => place.remove());

  async function byHand(end: string, work: (client: pg.PoolClient) => Promise<unknown>) {
    const client = await place.options.pool.connect();
    try {
      await client.query('BEGIN');
      await work(client);
    } finally {
      await client.query(end);
      client.release();
    }
  }

  it("stores in a joined client's transaction, and refuses the pool", async () => {
    const app = new App();
    const { events } = app;
    for (const name of ['COMMIT', 'ROLLBACK']) app.durable(name);
    await using outbox = (await app.open(place, { schema: 'joined' })).outbox;
    await events.unitOfWork(() =>
      Promise.all(
        ['COMMIT', 'ROLLBACK'].map((end) => byHand(end, (client) => outbox.join(client, () => events.dispatch(end)))),
      ),
    );
    expect(await app.waitingEvents()).toEqual(['COMMIT']);
    await expect(events.unitOfWork(() => outbox.join(place.options.pool, () => {}))).rejects.toThrow(/got a Pool/);
  });

  it('works in a schema whose name is a reserved word of SQL', async () => {
    const app = new App();
    await using outbox = (await app.open(place, { schema: 'order', retry: { attempts: 1 } })).outbox;
    const retried = signal();
    await outbox.transaction(() => {
      app.durable('a', (_payload, { attempt }) =>
        attempt === 1 ? Promise.reject(new Error('no')) : retried.resolve(),
      );
      return app.events.dispatch('a');
    });
    expect((await outbox.query('SELECT id FROM "order".job')).rowCount).toBe(1);
    await outbox.work();
    await eventually(async () => outbox.retry((await outbox.failed())[0].id));
    await retried;
    expect(app.takeErrors()).toEqual([new Error('no')]);
  });

  it('holds a dispatch that outlives join until the unit around it has ended', async () => {
    const app = new App();
    const go = signal();
    app.durable('a');
    app.on('a', () => go);
    await using outbox = (await app.open(place, { schema: 'outlived' })).outbox;
    await app.events.unitOfWork(() =>
      byHand('COMMIT', async (client) => {
        const [dispatch] = await outbox.join(client, () => [app.events.dispatch('a')]);
        go.resolve();
        await dispatch;
        expect(await app.waitingEvents()).toEqual([]);
      }),
    );
    await app.events.drain();
    expect(await app.waitingEvents()).toEqual(['a']);
    expect(app.takeErrors()).toEqual([coded('TIDINGS_LATE_DISPATCH')]);
  });

  it('commits the transaction of an independent unit on its own', async () => {
    const app = new App();
    app.durable('audit');
    await using outbox = (await app.open(place, { schema: 'independent' })).outbox;
    const outer = outbox.transaction(async () => {
      await app.events.unitOfWork(() => outbox.transaction(() => app.events.dispatch('audit')), { independent: true });
      throw new Error('boom');
    });
    await expect(outer).rejects.toThrow('boom');
    expect(await app.waitingEvents()).toEqual(['audit']);
  });

  it('keeps its claim on a long job that holds the only connection of the pool', async () => {
    const pool = new pg.Pool({ connectionString: place.url, max: 1 });
    const app = new App();
    const [started, release] = [signal(), signal()];
    const { outbox } = await app.open({ options: { pool } }, { schema: 'long' });
    await outbox.work();
    await outbox.transaction(() => {
      app.durable('long', () => outbox.transaction(() => Promise.resolve(started.resolve()).then(() => release)));
      return app.events.dispatch('long');
    });
    await started;
    await eventually(async () => {
      const { rows } = await place.options.pool.query('SELECT heartbeat_on > started_on AS beating FROM long.job');
      expect(rows).toEqual([{ beating: true }]);
    });
    release.resolve();
    await outbox.close();
    expect((await pool.query('SELECT id FROM long.job')).rows).toEqual([]);
    expect([app.errors, pool.listenerCount('error')]).toEqual([[], 0]);
    await pool.end();
  });

  it('fails the attempt of a worker whose heartbeat has stopped', async () => {
    const app = new App();
    app.durable('lost');
    await using outbox = (await app.open(place, { schema: 'lost', retry: { attempts: 1 } })).outbox;
    await app.events.dispatch('lost');
    await outbox.query(
      `UPDATE lost.job SET state = 'active', started_on = now(), heartbeat_on = now() - interval '11s'`,
    );
    await outbox.work();
    await eventually(async () =>
      expect(await outbox.failed()).toMatchObject([{ error: { message: expect.stringMatching(/worker stopped/) } }]),
    );
  });

  it('survives the loss of every connection, and listens again', async () => {
    const pool = new pg.Pool({ connectionString: place.url, application_name: 'cut' });
    const app = new App();
    const seen = signal<unknown>();
    app.durable('a', seen.resolve);
    const { outbox } = await app.open({ options: { pool } }, { schema: 'cut' });
    await outbox.work();
    const ours = `FROM pg_stat_activity WHERE datname = '${place.name}' AND application_name = 'cut'`;
    const cut = outbox.transaction(async () => {
      await app.events.dispatch('a', 'cut off');
      await place.admin.query(`SELECT pg_terminate_backend(pid, 5000) ${ours}`);
    });
    await expect(cut).rejects.toThrow();
    await eventually(async () =>
      expect((await place.admin.query(`SELECT ${ours} AND query LIKE 'LISTEN%'`)).rowCount).toBe(1),
    );
    await app.events.dispatch('a', 'afterwards');
    expect(await seen).toBe('afterwards');
    expect(app.takeErrors()).toContainEqual(coded('57P01'));
    await outbox.close();
    await pool.end();
  });

  it('lets several open a new database at once', async () => {
    const apps = [new App(), new App(), new App()];
    for (const app of apps) app.durable('a');
    await Promise.all(apps.map((app) => app.open(place, { schema: 'together' })));
    for (const app of apps) await app.events.dispatch('a');
    expect(await apps[0]?.waitingEvents()).toEqual(['a', 'a', 'a']);
    await expect(apps[0]?.open(place, { schema: 'together' })).rejects.toEqual(coded('TIDINGS_OUTBOX_OPEN'));
    await Promise.all(apps.map(({ outbox }) => outbox.close()));
  });
});
