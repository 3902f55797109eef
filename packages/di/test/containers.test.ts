import 'reflect-metadata';
import { Dispatcher } from '@tidings/dispatcher';
import { container as globalContainer, inject, injectable, Lifecycle } from 'tsyringe';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { On, registerListeners, withChildContainer } from '../src/index.js';

let events: Dispatcher;
let container: typeof globalContainer;
let onError: ReturnType<typeof vi.fn>;

beforeEach(() => {
  onError = vi.fn();
  events = new Dispatcher({ onError });
  container = globalContainer.createChildContainer();
});

class Audit {
  @On('ping') note(heard) {
    heard?.push(this);
  }
}

class Billing {
  @On('pong') note() {}
}

const inChild = (work) => withChildContainer(events, work, { container });

/** The container, as a tsyringe with other private parts would have it. */
const withParts = (parts) =>
  new Proxy(container, {
    get(target, key) {
      if (Object.hasOwn(parts, key)) return parts[key];
      return typeof target[key] === 'function' ? target[key].bind(target) : target[key];
    },
  });

describe('a singleton listener', () => {
  it('is asked of the container only until it is built', () => {
    container.registerSingleton(Audit);
    registerListeners(events, [Audit], { container });
    const resolve = vi.spyOn(container, 'resolve');
    const heard = [];
    for (let count = 0; count < 3; count++) events.dispatchSync('ping', heard);
    expect(resolve).toHaveBeenCalledOnce();
    expect(heard.filter((instance) => instance === heard[0])).toHaveLength(3);
  });

  it.each([
    { _registry: undefined },
    { _registry: {} },
    { interceptors: undefined },
    { interceptors: {} },
    { interceptors: { preResolution: {} } },
    { interceptors: { preResolution: { _registryMap: new Map() } } },
    { interceptors: { preResolution: { _registryMap: new Map([[Audit, []]]) } } },
    { interceptors: { preResolution: { _registryMap: new Map([[Audit, []]]) }, postResolution: {} } },
    { getRegistration: undefined },
  ])('is resolved the public way from a container with other private parts (%#)', (parts) => {
    container.registerSingleton(Audit);
    registerListeners(events, [Audit], { container: withParts(parts) });
    const heard = [];
    events.dispatchSync('ping', heard);
    expect(heard[0]).toBe(container.resolve(Audit));
  });
});

describe('withChildContainer', () => {
  it.each([
    { resolveRegistration: undefined },
    { getRegistration: undefined },
    { _registry: undefined },
    { _registry: {} },
    { disposables: [] },
  ])('refuses a container that it could not keep requests apart in: %o', async (parts) => {
    const work = vi.fn();
    await expect(withChildContainer(events, work, { container: withParts(parts) })).rejects.toThrow(/tsyringe/);
    expect(work).not.toHaveBeenCalled();
  });

  it('leaves a child that refuses to resolve', async () => {
    const child = await inChild((child) => child);
    expect(() => child.resolve(Audit)).toThrow('disposed');
  });

  it('adds one interceptor, however many requests there are', async () => {
    const use = vi.spyOn(events, 'use');
    for (let count = 0; count < 3; count++) await inChild(() => {});
    expect(use).toHaveBeenCalledOnce();
  });

  it('reports a failing disposer whose class has no name', async () => {
    const error = new Error('stuck');
    const [nameless] = [
      class {
        dispose() {
          throw error;
        }
      },
    ];
    await inChild((child) => child.resolve(nameless));
    expect(onError.mock.calls).toEqual([[error, { event: '**', listener: 'anonymous.dispose' }]]);
  });

  it('resolves a listener that is registered on an outer child from the inner one', async () => {
    const [heard, inner] = [[], new Audit()];
    await inChild(async (outer) => {
      registerListeners(events, [Audit], { container: outer });
      await withChildContainer(events, (child) => {
        child.registerInstance(Audit, inner);
        return events.dispatch('ping', heard);
      });
    });
    expect(heard[0]).toBe(inner);
  });

  it("does not take another dispatcher's child for the parent", async () => {
    const seen = await inChild((child) => {
      child.registerInstance('user', 'ada');
      return withChildContainer(new Dispatcher(), (other) => other.isRegistered('user', true));
    });
    expect(seen).toBe(false);
  });

  it('shares a resolution-scoped instance within one resolution', async () => {
    @injectable()
    class Pair {
      constructor(
        @inject(Audit) readonly one: Audit,
        @inject(Audit) readonly other: Audit,
      ) {}
    }
    container.register(Audit, Audit, { lifecycle: Lifecycle.ResolutionScoped });
    const [first, second] = await inChild((child) => [child.resolve(Pair), child.resolve(Pair)]);
    expect(first.one).toBe(first.other);
    expect(first.one).not.toBe(second.one);
  });

  it("defaults to the listeners' container while one of them is left", async () => {
    container.registerInstance('shop', 'north');
    const off = registerListeners(events, [Audit], { container });
    registerListeners(events, [Billing], { container });
    registerListeners(events, [], { container: globalContainer.createChildContainer() });
    off();
    expect(await withChildContainer(events, (child) => child.resolve('shop'))).toBe('north');
  });
});

it.each([undefined, null])(
  '%o in place of the dispatcher is refused with the name of what belongs there',
  async (none) => {
    expect(() => registerListeners(none, [Audit])).toThrow('Dispatcher');
    await expect(withChildContainer(none, () => {})).rejects.toThrow('Dispatcher');
  },
);
