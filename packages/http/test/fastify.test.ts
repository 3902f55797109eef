import { once } from 'node:events';
import websocket from '@fastify/websocket';
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { afterResponse } from '../src/fastify.js';
import { receipts } from './receipts.js';

test('holds the listener during inject, and has released it when inject resolves', async () => {
  const shop = receipts();
  const app = Fastify().register(afterResponse(shop.events));
  app.post('/', async (request) => {
    await shop.order((request.body as { id: string }).id);
    return shop.released();
  });

  const response = await app.inject({ method: 'POST', url: '/', payload: { id: 'a' } });
  await shop.events.drain();
  expect(response.json()).toEqual([]);
  expect(shop.sent).toEqual(['a']);
});

test('covers the instance that registers it and its children, whatever the order, and no other', async () => {
  const { events } = receipts();
  const scoped = async () => events.surroundings().response !== undefined;
  const app = Fastify().get('/parent', scoped);
  app.register(async (shop) => {
    shop.get('/before', scoped);
    shop.register(afterResponse(events));
    shop.get('/after', scoped);
    shop.register(async (child) => void child.get('/child', scoped));
  });
  app.register(async (sibling) => void sibling.get('/sibling', scoped));

  const covered: string[] = [];
  for (const path of ['/parent', '/before', '/after', '/child', '/sibling']) {
    if ((await app.inject(path)).json()) covered.push(path);
  }
  expect(covered).toEqual(['/before', '/after', '/child']);
});

test('runs the later hooks and the error handler in the scope', async () => {
  const { events } = receipts();
  const inScope: string[] = [];
  const note = (name: string) => void (events.surroundings().response && inScope.push(name));
  const app = Fastify().register(afterResponse(events));
  const hooks = ['preParsing', 'preValidation', 'preHandler', 'onError', 'onSend'];
  for (const hook of hooks) app.addHook(hook as 'preHandler', async () => note(hook));
  app.setErrorHandler(async () => note('errorHandler') ?? 'sorry');
  app.post('/', () => Promise.reject(new Error('out of stock')));

  await app.inject({ method: 'POST', url: '/', payload: {} });
  expect(inScope.toSorted()).toEqual([...hooks, 'errorHandler'].toSorted());
});

test('delivers after a hijacked reply', async () => {
  const shop = receipts();
  const app = Fastify().register(afterResponse(shop.events));
  app.get('/', async (_request, reply) => {
    await shop.order('a');
    reply.hijack().raw.end('ok');
  });

  await app.inject('/');
  expect(await shop.released()).toEqual(['a']);
});

test('can be found by name, for plugins that depend on it', async () => {
  const app = Fastify();
  await app.register(afterResponse(receipts().events));
  expect(app.hasPlugin('tidings')).toBe(true);
});

test('says how to call it when it gets the app for a dispatcher', () => {
  expect(() => afterResponse(Fastify() as never)).toThrow('Write app.register(afterResponse(events)).');
});

test('finishes a WebSocket route after the upgrade, while the socket is open', async () => {
  const shop = receipts();
  const app = Fastify();
  await app.register(websocket).register(afterResponse(shop.events));
  app.addHook('onRequest', () => shop.order('hook'));
  app.get('/', { websocket: true }, (socket) => void socket.on('message', (text) => shop.order(String(text))));
  const client = new WebSocket((await app.listen({ host: '127.0.0.1', port: 0 })).replace('http', 'ws'));
  onTestFinished(() => {
    client.terminate();
    return app.close();
  });

  await once(client, 'open');
  expect(await shop.delivered(1)).toEqual(['hook']);
  client.send('message');
  expect(await shop.delivered(2)).toEqual(['hook', 'message']);
  expect(client.readyState).toBe(WebSocket.OPEN);
});
