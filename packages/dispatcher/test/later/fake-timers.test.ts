import { afterEach, expect, it, vi } from 'vitest';
import { EVENT, setUp } from '../support/set-up.js';

afterEach(() => vi.useRealTimers());

it.each(['background', 'afterResponse'] as const)('drain runs a %s listener under fake timers', async (delivery) => {
  const { events, add, ran } = setUp();
  add('mail', { delivery });
  vi.useFakeTimers();
  await events.dispatch(EVENT);
  await events.drain();
  expect(ran).toEqual(['mail']);
});

it('drain is not left hanging by a test that threw its fake timers away', async () => {
  const { events, add, ran } = setUp();
  add('mail', { delivery: 'background' });
  vi.useFakeTimers();
  events.dispatchSync(EVENT);
  vi.useRealTimers();
  await events.drain();
  expect(ran).toEqual(['mail']);
});

it('drain works when the timers were faked before Tidings was loaded', async () => {
  vi.useFakeTimers();
  vi.resetModules();
  const { Dispatcher } = await vi.importActual('../../src/dispatcher.js');
  const events = new Dispatcher();
  const listener = vi.fn();
  events.on(EVENT, listener, { delivery: 'background' });
  await events.dispatch(EVENT);
  await events.drain();
  expect(listener).toHaveBeenCalledOnce();
});

it('a test that advances its fake timers starts the listener itself, once', async () => {
  const { events, add, ran } = setUp();
  add('mail', { delivery: 'background' });
  vi.useFakeTimers();
  events.dispatchSync(EVENT);
  vi.runAllTimers();
  await undefined;
  expect(ran).toEqual(['mail']);
  await events.drain();
  expect(ran).toEqual(['mail']);
});

it('drain rejects on abort when queueMicrotask is faked too, as Jest does', async () => {
  const { events } = setUp();
  vi.useFakeTimers({ toFake: ['queueMicrotask'] });
  await expect(events.drain({ signal: AbortSignal.abort('late') })).rejects.toBe('late');
});
