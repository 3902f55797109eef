import 'reflect-metadata';
import { Inject, Injectable, Module, Scope } from '@nestjs/common';
import { NestFactory, REQUEST } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Dispatcher } from '@tidings/dispatcher';
import { beforeEach, onTestFinished } from 'vitest';
import { On, TidingsModule } from '../../src/nest.js';

export const QUIET = { logger: false, abortOnError: false } as const;
export const PLATFORMS = [
  ['Express', () => new ExpressAdapter()],
  ['Fastify', () => new FastifyAdapter()],
] as const;

/** What `Audit` has heard, each with the session that it was built with. */
export const heard: { event: string; payload: unknown; session: Session }[] = [];
beforeEach(() => {
  heard.length = 0;
});

@Injectable({ scope: Scope.REQUEST })
export class Session {
  constructor(@Inject(REQUEST) readonly request) {}
}

@Injectable()
export class Audit {
  constructor(@Inject(Session) private session: Session) {}

  @On('now')
  @On('later', { delivery: 'afterResponse' })
  note(payload, { event }) {
    heard.push({ event, payload, session: this.session });
  }
}

export function moduleOf(metadata, type = class Feature {}) {
  Module(metadata)(type);
  return type;
}

/** With `TidingsModule`, `Session` and `Audit`. */
export function appOf({ imports = [], providers = [], controllers = [] } = {}, type = class App {}) {
  const metadata = { imports: [TidingsModule.forRoot(), ...imports], providers: [Session, Audit, ...providers] };
  return moduleOf({ ...metadata, controllers }, type);
}

export async function start(module, options = {}) {
  const app = await NestFactory.createApplicationContext(module, { ...QUIET, ...options });
  onTestFinished(() => app.close());
  return { app, events: app.get(Dispatcher) };
}

export async function serve(module, adapter = new ExpressAdapter(), prepare = (_app): unknown => 0) {
  const app = await NestFactory.create(module, adapter, QUIET);
  await prepare(app);
  await app.listen(0, '127.0.0.1');
  onTestFinished(() => app.close());
  return { app, events: app.get(Dispatcher), url: await app.getUrl() };
}
