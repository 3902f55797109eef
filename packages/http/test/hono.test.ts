import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { afterResponse } from '../src/hono.js';
import { loopback } from './loopback.js';
import { gate, receipts } from './receipts.js';

function shopApp(shop: ReturnType<typeof receipts>) {
  return new Hono().use(afterResponse(shop.events)).get('/', (c) => shop.order('a').then(() => c.text('ok')));
}

test.each([
  ['is read', (response: Response) => response.text()],
  ['is cancelled', (response: Response) => response.body?.cancel()],
  ['is never read', () => {}],
])('lets drain wait for the listener when the body from app.request %s', async (_what, use) => {
  const shop = receipts();
  await use(await shopApp(shop).request('/'));
  await shop.events.drain();
  expect(shop.sent).toEqual(['a']);
});

test("keeps the runtime alive through the execution context's waitUntil", async () => {
  const mailer = gate();
  const steps: string[] = [];
  const shop = receipts(() => mailer.opened.then(() => steps.push('mailed')));
  const context = {
    waits: [] as Promise<unknown>[],
    waitUntil(work: Promise<unknown>) {
      this.waits.push(work.then(() => steps.push('may stop')));
    },
    passThroughOnException() {},
    props: {},
  };

  await (await shopApp(shop).request('/', {}, {}, context)).text();
  await shop.reach(1);
  mailer.open();
  await Promise.all(context.waits);
  expect(steps).toEqual(['mailed', 'may stop']);
});

test('keeps the status, headers and cookies, and lets an outer middleware add more', async () => {
  const app = new Hono()
    .use((c, next) => next().then(() => c.header('x-outer', 'yes')))
    .use(afterResponse(receipts().events))
    .get('/', (c) => c.json({ id: 1 }, 201, { 'set-cookie': ['a=1', 'b=2'] }));

  const response = await app.request('/');
  expect(response.status).toBe(201);
  expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2']);
  expect(Object.fromEntries(response.headers)).toMatchObject({ 'content-type': 'application/json', 'x-outer': 'yes' });
  expect(await response.json()).toEqual({ id: 1 });
});

test('passes on a response whose headers are immutable', async () => {
  const shop = receipts();
  const upstream = await fetch('data:text/plain,proxied');
  expect(() => upstream.headers.set('a', 'b')).toThrow(TypeError);
  const app = new Hono().use(afterResponse(shop.events)).get('/', () => shop.order('a').then(() => upstream));

  const response = await app.request('/');
  expect([response.headers.get('content-type'), await response.text()]).toEqual(['text/plain', 'proxied']);
  expect(await shop.released()).toEqual(['a']);
});

test('delivers when an outer middleware throws the response away', async () => {
  const shop = receipts();
  const app = new Hono()
    .use((_c, next) => next().then(() => Promise.reject(new Error('too late'))))
    .route('/', shopApp(shop))
    .onError((_error, c) => c.text('sorry', 500));

  expect(await (await app.request('/')).text()).toBe('sorry');
  expect(await shop.released()).toEqual(['a']);
});

test("leaves Hono's error for a handler that returns nothing", async () => {
  const app = new Hono()
    .use(afterResponse(receipts().events))
    .get('/', (() => {}) as never)
    .onError((error, c) => c.text(error.message, 500));

  expect(await (await app.request('/')).text()).toMatch(/not finalized/);
});

test("does not take bindings named incoming and outgoing for Node's objects", async () => {
  const shop = receipts();
  await (await shopApp(shop).request('/', {}, { incoming: {}, outgoing: {} })).text();
  expect(await shop.released()).toEqual(['a']);
});

test('opens a scope each time the same Request is sent', async () => {
  const { events } = receipts();
  const app = new Hono().use(afterResponse(events)).get('/', (c) => c.json(!!events.surroundings().response));
  const request = new Request('http://localhost/');

  expect([await (await app.fetch(request)).json(), await (await app.fetch(request)).json()]).toEqual([true, true]);
});

test("delivers once what a stream's pull dispatches on Node", async () => {
  const shop = receipts();
  const pull = async (controller: ReadableStreamDefaultController) => {
    await shop.order('a');
    controller.enqueue(new TextEncoder().encode('ok'));
    controller.close();
  };
  const app = new Hono()
    .use(afterResponse(shop.events))
    .get('/', (c) => c.body(new ReadableStream({ pull }, { highWaterMark: 0 })));
  const client = await loopback(createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }));

  expect(await client.send('/')).toEqual({ status: 200, body: 'ok' });
  expect(await shop.delivered(1)).toEqual(['a']);
});

test('says how to call it when it gets no dispatcher', () => {
  expect(() => afterResponse({} as never)).toThrow(/must be a Dispatcher, but got a value of type object/);
});
