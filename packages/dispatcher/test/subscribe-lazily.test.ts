import { expect, it, vi } from 'vitest';
import { Dispatcher, defineEvent } from '../src/index.js';

const Placed = defineEvent('placed');

it.each([
  ['dispatch', (events) => events.dispatch(Placed)],
  ['dispatchSync', (events) => events.dispatchSync(Placed)],
  ['dispatchAll', (events) => events.dispatchAll([Placed.with()])],
  ['listeners', (events) => events.listeners()],
  ['hasListeners', (events) => events.hasListeners('other')],
])('%s calls the function until it is done, also for a route that was in use', async (_, use) => {
  const events = new Dispatcher();
  await use(events);
  const subscribe = vi.fn(() => events.listeners() && subscribe.mock.calls.length > 1);
  events.subscribeLazily(subscribe);
  for (const _ of [1, 2, 3]) await use(events);
  expect(subscribe).toHaveBeenCalledTimes(2);
});

it('fails the dispatch with what the function throws, and asks it again', async () => {
  const events = new Dispatcher();
  const listener = vi.fn();
  const subscribe = vi.fn(() => Boolean(events.on(Placed, listener)));
  events.subscribeLazily(subscribe.mockImplementationOnce(() => expect.fail('too early')));
  await expect(events.dispatch(Placed)).rejects.toThrow('too early');
  await events.dispatch(Placed);
  expect(listener).toHaveBeenCalledTimes(1);
});
