import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { isPending } from './support/gate.js';
import { EVENT, setUp } from './support/set-up.js';

const boom = new Error('boom');

/** Each leaves the dispatcher's next dispatch of the event on another path. */
const PATHS = {
  'the fast path': () => {},
  'generated code': (events) => {
    for (let run = 0; run < 1000; run++) events.dispatchSync(EVENT);
  },
  'the engine': (events) => events.on(EVENT, () => {}, { once: true, priority: -1 }),
};

function deepFreeze(value) {
  for (const key of Reflect.ownKeys(value)) if (Object(value[key]) === value[key]) deepFreeze(value[key]);
  Object.freeze(value);
}

// biome-ignore-start lint/suspicious/noThenProperty: broken thenables are the point
const BROKEN = {
  'a proxy of a promise': () => new Proxy(Promise.resolve(), {}),
  'a thenable whose then throws': () => ({ then: () => expect.unreachable() }),
  'an object whose then cannot be read': () => Object.defineProperty({}, 'then', { get: () => expect.unreachable() }),
  'a promise whose constructor cannot be read': () =>
    Object.defineProperty(Promise.resolve(), 'constructor', { get: () => expect.unreachable() }),
};
// biome-ignore-end lint/suspicious/noThenProperty: broken thenables are the point

describe.each(Object.entries(PATHS))('on %s', (_, choosePath) => {
  /** Two listeners that do nothing until they are dispatched a function. */
  function setUpPath() {
    const kit = setUp({ errorPolicy: 'report' });
    kit.events.on(EVENT, (act, context) => act?.(context), { name: 'first' });
    kit.events.on(EVENT, (act) => act && kit.ran.push('second'), { filter: (act) => act?.name !== 'skipped' });
    choosePath(kit.events);
    return kit;
  }

  it.each(Object.entries(BROKEN))('%s is its listener’s failure, and drain goes on', async (_, make) => {
    const { events, ran, reported } = setUpPath();
    await events.dispatch(EVENT, make);
    expect([ran, reported]).toMatchObject([['second'], [{ listener: 'first' }]]);
    expect(await isPending(events.drain())).toBe(false);
  });

  it('a thrown value that cannot be looked at is reported as it is', async () => {
    const { events, ran, reported } = setUpPath();
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    await events.dispatch(EVENT, () => Promise.reject(proxy));
    expect([ran, reported[0].error === proxy]).toEqual([['second'], true]);
  });

  it('a filter that says no skips its listener', () => {
    const { events, ran } = setUpPath();
    events.dispatchSync(EVENT, function skipped() {});
    expect(ran).toEqual([]);
  });

  it('an interceptor that comes in mid-dispatch sees none of it', async () => {
    const { events, ran } = setUpPath();
    const hook = vi.fn((_, proceed) => proceed());
    const running = events.dispatch(EVENT, () => Promise.reject(boom));
    events.use({ dispatch: hook, deliver: hook });
    await running;
    expect([ran, hook.mock.calls]).toEqual([['second'], []]);
  });

  it('the context is logged with its id, and with nothing private', () => {
    const { events } = setUpPath();
    let kept: { id: string };
    events.dispatchSync(EVENT, (context) => {
      kept = context;
    });
    const logged = JSON.parse(JSON.stringify(kept));
    expect(logged).toEqual({ event: EVENT, id: kept.id, attempt: 1 });
    expect(inspect(kept)).toBe(inspect(logged));
  });

  it('a frozen context changes nothing, and still has an id and stops the event', () => {
    const { events, ran, reported } = setUpPath();
    expect(events.dispatchSync(EVENT, deepFreeze)).toEqual({ stopped: false });
    const stop = (context) => {
      deepFreeze(context);
      expect(context.id).toHaveLength(36);
      context.stopPropagation();
    };
    expect(events.dispatchSync(EVENT, stop)).toEqual({ stopped: true });
    expect([ran, reported]).toEqual([['second'], []]);
  });
});
