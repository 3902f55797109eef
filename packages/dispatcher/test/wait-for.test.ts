import { getEventListeners } from 'node:events';
import { expect, it } from 'vitest';
import { expectError, rejectionOf, throwing } from './support/errors.js';
import { EVENT, setUp } from './support/set-up.js';

const reason = new Error('gave up');

function waiting() {
  const kit = setUp();
  const controller = new AbortController();
  const { signal } = controller;
  const leftovers = () => [...kit.events.listeners(), ...getEventListeners(signal, 'abort')];
  return { ...kit, signal, abort: () => controller.abort(reason), leftovers };
}

it('subscribes inline at the call, and leaves with the first payload', async () => {
  const { events, signal, leftovers } = waiting();
  const next = events.waitFor(['other', 'order.*'], { signal });
  expect(events.listeners(EVENT)).toMatchObject([{ delivery: 'inline' }]);
  events.dispatchSync(EVENT, 1);
  expect(events.hasListeners()).toBe(false);
  events.dispatchSync('other', 2);
  expect(await next).toBe(1);
  expect(leftovers()).toEqual([]);
});

it('waits on while the filter says no', async () => {
  const { events } = waiting();
  const next = events.waitFor('**', { filter: (payload, { event }) => payload === 2 && event === EVENT });
  events.dispatchSync('other', 2);
  events.dispatchSync(EVENT, 1);
  expect(events.hasListeners()).toBe(true);
  events.dispatchSync(EVENT, 2);
  expect(await next).toBe(2);
});

it('rejects with the reason of an abort, even if the event follows at once', async () => {
  const { events, signal, abort, leftovers } = waiting();
  const next = events.waitFor(EVENT, { signal });
  abort();
  events.dispatchSync(EVENT);
  await expect(next).rejects.toBe(reason);
  expect(leftovers()).toEqual([]);
});

it('keeps an event that came just before the abort', async () => {
  const { events, signal, abort } = waiting();
  const next = events.waitFor(EVENT, { signal });
  events.dispatchSync(EVENT, 1);
  abort();
  expect(await next).toBe(1);
});

it('rejects if the signal is aborted already', async () => {
  const { events, signal, abort, leftovers } = waiting();
  abort();
  await expect(events.waitFor(EVENT, { signal })).rejects.toBe(reason);
  expect(leftovers()).toEqual([]);
});

it('rejects with the error of its filter, and spares the dispatch', async () => {
  const { events, signal, leftovers } = waiting();
  const next = events.waitFor(EVENT, { signal, filter: throwing(reason) });
  expect(events.dispatchSync(EVENT)).toEqual({ stopped: false });
  await expect(next).rejects.toBe(reason);
  expect(leftovers()).toEqual([]);
});

it('refuses an asynchronous filter', async () => {
  const { events, signal, leftovers } = waiting();
  const next = events.waitFor(EVENT, { signal, filter: (async () => false) as never });
  events.dispatchSync(EVENT);
  expectError(await rejectionOf(next), TypeError, 'filter');
  expect(leftovers()).toEqual([]);
});

it('refuses a wrong target, whatever the state of the signal', async () => {
  const { events, signal, abort, leftovers } = waiting();
  await expect(events.waitFor('a..b', { signal })).rejects.toThrow(TypeError);
  expect(leftovers()).toEqual([]);
  abort();
  await expect(events.waitFor('a..b', { signal })).rejects.toThrow(TypeError);
});
