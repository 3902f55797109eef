import { Dispatcher, defineEvent, type EventContext } from '@tidings/dispatcher';
import { afterEach, expect, it, vi } from 'vitest';
import { nextTurn } from './support/gate.js';
import { DEFERRED, provoke } from './support/later.js';

afterEach(() => void vi.useRealTimers());

/** Keeps the context of each event. */
function watched(options = {}) {
  const events = new Dispatcher({ metadata: true, ...options });
  const seen: Record<string, EventContext> = {};
  events.on('**', (_, context) => Object.assign(seen, { [context.event]: context }), { priority: 1 });
  return { events, seen };
}

it.each(['inline', ...DEFERRED] as const)('links a chain through an %s listener that awaits', async (delivery) => {
  const { events, seen } = watched();
  const own = [];
  events.on('a', () => events.dispatch('b'));
  events.on('b', (_, context) => own.push(context) && nextTurn().then(() => events.dispatch('c')), {
    delivery,
    timeoutMs: 60_000,
  });
  await provoke(events, delivery, () => events.dispatch('a'));
  const { a, b, c } = seen;
  expect([a, b, c].map(({ causationId, correlationId }) => [causationId, correlationId])).toEqual([
    [undefined, a.id],
    [a.id, a.id],
    [b.id, a.id],
  ]);
  expect(JSON.stringify(own)).toBe(JSON.stringify([b]));
});

it('keeps concurrent chains apart, and starts a new one after a dispatch has ended', async () => {
  const events = new Dispatcher({ metadata: true });
  const wrong = [];
  events.on('a', (_, { id }) => nextTurn().then(() => events.dispatch('b', id)));
  events.on('b', (id, { causationId, correlationId }) => wrong.push(causationId !== id || correlationId !== id));
  await Promise.all(Array.from({ length: 2000 }, () => events.dispatch('a')));
  await events.dispatch('a');
  expect([wrong.length, wrong.includes(true)]).toEqual([2001, false]);
});

it('dates an event at its dispatch or its recording, and no listener can change that', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1000 });
  const { events, seen } = watched();
  const Recorded = defineEvent('recorded');
  const recorded = Recorded.with();
  vi.setSystemTime(2000);
  events.on('now', (_, { occurredAt }) => occurredAt?.setTime(0));
  await events.dispatchAll([recorded]);
  events.dispatchSync('now');
  expect([seen.recorded.occurredAt, seen.now.occurredAt]).toEqual([new Date(1000), new Date(2000)]);
  expect(recorded).toEqual(Recorded.with());
});

it('has none without the option', async () => {
  const { events, seen } = watched({ metadata: false });
  events.on('a', () => events.dispatch('b'));
  await events.dispatch('a');
  expect([seen.b.occurredAt, seen.b.causationId, seen.b.correlationId]).toEqual([undefined, undefined, undefined]);
  expect(() => events.withCorrelationId('r-1', () => {})).toThrow(/needs new Dispatcher\({ metadata: true }\)/);
});

it.each([['r-1'], [['r-1', 'r-2']]])('takes the correlation id %j from a request', async (header) => {
  const { events, seen } = watched();
  events.on('a', () => events.dispatch('b'), { delivery: 'background' });
  await events.unitOfWork(() => events.withCorrelationId(header, () => events.dispatch('a')));
  await events.drain();
  expect(seen).toMatchObject({
    a: { correlationId: 'r-1', causationId: undefined },
    b: { correlationId: 'r-1', causationId: seen.a.id },
  });
});

it.each([undefined, null, ''])('starts a chain of its own for the header %j', (header) => {
  const { events, seen } = watched();
  events.withCorrelationId(header, () => events.dispatchSync('a'));
  expect(seen.a.correlationId).toBe(seen.a.id);
});

it('does not chain the requests of a server that a listener has started', async () => {
  const { events, seen } = watched();
  events.on('started', () => events.responseScope({ request: {} }).run(() => events.dispatch('a')));
  await events.dispatch('started');
  expect(seen.a).toMatchObject({ correlationId: seen.a.id, causationId: undefined });
});

it.each(['inline', 'afterCommit'] as const)(
  "puts onError's alarm in the chain of a failed %s listener",
  async (delivery) => {
    const { events, seen } = watched({ errorPolicy: 'report', onError: () => events.dispatch('alarm') });
    events.on('a', () => Promise.reject('no'), { delivery });
    await events.unitOfWork(() => events.dispatch('a'));
    expect(seen.alarm).toMatchObject({ causationId: seen.a.id, correlationId: seen.a.id });
  },
);

it('links what a filter dispatches, and the alarm for a promise that dispatchSync refused', async () => {
  const { events, seen } = watched({ onError: () => events.dispatch('alarm') });
  events.on('a', () => Promise.reject('no'), { filter: () => !!events.dispatchSync('filtered') });
  expect(() => events.dispatchSync('a')).toThrow(/cannot wait/);
  await nextTurn();
  const link = { causationId: seen.a.id, correlationId: seen.a.id };
  expect(seen).toMatchObject({ filtered: link, alarm: link });
});

it('follows a chain into another dispatcher, also through one without metadata', async () => {
  const [first, between, last] = [watched(), watched({ metadata: false }), watched()];
  first.events.on('a', () => between.events.dispatch('b'));
  between.events.on('b', () => last.events.dispatch('c'));
  await first.events.dispatch('a');
  expect(last.seen.c).toMatchObject({ causationId: first.seen.a.id, correlationId: first.seen.a.id });
});
