import { AsyncListenerError, CycleError, Dispatcher } from '@tidings/dispatcher';
import { describe, expect, it, vi } from 'vitest';
import { rejectionOf, throwing } from '../support/errors.js';
import { gate, nextTurn } from '../support/gate.js';
import { rollBack, roomIn } from '../support/later.js';

function setUp(options = {}, listener = vi.fn()) {
  const onError = vi.fn();
  const events = new Dispatcher({ onError, maxDeferred: 5, ...options });
  const kept = [];
  const store = {
    book: ({ dispatch, listener }, trail) => ({ ...dispatch, listener: listener.name, trail, attempt: 1 }),
    keep: vi.fn(async (jobs) => void kept.push(...jobs)),
  };
  const link = events.attachStore(store);
  events.on('a', listener, { name: 'mail', delivery: 'durable' });
  const settled = [];
  events.use({ book: () => ({ settle: ({ listener }, { status }) => settled.push(`${listener.name} ${status}`) }) });
  return { events, store, link, kept, settled, listener, onError };
}

describe('a dispatch to a durable listener', () => {
  it('resolves only once the store has it, and does not run it', async () => {
    const { events, store, listener, settled } = setUp();
    const writing = gate();
    store.keep.mockReturnValue(writing.passed);
    const done = vi.fn();
    const waits = [events.dispatch('a').then(done), events.drain().then(done)];
    await nextTurn();
    expect(done).not.toHaveBeenCalled();
    writing.open();
    await Promise.all(waits);
    expect([settled, listener.mock.calls]).toEqual([['mail stored'], []]);
  });

  it('fails with the store, and then drops its other bookings', async () => {
    const { events, store, settled } = setUp();
    events.on('a', () => {}, { name: 'index', delivery: 'afterCommit' });
    store.keep.mockRejectedValue('down');
    expect(await rejectionOf(events.dispatch('a'))).toBe('down');
    expect(settled).toEqual(['mail dropped', 'index dropped']);
    expect(await roomIn(events)).toBe(5);
  });

  it('hands over nothing when it is cut short, and everything when failures were only collected', async () => {
    for (const [errorPolicy, count] of [
      ['throw', 0],
      ['collect', 1],
    ]) {
      const { events, kept } = setUp({ errorPolicy });
      events.on('a', throwing(new Error('boom')));
      await rejectionOf(events.dispatch('a'));
      expect(kept).toHaveLength(count);
    }
  });

  it('shows the store which unit it was in', async () => {
    const { events, kept, settled } = setUp();
    await events.unitOfWork(async () => {
      await rollBack(events, () => events.dispatch('a'));
      await events.dispatch('a');
    });
    expect(kept.map(({ unit }) => unit.rolledBack)).toEqual([true, false]);
    expect(kept[0].unit.parent).toBe(kept[1].unit);
    expect(settled).toEqual(['mail dropped', 'mail stored']);
  });

  it('is refused by dispatchSync, and once the store is detached, before any listener runs', async () => {
    const { events, link } = setUp();
    const first = vi.fn();
    events.on('a', first, { priority: 1 });
    expect(() => events.dispatchSync('a')).toThrow(AsyncListenerError);
    link.detach();
    expect(await rejectionOf(events.dispatch('a'))).toMatchObject({ code: 'TIDINGS_NO_OUTBOX' });
    expect(first).not.toHaveBeenCalled();
  });
});

it('takes one store at a time, and each durable name once', () => {
  const { events, store } = setUp();
  expect(() => events.attachStore(store)).toThrow('open outbox');
  const off = events.on('b', () => {}, { name: 'sms', delivery: 'durable' });
  expect(() => events.on('c', () => {}, { name: 'sms', delivery: 'durable' })).toThrow(/"sms".*unique/);
  off();
  events.on('c', () => {}, { name: 'sms', delivery: 'durable' });
  expect(events.listeners('c')).toHaveLength(1);
});

describe('a stored delivery', () => {
  it('runs through the interceptors, with its id and attempt', async () => {
    const { events, link, kept, listener } = setUp();
    await events.dispatch('a', 7);
    const seen = [];
    events.use({ deliver: ({ dispatch }, proceed) => proceed(({ status }) => seen.push([dispatch.id, status])) });
    await link.deliver({ ...kept[0], attempt: 3 });
    const [[payload, { event, id, attempt }]] = listener.mock.calls;
    expect([payload, event, id, attempt, seen]).toEqual([7, 'a', kept[0].id, 3, [[kept[0].id, 'ran']]]);
  });

  it('brings back the headers that a hook gave its dispatch, anew for each attempt', async () => {
    const { events, link, kept } = setUp();
    const seen = [];
    events.use({
      dispatch({ headers }, proceed) {
        if (headers) headers.tenant = 'acme';
        proceed();
      },
      deliver({ dispatch: { headers } }, proceed) {
        seen.push(headers && { ...headers });
        if (headers) headers.tenant = 'changed';
        proceed();
      },
    });
    events.on('inline only', () => {});
    await events.dispatch('inline only');
    await events.dispatch('a');
    await link.deliver(kept[0]);
    await link.deliver({ ...kept[0], attempt: 2 });
    expect(seen).toEqual([undefined, { tenant: 'acme' }, { tenant: 'acme' }]);
  });

  it('tells both onError and the store of a failure', async () => {
    const { events, link, kept, onError } = setUp({}, vi.fn().mockRejectedValue('boom'));
    await events.dispatch('a');
    expect(await rejectionOf(link.deliver(kept[0]))).toBe('boom');
    expect(onError.mock.calls).toEqual([['boom', { event: 'a', listener: 'mail' }]]);
  });

  it('keeps its dispatch’s depth, so a loop through storage ends', async () => {
    const { events, link, kept, listener } = setUp({ maxDepth: 3 });
    listener.mockImplementation(() => events.dispatch('a'));
    await events.dispatch('a');
    await link.deliver(kept[0]);
    await link.deliver(kept[1]);
    expect(await rejectionOf(link.deliver(kept[2]))).toBeInstanceOf(CycleError);
  });
});
