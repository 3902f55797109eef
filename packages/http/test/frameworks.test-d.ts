import http from 'node:http';
import http2 from 'node:http2';
import type { HttpBindings } from '@hono/node-server';
import { Dispatcher } from '@tidings/dispatcher';
import express from 'express';
import Fastify from 'fastify';
import { type ExecutionContext, Hono, type MiddlewareHandler } from 'hono';
import { hc } from 'hono/client';
import { expectTypeOf, test } from 'vitest';
import { afterResponse as forFastify } from '../src/fastify.js';
import { afterResponse as forHono } from '../src/hono.js';
import { afterResponse, respondInScope } from '../src/index.js';

const events = new Dispatcher();

test("fits Node's servers, and returns what the handler returns", () => {
  http.createServer((req, res) => expectTypeOf(afterResponse(events)(req, res, () => 1)).toEqualTypeOf<number>());
  http2.createServer((req, res) => afterResponse(events)(req, res, () => res.end()));
  // @ts-expect-error: it needs a handler to run
  http.createServer(afterResponse(events));
});

test("fits Express, and leaves a route's own types alone", () => {
  express().use(afterResponse(events));
  express.Router().use('/orders', afterResponse(events));
  express().get('/orders/:id', afterResponse(events), (req, res) => {
    expectTypeOf(req.params.id).toEqualTypeOf<string>();
    res.json({});
  });
});

test('fits Fastify over each protocol', () => {
  Fastify().register(forFastify(events));
  Fastify({ http2: true }).register(forFastify(events));
  Fastify({ https: {} }).register(forFastify(events));
  // @ts-expect-error: the adapter of another framework
  Fastify().register(afterResponse(events));
});

test("fits Hono, and leaves an app's own types alone", () => {
  expectTypeOf(forHono(events)).toExtend<MiddlewareHandler>();
  const app = new Hono<{ Bindings: HttpBindings; Variables: { user: string } }>()
    .use(forHono(events))
    .get('/orders/:id', forHono(events), (c) => {
      expectTypeOf(c.get('user')).toEqualTypeOf<string>();
      return c.json({ id: c.req.param('id') });
    });
  const response = hc<typeof app>('/').orders[':id'].$get({ param: { id: 'a' } });
  expectTypeOf(response.then((answer) => answer.json())).resolves.toEqualTypeOf<{ id: string }>();
  // @ts-expect-error: the adapter of another framework
  new Hono().use(afterResponse(events));
});

test("takes a Worker's context, or a bare waitUntil", () => {
  const request = new Request('http://localhost/');
  respondInScope(events, request, () => new Response(), {} as ExecutionContext);
  respondInScope(events, request, async () => new Response(), { waitUntil: (_work: Promise<unknown>) => {} });
  // @ts-expect-error: the handler must give a Response
  respondInScope(events, request, () => 'ok');
});
