// Each way of serving HTTP, behind one shape, so that the contract is written once.
import http from 'node:http';
import http2 from 'node:http2';
import type { Server } from 'node:net';
import { pipeline, Readable } from 'node:stream';
import { createAdaptorServer } from '@hono/node-server';
import type { Dispatcher } from '@tidings/dispatcher';
import express from 'express';
import Fastify, { type FastifyInstance } from 'fastify';
import { Hono } from 'hono';
import { stream } from 'hono/streaming';
import { afterResponse as forFastify } from '../src/fastify.js';
import { afterResponse as forHono } from '../src/hono.js';
import { afterResponse, respondInScope } from '../src/index.js';

/** A body, a streamed body, or nothing for a 204. */
export type Answer = string | AsyncIterable<string> | undefined;

export interface App {
  /** The adapter is mounted once for each. */
  dispatchers: Dispatcher[];
  /** Middleware before and after the adapter. */
  earlier(): unknown;
  later(): unknown;
  /** Middleware with a callback, just before each adapter. */
  beforeEach?(next: () => unknown): unknown;
  /** Serves the paths of one segment. /no/route is a 404. */
  handle(request: { path: string; body: unknown }): Answer | Promise<Answer>;
}

interface Host {
  name: string;
  protocol: 1 | 2;
  /** Whether the adapter sees the socket, and not only the body being read. */
  seesSocket: boolean;
  create(app: App): Server | Promise<Server>;
}

const viaCallback = <Result>({ beforeEach }: App, next: () => Result) =>
  beforeEach ? new Promise<Awaited<Result>>((resolve) => beforeEach(() => resolve(next() as never))) : next();

function send(res: http.ServerResponse, answer: Answer) {
  if (answer === undefined) res.writeHead(204).end();
  else if (typeof answer === 'string') res.end(answer);
  else pipeline(Readable.from(answer), res, () => {});
}

function plainNode(app: App) {
  return async (req: http.IncomingMessage, res: http.ServerResponse) => {
    const fail = () => res.writeHead(500).end();
    const answer = async (text: string) =>
      send(res, await app.handle({ path: req.url as string, body: text && JSON.parse(text) }));
    const route = async () => {
      await app.later();
      if (req.url === '/no/route') return res.writeHead(404).end();
      if (req.method !== 'POST') return answer('');
      let text = '';
      req.on('data', (chunk) => (text += chunk)).on('end', () => answer(text).catch(fail));
    };
    const scoped = app.dispatchers.reduceRight<() => unknown>(
      (next, events) => () => viaCallback(app, () => afterResponse(events)(req, res, next)),
      route,
    );
    try {
      await app.earlier();
      await scoped();
    } catch {
      fail();
    }
  };
}

function onExpress(app: App) {
  const server = express().set('env', 'test');
  const step = (work: () => unknown) => async (_req: unknown, _res: unknown, next: () => void) => {
    await work();
    next();
  };
  server.use(step(app.earlier));
  for (const events of app.dispatchers) server.use((_req, _res, next) => viaCallback(app, next), afterResponse(events));
  server.use(step(app.later), express.json());
  server.all('/:name', async (req, res) => send(res, await app.handle({ path: req.path, body: req.body })));
  return http.createServer(server);
}

async function onFastify(server: FastifyInstance, app: App) {
  server.addHook('onRequest', async () => void (await app.earlier()));
  for (const events of app.dispatchers) {
    server.addHook('onRequest', (_request, _reply, done) => void viaCallback(app, done));
    server.register(forFastify(events));
  }
  server.addHook('onRequest', async () => void (await app.later()));
  server.all('/:name', async (request, reply) => {
    const answer = await app.handle({ path: request.url, body: request.body });
    if (answer === undefined) return reply.code(204).send();
    return reply.send(typeof answer === 'string' ? answer : Readable.from(answer));
  });
  await server.ready();
  return server.server;
}

function onHono(app: App) {
  const hono = new Hono().onError((_error, c) => c.body(null, 500));
  const step = (work: () => unknown) => async (_c: unknown, next: () => Promise<void>) => {
    await work();
    await next();
  };
  hono.use(step(app.earlier));
  for (const events of app.dispatchers) hono.use((_c, next) => viaCallback(app, next), forHono(events));
  hono.use(step(app.later));
  return hono.all('/:name', async (c) => {
    const answer = await app.handle({ path: c.req.path, body: c.req.method === 'POST' && (await c.req.json()) });
    if (answer === undefined) return c.body(null, 204);
    if (typeof answer === 'string') return c.text(answer);
    return stream(c, async (output) => {
      for await (const chunk of answer) await output.write(chunk);
    });
  });
}

const runtime = { waitUntil() {}, passThroughOnException() {}, props: {} };

function fetchHandler(app: App) {
  return async (request: Request) => {
    const route = async () => {
      await app.later();
      const path = new URL(request.url).pathname;
      if (path === '/no/route') return new Response('missing', { status: 404 });
      const answer = await app.handle({ path, body: request.method === 'POST' && (await request.json()) });
      if (answer === undefined) return new Response(null, { status: 204 });
      if (typeof answer === 'string') return new Response(answer);
      return new Response(Readable.toWeb(Readable.from(answer, { objectMode: false })) as ReadableStream);
    };
    await app.earlier();
    return app.dispatchers.reduceRight<() => Promise<Response>>(
      (next, events) => () => viaCallback(app, () => respondInScope(events, request, next, runtime)),
      route,
    )();
  };
}

/** The handler gets no Node objects, as on Workers, Deno or Bun. */
function fetchRuntime(fetch: (request: Request) => Response | Promise<Response>) {
  return createAdaptorServer({ fetch: (request) => fetch(request) });
}

function host(name: string, create: Host['create'], traits: Partial<Host> = {}): Host {
  return { name, create, protocol: 1, seesSocket: true, ...traits };
}

export const hosts = [
  host('node:http', (app) => http.createServer(plainNode(app))),
  host('node:http2', (app) => http2.createServer(plainNode(app) as never), { protocol: 2 }),
  host('Express', onExpress),
  host('Fastify', (app) => onFastify(Fastify(), app)),
  host('Fastify over HTTP/2', (app) => onFastify(Fastify({ http2: true }) as never, app), { protocol: 2 }),
  host('Hono on Node', (app) => createAdaptorServer(onHono(app))),
  host('Hono over HTTP/2', (app) => createAdaptorServer({ ...onHono(app), createServer: http2.createServer }), {
    protocol: 2,
  }),
  host('Hono on a fetch runtime', (app) => fetchRuntime(onHono(app).fetch), { seesSocket: false }),
  host(
    'Hono with waitUntil',
    (app) => {
      const hono = onHono(app);
      return fetchRuntime((request) => hono.fetch(request, {}, runtime));
    },
    { seesSocket: false },
  ),
  host('a fetch handler', (app) => fetchRuntime(fetchHandler(app)), { seesSocket: false }),
];
