import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import { afterResponse } from 'tidings/http';
import { afterResponse as fastifyAfterResponse } from 'tidings/http/fastify';
import { afterResponse as honoAfterResponse } from 'tidings/http/hono';
import { gate, row, same } from './harness.mjs';
import { scene } from './scene.mjs';

const hostname = '127.0.0.1';

async function listening(server) {
  if (!server.listening) await once(server, 'listening');
  return { port: server.address().port, stop: () => server.close().closeAllConnections() };
}

/** @param start Serves, at POST /, what `handle` makes of the body. */
const holdsBack = (start) => async () => {
  const { events, log } = scene();
  const { open, opened } = gate();
  events.on('a', (body) => open(log.push(body)), { delivery: 'afterResponse' });
  const { port, stop } = await start(events, async (body) => {
    await events.dispatch('a', body);
    // Outside a scope the listener would run in the background, and so within this.
    await events.drain();
    return `${log.length} delivered`;
  });
  try {
    const headers = { 'Content-Type': 'text/plain' };
    const response = await fetch(`http://${hostname}:${port}/`, { method: 'POST', headers, body: 'order' });
    same(await response.text(), '0 delivered');
    await opened;
    same(log, ['order']);
  } finally {
    await stop();
  }
};

row('`tidings/http`: Express', {
  'delivers after the response': holdsBack((events, handle) => {
    const app = express().use(afterResponse(events));
    app.post('/', async (request, response) => response.send(await handle(await text(request))));
    return listening(app.listen(0, hostname));
  }),
});

row('`tidings/http/fastify`', {
  'delivers after the response': holdsBack(async (events, handle) => {
    const app = fastify({ forceCloseConnections: true }).register(fastifyAfterResponse(events));
    await app.post('/', ({ body }) => handle(body)).listen({ port: 0, host: hostname });
    return { port: app.server.address().port, stop: () => app.close() };
  }),
});

row('`tidings/http/hono`', {
  "delivers after the response, on the runtime's own server": holdsBack(async (events, handle) => {
    const app = new Hono().use(honoAfterResponse(events));
    const { fetch } = app.post('/', async (context) => context.text(await handle(await context.req.text())));
    if (globalThis.Bun) {
      const server = Bun.serve({ hostname, port: 0, fetch });
      return { port: server.port, stop: () => server.stop(true) };
    }
    if (globalThis.Deno) {
      const server = Deno.serve({ hostname, port: 0, onListen() {} }, fetch);
      return { port: server.addr.port, stop: () => server.shutdown() };
    }
    const { serve } = await import('@hono/node-server');
    return listening(serve({ hostname, port: 0, fetch }));
  }),
});
