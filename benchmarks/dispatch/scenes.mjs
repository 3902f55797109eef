// A scene sets one library up for one workload, and returns a batch to time with the sum that it must produce.
import { BATCH, makeListener, makeOrders, oneTo, seededRandom, sumOf, total } from './fixtures.mjs';
import { importTidings, LIBRARIES } from './libraries.mjs';

const orders = makeOrders();

export function repeat(dispatch, event, weight) {
  const batch = () => {
    for (let index = 0; index < BATCH; index++) dispatch(event, orders[index]);
  };
  return { batch, sum: sumOf(orders, () => weight) };
}

export function repeatAwaited(dispatch, event, weight) {
  const batch = async () => {
    for (let index = 0; index < BATCH; index++) await dispatch(event, orders[index]);
  };
  return { batch, sum: sumOf(orders, () => weight) };
}

/** Leaves 120 dispatches waiting for good, as the requests of a busy service do. The event has no listeners yet. */
export function keepBusy({ on, dispatch }, event) {
  const off = on(event, () => new Promise(() => {}));
  for (let count = 0; count < 120; count++) void dispatch(event, orders[0]);
  off();
}

async function listenTo(library, count, options = {}) {
  const { define, on, dispatch } = await LIBRARIES[library](options);
  const event = define('order.placed');
  if (options.busy) keepBusy({ on, dispatch }, event);
  for (const weight of oneTo(count)) on(event, makeListener(weight, options));
  return { event, on, dispatch, weight: total(oneTo(count)) };
}

export async function oneEvent(library, count, options = {}) {
  const { event, dispatch, weight } = await listenTo(library, count, options);
  return (options.awaits ? repeatAwaited : repeat)(dispatch, event, weight);
}

/** The same orders as instances of an event class, or as the payloads of a definition. */
export async function instances(library) {
  const { events, define, on } = await LIBRARIES.Tidings({});
  class OrderPlaced {
    constructor({ total }) {
      this.total = total;
    }
  }
  const event = library === 'Tidings' ? OrderPlaced : define('order.placed');
  for (const weight of oneTo(3)) on(event, makeListener(weight));
  const made = orders.map((order) => new OrderPlaced(order));
  const dispatch =
    library === 'Tidings' ? (order) => events.dispatchSync(order) : (order) => events.dispatchSync(event, order);
  const batch = () => {
    for (let index = 0; index < BATCH; index++) dispatch(made[index]);
  };
  return { batch, sum: sumOf(orders, () => 6) };
}

export async function churn(library) {
  const { event, on, dispatch, weight } = await listenTo(library, 10);
  const visitor = makeListener(11);
  return repeat(
    (event, order) => {
      const off = on(event, visitor);
      dispatch(event, order);
      off();
    },
    event,
    weight + 11,
  );
}

/** 1,200 events in 100 areas. Each pattern listener hears one area. */
export async function manyEvents(library, patterns) {
  const { define, on, dispatch } = await LIBRARIES[library]({ wildcard: patterns > 0 });
  const random = seededRandom(2);
  // Through a property key, so that names are interned as literals in a program are.
  const intern = (name) => Object.keys({ [name]: 0 })[0];
  const events = Array.from({ length: 1200 }, (_, index) => define(intern(`area${index % 100}.event${index}`)));
  const weights = events.map(() => 0);
  for (const weight of oneTo(2000)) {
    const index = weight <= events.length ? weight - 1 : random(events.length);
    on(events[index], makeListener(weight));
    weights[index] += weight;
  }
  for (let area = 0; area < patterns; area++) {
    on(`area${area}.*`, makeListener(3000 + area));
    for (let index = area; index < events.length; index += 100) weights[index] += 3000 + area;
  }
  const picks = orders.map(() => random(events.length));
  const picked = picks.map((index) => events[index]);
  const batch = () => {
    for (let index = 0; index < BATCH; index++) dispatch(picked[index], orders[index]);
  };
  return { batch, sum: sumOf(orders, (index) => weights[picks[index]]) };
}

function deepFreeze(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) value.forEach(deepFreeze);
  else for (const key in value) deepFreeze(value[key]);
  return Object.freeze(value);
}

export async function validated(library, { compiled = false } = {}) {
  const { z } = await import('zod');
  const schema = z.object({
    orderId: z.string(),
    total: z.number(),
    customer: z.object({ id: z.string(), vip: z.boolean() }),
    lines: z.array(z.object({ sku: z.string(), qty: z.number().int().positive(), price: z.number() })),
  });
  const parser = compiled ? z.compile(schema, { strict: true }) : schema;
  if (library !== 'Tidings') {
    const { event, dispatch, weight } = await listenTo('node:events', 3);
    return repeat((event, order) => dispatch(event, deepFreeze(parser.parse(order))), event, weight);
  }
  const { on, dispatch } = await LIBRARIES.Tidings({});
  const event = (await importTidings('validation')).validatedEvent('order.placed', parser);
  for (const weight of oneTo(3)) on(event, makeListener(weight));
  return repeat(dispatch, event, 6);
}

function decoratedClasses(decorator, markClass) {
  return oneTo(3).map((weight) => {
    const type = new Function(`return class Handler${weight} {}`)();
    type.prototype.handle = makeListener(weight, { awaits: true });
    Reflect.defineProperty(type.prototype, 'handle', {
      ...Reflect.decorate(
        [decorator],
        type.prototype,
        'handle',
        Object.getOwnPropertyDescriptor(type.prototype, 'handle'),
      ),
    });
    markClass(type);
    return type;
  });
}

export async function decorated(library) {
  await import('reflect-metadata');
  if (library === 'Tidings') {
    const { On, registerListeners } = await importTidings('di');
    const { singleton } = await import('tsyringe');
    const { events, define, dispatch } = await LIBRARIES.Tidings({ awaits: true });
    const event = define('order.placed');
    registerListeners(events, decoratedClasses(On(event), singleton()));
    return repeatAwaited(dispatch, event, 6);
  }
  const { Injectable, Module } = await import('@nestjs/common');
  const { NestFactory } = await import('@nestjs/core');
  const { EventEmitter2, EventEmitterModule, OnEvent } = await import('@nestjs/event-emitter');
  class App {}
  Module({
    imports: [EventEmitterModule.forRoot()],
    providers: decoratedClasses(OnEvent('order.placed'), Injectable()),
  })(App);
  const events = (await NestFactory.createApplicationContext(App, { logger: false })).get(EventEmitter2);
  return repeatAwaited((name, order) => events.emitAsync(name, order), 'order.placed', 6);
}
