import 'reflect-metadata';
import { Dispatcher } from '@tidings/dispatcher';
import { container as globalContainer, inject, injectable, singleton } from 'tsyringe';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { On, registerListeners, requestContainer, withChildContainer } from '../src/index.js';

let events: Dispatcher;
let container: typeof globalContainer;
let heard: unknown[];

beforeEach(() => {
  events = new Dispatcher();
  container = globalContainer.createChildContainer();
  heard = [];
});

class Audit {
  @On('order.placed') note(payload) {
    heard.push(payload);
  }
}

@injectable()
class Checkout {
  constructor(@inject(Dispatcher) readonly events: Dispatcher) {}
}

const coded = (code: string, text: string) => ({ code, message: expect.stringContaining(text) });

describe('the Dispatcher token', () => {
  const refused = coded('TIDINGS_NOT_REGISTERED', 'registerListeners');

  it('refuses the events of a service that was resolved too early', async () => {
    const early = container.resolve(Checkout);
    registerListeners(events, [Audit], { container });
    await expect(early.events.dispatch('order.placed', 1)).rejects.toMatchObject(refused);
    expect(() => early.events.dispatchSync('order.placed', 1)).toThrow(/registerListeners/);
    expect(heard).toEqual([]);
  });

  it('reports a service that was resolved too early and has subscribed', () => {
    const onError = vi.fn();
    const early = container.resolve(Checkout);
    early.events.on('ping', () => {});
    registerListeners(new Dispatcher({ onError }), [Audit], { container });
    expect(onError.mock.calls).toMatchObject([[refused, {}]]);
  });

  it('survives clearInstances, and is refused after reset', async () => {
    registerListeners(events, [Audit], { container });
    container.clearInstances();
    await container.resolve(Checkout).events.dispatch('order.placed', 1);
    container.reset();
    await expect(container.resolve(Checkout).events.dispatch('order.placed', 2)).rejects.toMatchObject(refused);
    expect(heard).toEqual([1]);
  });

  it.each([
    ['given a listener', (made: Dispatcher) => made.on('order.placed', (payload) => heard.push(payload))],
    ['registered', (made: Dispatcher) => registerListeners(made, [Audit], { container })],
  ])('works on a dispatcher that the container made, once that is %s', async (_how, wire) => {
    container.registerSingleton(Dispatcher);
    const early = container.resolve(Checkout);
    wire(container.resolve(Dispatcher));
    await early.events.dispatch('order.placed', 1);
    expect(heard).toEqual([1]);
  });
});

describe('requestContainer', () => {
  it('throws outside a request and a child', () => {
    expect(() => requestContainer(events)).toThrow(
      expect.objectContaining(coded('TIDINGS_NO_REQUEST', 'afterResponse')),
    );
  });

  it("is the innermost child, or else the request's, which is disposed after the response's listeners", async () => {
    class Session {
      @On('order.placed', { delivery: 'afterResponse' }) note() {
        heard.push(requestContainer(events));
      }
      dispose() {
        heard.push('disposed');
      }
    }
    registerListeners(events, [Session], { container });
    const scope = events.responseScope();
    const own = scope.run(() => requestContainer(events));
    await scope.run(() => withChildContainer(events, (child) => expect(requestContainer(events)).toBe(child)));
    expect(scope.run(() => requestContainer(events))).toBe(own);

    await scope.run(() => events.dispatch('order.placed'));
    await scope.finish();
    await events.drain();
    expect(heard).toEqual([own, 'disposed']);
    expect(() => scope.run(() => requestContainer(events))).toThrow(/after its response had ended/);
  });
});

it("reports a child that was opened before the adapter and is another request's", async () => {
  const onError = vi.fn();
  events = new Dispatcher({ onError });
  const [first, second] = [events.responseScope({ request: {} }), events.responseScope({ request: {} })];
  await withChildContainer(events, (child) =>
    first.run(() => second.run(() => expect(requestContainer(events)).not.toBe(child))),
  );
  await Promise.all([first.finish(), second.finish()]);
  expect(onError.mock.calls.map(([error]) => error)).toMatchObject([
    coded('TIDINGS_FOREIGN_CONTEXT', 'AsyncResource.bind'),
  ]);
});

describe("the parent's afterResolution", () => {
  afterEach(() => globalContainer.reset());

  it('runs once for a singleton that a request is the first to need', async () => {
    @singleton()
    class Db {
      connections = 0;
    }
    globalContainer.afterResolution(Db, (_token, db) => void (db as Db).connections++, { frequency: 'Once' });

    @injectable()
    class Report {
      constructor(@inject(Db) readonly db: Db) {}

      @On('ping') note() {
        heard.push(this.db.connections);
      }
    }
    registerListeners(events, [Report]);
    await withChildContainer(events, () => events.dispatch('ping'));
    await events.dispatch('ping');
    expect(heard).toEqual([1, 1]);
  });
});

describe('resolve', () => {
  it.each([
    ['an instance', (type) => new type()],
    ['a promise', async (type) => new type()],
  ])('takes a function that gives %s, at each delivery', async (_what, build) => {
    const resolve = vi.fn(build);
    const unsubscribe = registerListeners(events, [Audit], { resolve });
    expect(resolve).not.toHaveBeenCalled();
    for (const payload of [1, 2]) await events.dispatch('order.placed', payload);
    unsubscribe();
    await events.dispatch('order.placed', 3);
    expect(heard).toEqual([1, 2]);
    expect(resolve.mock.calls).toEqual([[Audit], [Audit]]);
    expect(globalContainer.isRegistered(Dispatcher)).toBe(false);
  });

  it.each([
    ['throws', () => JSON.parse('')],
    ['rejects', () => Promise.reject(new Error('no binding'))],
    ['gives nothing', () => undefined],
    ['gives another object', () => ({})],
  ])('fails the listener by name if it %s', async (_what, resolve) => {
    registerListeners(events, [Audit], { resolve });
    await expect(events.dispatch('order.placed')).rejects.toMatchObject(
      coded('TIDINGS_UNRESOLVED_LISTENER', 'Audit.note'),
    );
  });

  it('cannot go with container', () => {
    expect(() => registerListeners(events, [Audit], { container, resolve: () => new Audit() })).toThrow(/not both/);
  });
});
