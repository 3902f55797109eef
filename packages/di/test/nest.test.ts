import 'reflect-metadata';
import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout } from 'node:timers/promises';
import { Controller, forwardRef, Get, Global, Inject, Injectable, Module, Param, Scope } from '@nestjs/common';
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
  const perRequest = { provide: 'user', inject: [REQUEST], useFactory: (request) => request.user };
  const transient = { provide: 'clock', scope: Scope.TRANSIENT, useFactory: () => new Date() };
  @Controller()
  class Profile {
    constructor(@Inject('user') readonly user) {}
  }
  const early = moduleOf({
    controllers: [Profile],
    providers: [Seeder, perRequest, transient, { provide: 'alias', useExisting: 'user' }],
  });
  Global()(early);
  await start({ imports: [early, TidingsModule.forRoot(), moduleOf({ providers: [Audit] })] });
  expect(heard).toEqual(['seed']);
});

it('is ready before init with providers that need each other', async () => {
  @Injectable()
  class Orders {
    constructor(@Inject(forwardRef(() => Stock)) readonly stock) {}
  }
  @Injectable()
  class Stock {
    constructor(
      @Inject(forwardRef(() => Orders)) readonly orders,
      @Inject(Dispatcher) readonly events: Dispatcher,
    ) {}
  }
  const testing = await Test.createTestingModule({
    imports: [TidingsModule.forRoot()],
    providers: [Orders, Stock, Audit],
  }).compile();
  await testing.get(Dispatcher).dispatch('order.placed', 1);
  expect(heard).toEqual([1]);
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

it.each([
  [
    'a factory',
    { provide: 'seed', inject: [Dispatcher], useFactory: (events) => events.dispatch('order.placed') },
    /onModuleInit/,
  ],
  ['a second Dispatcher', Dispatcher, /lists Dispatcher among its providers/],
])('refuses to start with events that %s would lose', async (_what, provider, message) => {
  await expect(start({ imports: [TidingsModule.forRoot()], providers: [provider, Audit] })).rejects.toThrow(message);
});

it("calls a listener's double", async () => {
  const note = vi.fn();
  const testing = Test.createTestingModule({ imports: [TidingsModule.forRoot()], providers: [Audit] });
  const app = await testing.overrideProvider(Audit).useValue({ note }).compile();
  await app.get(Dispatcher).dispatch('order.placed', 1);
  expect([note.mock.calls[0][0], heard]).toEqual([1, []]);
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
  expect(onError.mock.calls[0]?.[0].message).toContain('"anonymous" of "pong"');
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

  it('gives middleware its request, and a handler its own after middleware has lost the context', async () => {
    let inFirstRequest: ((next) => void) | undefined;
    @Module(metadata())
    class AppModule {
      constructor(@Inject(Dispatcher) private events: Dispatcher) {}

      configure(consumer) {
        const dispatching = (_req, _res, next) => this.events.dispatch('order.placed', 'middleware').then(() => next());
        const pooled = (_req, _res, next) => {
          inFirstRequest ??= AsyncLocalStorage.snapshot();
          inFirstRequest(next);
        };
        consumer.apply(dispatching, pooled).forRoutes(Plain);
      }
    }
    const app = await NestFactory.create(AppModule, adapter(), QUIET);
    onTestFinished(() => app.close());
    await app.listen(0, '127.0.0.1');

    for (const user of ['ada', 'bob'])
      await fetch(`${await app.getUrl()}/plain/${user}`, { headers: { 'x-user': user } });
    await vi.waitFor(() => expect(heard).toHaveLength(4));
    expect(heard.map(([id, user]) => `${id} ${user}`)).toEqual([
      'middleware ada',
      'ada ada',
      'middleware bob',
      'bob bob',
    ]);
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
