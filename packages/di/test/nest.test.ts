import 'reflect-metadata';
import { setTimeout } from 'node:timers/promises';
import { Controller, Get, Global, Inject, Injectable, Module, Param, Scope } from '@nestjs/common';
import { NestFactory, REQUEST } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import { Dispatcher } from '@tidings/dispatcher';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { On, TidingsModule } from '../src/nest.js';

const QUIET = { logger: false, abortOnError: false } as const;

let heard: unknown[];
beforeEach(() => {
  heard = [];
});

function moduleOf(metadata) {
  @Module(metadata)
  class AppModule {}
  return AppModule;
}

async function start(metadata) {
  const app = await NestFactory.createApplicationContext(moduleOf(metadata), QUIET);
  return { app, events: app.get(Dispatcher) };
}

@Injectable()
class Audit {
  @On('order.placed') note(payload) {
    heard.push(payload);
  }
}

it("has every module's listeners ready for the first onModuleInit", async () => {
  @Injectable()
  class Seeder {
    constructor(@Inject(Dispatcher) private events: Dispatcher) {}

    onModuleInit() {
      return this.events.dispatch('order.placed', 'seed');
    }
  }
  const early = moduleOf({ providers: [Seeder] });
  Global()(early);
  await start({ imports: [early, TidingsModule.forRoot(), moduleOf({ providers: [Audit] })] });
  expect(heard).toEqual(['seed']);
});

it.each([
  ['a class', [Audit]],
  ['an alias', [Audit, { provide: 'alias', useExisting: Audit }]],
  ['useClass', [{ provide: 'audit', useClass: Audit }]],
  ['useValue', [{ provide: 'audit', useValue: new Audit() }]],
  ['an async factory', [{ provide: 'audit', useFactory: async () => new Audit() }]],
  ['a transient', [{ provide: Audit, useClass: Audit, scope: Scope.TRANSIENT }]],
])('subscribes %s once', async (_what, providers) => {
  const { events } = await start({ imports: [TidingsModule.forRoot()], providers });
  await events.dispatch('order.placed', 1);
  expect(heard).toEqual([1]);
});

it('takes its options from other providers', async () => {
  const onError = vi.fn();
  const settings = moduleOf({ providers: [{ provide: 'onError', useValue: onError }], exports: ['onError'] });
  const useFactory = async (onError) => ({ onError });
  const { events } = await start({
    imports: [TidingsModule.forRootAsync({ imports: [settings], inject: ['onError'], useFactory })],
  });
  events.on('ping', () => Promise.reject(new Error('no')), { delivery: 'background' });
  await events.dispatch('ping');
  await events.drain();
  expect(onError.mock.calls[0][0]).toEqual(new Error('no'));
});

it('refuses to be imported twice, and options that it does not know', async () => {
  const feature = moduleOf({ imports: [TidingsModule.forRoot()] });
  await expect(start({ imports: [TidingsModule.forRoot(), feature] })).rejects.toThrow(/imported twice/);
  await expect(start({ imports: [TidingsModule.forRoot({ onErorr() {} } as never)] })).rejects.toThrow(/onErorr/);
});

it('drains on shutdown, and reports a listener that outlasts the limit', async () => {
  const onError = vi.fn();
  const { app, events } = await start({ imports: [TidingsModule.forRoot({ onError, drainTimeoutMs: 500 })] });
  events.on('ping', () => setTimeout(20).then(() => heard.push('done')), { delivery: 'background' });
  events.on('pong', () => new Promise(() => {}), { delivery: 'background' });
  await events.dispatch('ping');
  await events.dispatch('pong');
  await app.close();
  expect(heard).toEqual(['done']);
  expect(onError.mock.calls).toMatchObject([[{ code: 'TIDINGS_DRAIN_TIMEOUT' }, {}]]);
});

describe.each([
  ['Express', () => new ExpressAdapter()],
  ['Fastify', () => new FastifyAdapter()],
])('on %s', (_name, adapter) => {
  @Injectable({ scope: Scope.REQUEST })
  class Session {
    order: string | undefined;
    constructor(@Inject(REQUEST) readonly request) {}
  }

  @Injectable()
  class Receipts {
    constructor(@Inject(Session) private session: Session) {}

    @On('order.placed', { delivery: 'afterResponse' }) send(id) {
      heard.push([id, this.session.request.headers['x-user'], this.session.order]);
    }
  }

  @Controller('scoped')
  class Scoped {
    constructor(
      @Inject(Dispatcher) private events: Dispatcher,
      @Inject(Session) private session: Session,
    ) {}

    @Get(':id') async place(@Param('id') id: string) {
      this.session.order = id;
      await this.events.dispatch('order.placed', id);
      await setTimeout(20);
      return { early: heard.some(([sent]) => sent === id) };
    }
  }

  @Controller('plain')
  class Plain {
    constructor(@Inject(Dispatcher) private events: Dispatcher) {}

    @Get(':id') async place(@Param('id') id: string) {
      await this.events.dispatch('order.placed', id);
      await setTimeout(20);
      return { early: heard.some(([sent]) => sent === id) };
    }
  }

  const metadata = () => ({
    imports: [TidingsModule.forRoot()],
    controllers: [Scoped, Plain],
    providers: [Session, Receipts],
  });

  it.each([
    ['NestFactory', () => NestFactory.create(moduleOf(metadata()), adapter(), QUIET)],
    [
      'a testing module',
      async () => (await Test.createTestingModule(metadata()).compile()).createNestApplication(adapter(), QUIET),
    ],
  ])("runs a request-scoped listener after the response, with its request's providers (%s)", async (_how, create) => {
    const app = await create();
    onTestFinished(() => app.close());
    await app.listen(0, '127.0.0.1');
    const url = await app.getUrl();
    const get = async (path: string, user: string) => (await fetch(url + path, { headers: { 'x-user': user } })).json();

    const answers = await Promise.all([get('/scoped/1', 'ada'), get('/scoped/2', 'bob'), get('/plain/3', 'cy')]);
    expect(answers).toEqual(Array(3).fill({ early: false }));
    await vi.waitFor(() => expect(heard).toHaveLength(3));
    expect(heard.sort()).toEqual([
      ['1', 'ada', '1'],
      ['2', 'bob', '2'],
      ['3', 'cy', undefined],
    ]);
  });
});
