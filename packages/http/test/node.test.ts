import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createHttp2Server } from 'node:http2';
import express from 'express';
import multer from 'multer';
import { expect, test } from 'vitest';
import { afterResponse } from '../src/index.js';
import { loopback } from './loopback.js';
import { gate, receipts } from './receipts.js';

test("runs the request's 'data' and 'end' callbacks in the scope", async () => {
  const shop = receipts();
  const scoped = afterResponse(shop.events);
  const started = gate();
  let early: string[] | undefined;
  const server = createServer((req, res) =>
    scoped(req, res, () => {
      req.on('data', () => shop.order('data'));
      req.on('end', async () => {
        await shop.order('end');
        early = [...(await shop.released())];
        res.end();
      });
      started.open();
    }),
  );

  const { request, whole } = (await loopback(server)).open('/', 'POST');
  (request as { flushHeaders(): void }).flushHeaders();
  await started.opened;
  request.end('{}');
  await whole();
  expect(early).toEqual([]);
  expect(await shop.delivered(2)).toEqual(['data', 'end']);
});

test('delivers when an earlier middleware had already sent the response', async () => {
  const shop = receipts();
  const app = express()
    .use((_req, res, next) => void res.on('close', next).end())
    .use(afterResponse(shop.events), () => shop.order('a'));

  await (await loopback(createServer(app))).send('/');
  expect(await shop.delivered(1)).toEqual(['a']);
});

test('returns to the scope when mounted again after a callback that lost the async context', async () => {
  const shop = receipts();
  const pool = gate();
  let waiting = () => {};
  void pool.opened.then(() => waiting());
  const scopes: unknown[] = [];
  const note = (_req: unknown, _res: unknown, next: () => void) => {
    scopes.push(shop.events.surroundings().response);
    next();
  };
  const losesContext = (_req: unknown, _res: unknown, next: () => void) => {
    waiting = next;
    pool.open();
  };
  const app = express().use(afterResponse(shop.events), note, losesContext, note, afterResponse(shop.events), note);

  await (await loopback(createServer(app))).send('/');
  expect(scopes[0]).toBeDefined();
  expect(scopes[1]).toBeUndefined();
  expect(scopes[2]).toBe(scopes[0]);
});

test("works with a serverless shim, whose socket is a plain object and whose response never emits 'close'", async () => {
  const shop = receipts();
  const request = Object.assign(new EventEmitter(), { httpVersionMajor: 1, socket: {} as never });
  const response = Object.assign(new EventEmitter(), { writableEnded: false, writableFinished: false, socket: null });

  await afterResponse(shop.events)(request, response, () => shop.order('a'));
  expect(await shop.released()).toEqual([]);
  response.emit('finish');
  expect(await shop.released()).toEqual(['a']);
});

test('says how to call it when it gets no dispatcher, or no function to run', () => {
  expect(() => afterResponse(undefined as never)).toThrow(
    new TypeError(
      'The first argument of afterResponse must be a Dispatcher, but got undefined. Write app.use(afterResponse(events)).',
    ),
  );
  const middleware = afterResponse(receipts().events) as (...args: unknown[]) => unknown;
  expect(() => middleware({}, new EventEmitter())).toThrow(/\(req, res, \(\) => handle\(req, res\)\)/);
  expect(() => middleware({}, {}, () => {})).toThrow(/tidings\/http\/fastify/);
});

test("runs a request's callback with the unit around the code that added it, also under multer", async () => {
  const { events } = receipts();
  const inUnit = (req, res, next) =>
    events.unitOfWork(() => {
      req.unit = events.surroundings().unit;
      next();
      return once(res, 'finish');
    });
  const answer = (req, res) => res.json(req.unit !== undefined && events.surroundings().unit === req.unit);
  const app = express().use(afterResponse(events), inUnit);
  app.post('/raw', (req, res) => void req.resume().on('end', () => answer(req, res)));
  app.post('/form', multer().single('file'), answer);
  const { port } = await loopback(createServer(app));

  const body = new FormData();
  body.set('file', new Blob([Buffer.alloc(500_000)]));
  for (const path of ['raw', 'form', 'form']) {
    expect(await (await fetch(`http://127.0.0.1:${port}/${path}`, { method: 'POST', body })).json()).toBe(true);
  }
});

test.each([1, 2] as const)('finishes with a 413 for a half-read upload over HTTP/%i', async (protocol) => {
  const shop = receipts();
  const refuse = (req, res) =>
    afterResponse(shop.events)(req, res, async () => {
      await once(req, 'data');
      req.pause();
      await shop.order('refused');
      res.writeHead(413).end('too large');
    });
  const client = await loopback(protocol === 1 ? createServer(refuse) : createHttp2Server(refuse), protocol);

  const { request, head } = client.open('/', 'POST');
  request.write(Buffer.alloc(2_000_000));
  expect((await head).status).toBe(413);
  expect(await shop.delivered(1)).toEqual(['refused']);
  expect(client.sockets[0].destroyed).toBe(false);
});
