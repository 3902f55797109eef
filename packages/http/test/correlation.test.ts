import { createServer } from 'node:http';
import { createAdaptorServer } from '@hono/node-server';
import { Dispatcher } from '@tidings/dispatcher';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { describe, expect, it, vi } from 'vitest';
import { afterResponse as forFastify } from '../src/fastify.js';
import { afterResponse as forHono } from '../src/hono.js';
import { afterResponse } from '../src/index.js';
import { loopback } from './loopback.js';

const servers = {
  Express(events, order) {
    const supply = (req, _res, next) => events.withCorrelationId(req.headers['x-request-id'], next);
    const app = express().use(order([afterResponse(events), supply]), express.json());
    return createServer(app.post('/', (req, res) => events.dispatch('placed', req.body.id).then(() => res.end())));
  },
  async Fastify(events, order) {
    const app = Fastify();
    const supply = (request, _reply, done) => events.withCorrelationId(request.headers['x-request-id'], done);
    for (const add of order([() => app.register(forFastify(events)), () => app.addHook('onRequest', supply)]))
      await add();
    await app.post('/', (request) => events.dispatch('placed', request.body.id)).ready();
    return app.server;
  },
  Hono(events, order) {
    const app = new Hono().use(
      ...order([forHono(events), (c, next) => events.withCorrelationId(c.req.header('x-request-id'), next)]),
    );
    return createAdaptorServer(
      app.post('/', async (c) => c.json(await events.dispatch('placed', (await c.req.json()).id))),
    );
  },
};

describe.each(Object.entries(servers))('%s', (_, create) => {
  it.each([
    ['after', (pair) => pair],
    ['before', (pair) => pair.reverse()],
  ])('gives each request its correlation id, from middleware %s the adapter', async (_, order) => {
    const events = new Dispatcher({ metadata: true });
    const seen = {};
    const note = (name, { id, correlationId }) =>
      Object.assign(seen, { [name]: correlationId === id ? 'own' : correlationId });
    events.on('placed', note, { delivery: 'afterResponse' });
    const { port } = await loopback(await create(events, order));
    const send = (id, headers) =>
      fetch(`http://127.0.0.1:${port}/`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify({ id, padding: 'x'.repeat(90_000) }),
      }).then((response) => response.text());
    await Promise.all(['a', 'b'].map((id) => send(id, { 'x-request-id': `r-${id}` })));
    await send('c', {});
    await vi.waitFor(() => expect(seen).toEqual({ a: 'r-a', b: 'r-b', c: 'own' }));
  });
});
