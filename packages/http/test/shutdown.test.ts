import { once } from 'node:events';
import { Agent, createServer, get } from 'node:http';
import { Dispatcher } from '@tidings/dispatcher';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { afterResponse } from '../src/index.js';
import { gate } from './receipts.js';

async function serve(route) {
  const events = new Dispatcher();
  const app = express().use(afterResponse(events));
  const server = createServer({ keepAliveTimeout: 600_000 }, app.get('/', route(events))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  const request = async () =>
    (await once(get({ host: '127.0.0.1', port: server.address().port, agent }), 'response'))[0];
  return { events, server, request };
}

test('shutdown waits for a request in flight and its listener, and makes it the last on its connection', async () => {
  const [arrived, mayAnswer, sent] = [gate(), gate(), []];
  const { events, server, request } = await serve((events) => async (_, res) => {
    arrived.open();
    await mayAnswer.opened;
    await events.dispatch('order.placed', 'A');
    res.end('placed');
  });
  events.on('order.placed', (id) => sent.push(id), { delivery: 'afterResponse' });
  const answered = request();
  await arrived.opened;
  const [closed, stopped] = [once(server.close(), 'close'), events.shutdown()];
  mayAnswer.open();
  await stopped;
  expect([sent, (await answered).resume().headers.connection]).toEqual([['A'], 'close']);
  await closed;
});

test('shutdown ends a response that reads a stream, and its kept-alive connection', async () => {
  const { events, server, request } = await serve((events) => async (_, res) => {
    const feed = events.stream('order.placed');
    res.flushHeaders();
    for await (const { payload } of feed) res.write(payload);
    res.end('bye');
  });
  const response = await request();
  await events.dispatch('order.placed', 'A ');
  const closed = once(server.close(), 'close');
  await events.shutdown();
  expect((await response.toArray()).join('')).toBe('A bye');
  await closed;
});
