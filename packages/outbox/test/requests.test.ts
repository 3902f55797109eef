import { AsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import pg from 'pg';
import { requestContainer } from 'tidings/di';
import { afterResponse } from 'tidings/http';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { App, signal } from './contract/app.js';
import { serverPlace } from './contract/place.js';

describe.runIf(process.env.DATABASE_URL)('in requests', () => {
  let place: Awaited<ReturnType<typeof serverPlace>>;
  beforeAll(async () => {
    place = await serverPlace();
  });
  afterAll(() => place.remove());

  it("lets capture see the request's container", async () => {
    const app = new App();
    const { events } = app;
    const capture = vi.fn(() => requestContainer(events).resolve('tenant'));
    await using outbox = (await app.open(place, { schema: 'captured', capture, restore: (_tenant, run) => run() }))
      .outbox;
    app.durable('a');
    const scope = events.responseScope({ request: {} });
    await scope.run(() => {
      requestContainer(events).registerInstance('tenant', 'acme');
      return outbox.transaction(() => events.dispatch('a'));
    });
    await scope.finish();
    expect(capture.mock.results).toEqual([{ type: 'return', value: 'acme' }]);
  });

  /** Request A opens the sessions' connection inside its transaction, and rolls back when it is told to. */
  async function shop(schema: string, sessionMiddleware) {
    const app = new App();
    const { events, outbox } = await app.open(place, { schema });
    await outbox.query(`CREATE TABLE ${schema}.orders (id text)`);
    const sessions = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 1 });
    const committed: unknown[] = [];
    app.on('order.placed', (id) => void committed.push(id), { delivery: 'afterCommit' });
    const [connected, decline] = [signal(), signal()];
    const placeOrder = async (id: string) => {
      await outbox.query(`INSERT INTO ${schema}.orders VALUES ($1)`, [id]);
      await events.dispatch('order.placed', id);
    };

    const routes = express().use(afterResponse(events));
    routes.get('/a', async (_req, res) => {
      const work = outbox.transaction(async () => {
        await placeOrder('a');
        await sessions.query('SELECT 1');
        connected.resolve();
        await decline;
        throw new Error('declined');
      });
      await work.catch(() => res.sendStatus(402));
    });
    routes.use(sessionMiddleware(sessions, events));
    routes.get('/:id', async (req, res) => {
      await outbox.transaction(() => placeOrder(req.params.id));
      res.sendStatus(201);
    });
    const server = routes.listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(async () => {
      server.close();
      await Promise.all([sessions.end(), outbox.close()]);
    });

    const send = async (id: string) =>
      (await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${id}`)).status;
    const rows = async () =>
      (await outbox.query(`SELECT id FROM ${schema}.orders ORDER BY id`)).rows.map(({ id }) => id);
    return { app, send, rows, committed, connected, decline };
  }

  it.each([
    ['remounted', (pool, events) => [(_req, _res, next) => pool.query('SELECT 1', next), afterResponse(events)]],
    ['bound', (pool) => (_req, _res, next) => pool.query('SELECT 1', AsyncResource.bind(next))],
  ])(
    "keeps a request's row and listeners when it is called back in another that rolls back (%s)",
    async (schema, middleware) => {
      const { app, send, rows, committed, connected, decline } = await shop(schema, middleware);

      const declined = send('a');
      await connected;
      expect(await send('b')).toBe(201);
      decline.resolve();
      expect([await declined, await send('c'), await send('d')]).toEqual([402, 201, 201]);
      await app.events.drain();

      expect(await rows()).toEqual(['b', 'c', 'd']);
      expect(committed).toEqual(['b', 'c', 'd']);
      expect(app.takeErrors()).toEqual([]);
    },
  );
});
