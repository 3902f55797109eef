import { Controller, Inject, Injectable } from '@nestjs/common';
import { ExternalContextCreator, NestFactory } from '@nestjs/core';
import { EventPattern, Server } from '@nestjs/microservices';
import { Test } from '@nestjs/testing';
import { Dispatcher } from '@tidings/dispatcher';
import { Observable } from 'rxjs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { On, TidingsModule } from '../../src/nest.js';
import { appOf, heard, moduleOf, QUIET, start } from './support.js';

it('lets a custom transport await its handlers', async () => {
  @Controller()
  class Consumer {
    @EventPattern('job') take(message) {
      return `took ${message}`;
    }
  }
  const strategy = new (class extends Server {
    listen = (ready) => ready();
    close() {}
  })();
  const app = await NestFactory.createMicroservice(appOf({ controllers: [Consumer] }), { ...QUIET, strategy });
  onTestFinished(() => app.close());
  await app.listen();
  expect(await strategy.getHandlerByPattern('job')('one')).toBe('took one');
});

it.each([
  ['http', [{ id: 1 }]],
  ['http', []],
  ['graphql', ['root', {}, undefined]],
  ['rmq', ['text', null]],
])("leaves another library's handler of type %s alone, with the arguments %j", async (type, args) => {
  @Injectable()
  class Consumer {
    take(...given) {
      return given;
    }
  }
  const { app } = await start(appOf({ providers: [Consumer] }));
  const consumer = app.get(Consumer);
  const none = Array(5).fill(undefined);
  const result = await app.get(ExternalContextCreator).create(consumer, consumer.take, 'take', ...none, type)(...args);
  expect(result).not.toBeInstanceOf(Observable);
  expect(result).toEqual(args);
});

it('changes no method of the dispatcher, so a spy outlasts init', async () => {
  const testing = await Test.createTestingModule({ imports: [appOf()] }).compile();
  const events = testing.get(Dispatcher);
  expect(Object.keys(events)).toEqual([]);
  const spy = vi.spyOn(events, 'dispatch').mockResolvedValue(undefined);
  await testing.init();
  await events.dispatch('now');
  expect([spy.mock.calls, heard]).toEqual([[['now']], []]);
});

it('runs each listener once when the instances are proxied, and another module dispatches first', async () => {
  @Injectable()
  class Seeder {
    constructor(@Inject(Dispatcher) private events: Dispatcher) {}

    onModuleInit() {
      return this.events.dispatch('now', 'seed');
    }
  }
  const bound = (target, key) =>
    typeof target[key] === 'function' && key !== 'constructor' ? target[key].bind(target) : target[key];
  const instanceDecorator = (instance) =>
    instance instanceof Dispatcher ? new Proxy(instance, { get: bound }) : instance;
  const seeds = { global: true, module: class Seeds {}, providers: [Seeder] };
  const { events } = await start(moduleOf({ imports: [seeds, appOf()] }), { instrument: { instanceDecorator } });
  await events.dispatch('now', 'later');
  expect(heard.map(({ payload }) => payload)).toEqual(['seed', 'later']);
});

it.each([
  ['a value by a factory', (builder) => builder.overrideProvider('config').useFactory({ factory: () => 2 })],
  ['a value by a class', (builder) => builder.overrideProvider('config').useClass(class {})],
  ['the dispatcher by another', (builder) => builder.overrideProvider(Dispatcher).useValue(new Dispatcher())],
])('dispatches in a testing module that is not initialised, and overrides %s', async (_, override) => {
  const imports = [appOf({ providers: [{ provide: 'config', useValue: 1 }] })];
  const testing = await override(Test.createTestingModule({ imports })).compile();
  await testing.get(Dispatcher).dispatch('now');
  expect(heard).toHaveLength(1);
});

it('looks through the providers once', async () => {
  let looks = 0;
  const watched = {
    get constructor() {
      looks++;
      return Object;
    },
  };
  const imports = [appOf({ providers: [{ provide: 'watched', useValue: watched }] })];
  const events = (await Test.createTestingModule({ imports }).compile()).get(Dispatcher);
  looks = 0;
  for (const event of ['a', 'b', 'c']) await events.dispatch(event);
  expect(looks).toBe(1);
});

it("has a base class's listener hear the very first instance", async () => {
  class OrderEvent {}
  class Placed extends OrderEvent {
    static readonly eventName = 'placed';
  }
  const note = vi.fn();
  class Orders {
    @On(OrderEvent) note(event) {
      note(event);
    }
  }
  const testing = await Test.createTestingModule({ imports: [TidingsModule.forRoot()], providers: [Orders] }).compile();
  await testing.get(Dispatcher).dispatch('placed', new Placed());
  expect(note.mock.calls).toEqual([[expect.any(Placed)]]);
});
