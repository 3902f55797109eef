import { getEventListeners } from 'node:events';
import { defineEvent, OrderingError, type Subscribe } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, throwing, thrownBy } from './support/errors.js';
import { gate, nextTurn } from './support/gate.js';
import { EVENT, setUp, WAYS } from './support/set-up.js';

const boom = new Error('boom');

describe.each(WAYS)('under $way', ({ send }) => {
  describe.each([EVENT, 'order.*'])('a listener of %s', (target) => {
    it('misses the dispatch during which it was added, but not one nested in it', async () => {
      const { events, add, note, ran } = setUp();
      add('adds', { once: true }, () => {
        events.on(target, note('added'), { priority: -1 });
        events.dispatchSync(EVENT);
      });
      add('other');
      await send(events);
      expect(ran).toEqual(['adds', 'other', 'added', 'other']);
    });

    it('is skipped, filter and all, when removed before its turn', async () => {
      const { events, add, note, ran } = setUp();
      add('removes', {}, () => off());
      const off = events.on(target, note('removed'), { filter: () => ran.push('filter') > 0 });
      add('last');
      await send(events);
      expect(ran).toEqual(['removes', 'last']);
    });

    it('skips nobody by removing itself', async () => {
      const { events, add, note, ran } = setUp();
      const off: () => void = events.on(
        target,
        note('a', () => off()),
      );
      add('b');
      await send(events);
      await send(events);
      expect(ran).toEqual(['a', 'b', 'b']);
    });

    it('runs twice when subscribed twice, and each Unsubscribe undoes only its own', async () => {
      const { events, note, ran } = setUp();
      const listener = note('a');
      const off = events.on(target, listener);
      events.on(target, listener);
      await send(events);
      expect(ran).toHaveLength(2);
      off();
      off();
      await send(events);
      expect(ran).toHaveLength(3);
      expect(events.hasListeners()).toBe(true);
    });

    it('is removed by disposal', async () => {
      const { events, note, ran } = setUp();
      {
        using _subscription = events.on(target, note('a'));
        await send(events);
      }
      await send(events);
      expect(ran).toEqual(['a']);
    });
  });

  describe('once', () => {
    it('runs once for all its targets, under re-entry too', async () => {
      const { events, note, ran } = setUp();
      events.once(
        [EVENT, 'other'],
        note('once', () => events.dispatchSync(EVENT)),
      );
      await send(events);
      await send(events, 'other');
      expect(ran).toEqual(['once']);
      expect(events.hasListeners()).toBe(false);
    });

    it('runs once when an earlier listener, or its own filter, dispatches again', async () => {
      const again = (nested: unknown) => !!(nested || kit.events.dispatchSync(EVENT, true));
      let kit = setUp();
      kit.add('earlier', {}, again);
      kit.add('once', { once: true });
      await send(kit.events);
      expect(kit.ran).toEqual(['earlier', 'earlier', 'once']);

      kit = setUp();
      kit.add('once', { once: true, filter: again });
      await send(kit.events);
      expect(kit.ran).toEqual(['once']);
    });

    it('is not used up by a filter that says no, nor by a stop', async () => {
      const { events, add } = setUp();
      const heard: unknown[] = [];
      add('stops', {}, (payload, context) => payload === 2 && context.stopPropagation());
      events.once(EVENT, (payload) => heard.push(payload), { filter: (payload) => payload !== 1 });
      for (const payload of [1, 2, 3, 4]) await send(events, EVENT, payload);
      expect(heard).toEqual([3]);
    });

    it('is used up by a run that fails', async () => {
      const { events } = setUp();
      events.once(EVENT, throwing(boom));
      await expect(send(events)).rejects.toBe(boom);
      await expect(send(events)).resolves.toEqual({ stopped: false });
    });
  });

  describe('a signal', () => {
    it('removes its listeners on abort, even during a dispatch', async () => {
      const { events, add, ran, names } = setUp();
      const controller = new AbortController();
      add('aborts', { signal: controller.signal }, () => controller.abort());
      add('never', { signal: controller.signal });
      await send(events);
      expect([ran, names(), getEventListeners(controller.signal, 'abort')]).toEqual([['aborts'], [], []]);
    });

    it('subscribes nothing if it is aborted already', async () => {
      const { events, add, ran, names } = setUp();
      const signal = AbortSignal.abort();
      const off = add('never', { signal });
      await send(events);
      expect([ran, names(), getEventListeners(signal, 'abort')]).toEqual([[], [], []]);
      off();
    });

    it('is let go on every way out', async () => {
      const { events, add, note } = setUp();
      const { signal } = new AbortController();
      const off = add('unsubscribed', { signal });
      add('once', { signal, once: true });
      const offGroup = events.addSubscriber({ subscribe: (on) => on(EVENT, note('grouped'), { signal }) });
      expect(() => add('refused', { signal, before: 'once', after: 'once' })).toThrow(OrderingError);
      expect(getEventListeners(signal, 'abort')).not.toEqual([]);
      off();
      offGroup();
      await send(events);
      expect(getEventListeners(signal, 'abort')).toEqual([]);
    });
  });
});

describe('while a dispatch waits', () => {
  it('an added listener misses it and a removed one is skipped', async () => {
    const { events, add, ran } = setUp();
    const work = gate();
    add('slow', {}, () => work.passed);
    const off = add('removed');
    add('last');
    const done = events.dispatch(EVENT);
    off();
    add('added');
    work.open();
    await done;
    expect(ran).toEqual(['slow', 'last']);
  });

  it('the same holds for the wait on prepare', async () => {
    const { events, add, ran } = setUp();
    const off = add('removed');
    add('stays');
    const done = events.dispatch(defineEvent<void>(EVENT, { prepare: async () => {} }));
    off();
    add('added');
    await done;
    expect(ran).toEqual(['stays']);
  });

  it('once runs for one of many concurrent dispatches', async () => {
    const { events, add, ran } = setUp();
    const work = gate();
    events.on(EVENT, () => work.passed);
    add('once', { once: true }, nextTurn);
    const all = Promise.all([1, 2, 3].map(() => events.dispatch(EVENT)));
    work.open();
    await all;
    expect(ran).toEqual(['once']);
  });
});

describe('a subscriber', () => {
  it('is added and removed whole, and is called as a method', () => {
    const { events, add, note, ran, names } = setUp();
    add('outsider');
    const subscriber = {
      label: 'a',
      subscribe(on: Subscribe) {
        on(EVENT, note(this.label), { priority: 1 });
        on('order.*', note('b'));
        on(EVENT, note('undone'))();
      },
    };
    const off = events.addSubscriber(subscriber);
    events.dispatchSync(EVENT);
    off[Symbol.dispose]();
    off();
    expect(ran).toEqual(['a', 'outsider', 'b']);
    expect(names()).toEqual(['outsider']);
  });

  it.each<[string, (on: Subscribe) => unknown, unknown]>([
    ['throws', throwing(boom), Error],
    ['gives a wrong argument', (on) => on(EVENT, 'oops' as never), TypeError],
    ['contradicts itself', (on) => on(EVENT, () => {}, { before: 'a', after: 'a' }), OrderingError],
    ['is asynchronous', async () => {}, TypeError],
  ])('is not added at all if it %s', (_, fault, kind) => {
    const { events, add, note, ran, names } = setUp();
    const { signal } = new AbortController();
    add('outsider');
    const subscribe = (on: Subscribe) => {
      on(defineEvent(EVENT), note('a'), { name: 'a', signal });
      on('**', note('b'));
      return fault(on);
    };
    expect(thrownBy(() => events.addSubscriber({ subscribe }))).toBeInstanceOf(kind);
    events.dispatchSync(defineEvent(EVENT));
    expect([ran, names(), getEventListeners(signal, 'abort')]).toEqual([['outsider'], ['outsider'], []]);
  });

  it('cannot add listeners later, which its Unsubscribe would miss', () => {
    const { events, note } = setUp();
    let kept!: Subscribe;
    events.addSubscriber({
      subscribe(on) {
        kept = on;
      },
    });
    const error = thrownBy(() => kept(EVENT, note('late')));
    expectError(error, TypeError, 'synchronous');
    expect(events.hasListeners()).toBe(false);
  });
});

it('puts one listener on a signal that many subscriptions share, so that Node sees no leak', () => {
  const { events } = setUp();
  const shutdown = new AbortController();
  for (let count = 0; count < 50; count++) events.on(EVENT, () => {}, { signal: shutdown.signal });
  expect(getEventListeners(shutdown.signal, 'abort')).toHaveLength(1);
  shutdown.abort();
  expect(events.hasListeners()).toBe(false);
  expect(getEventListeners(shutdown.signal, 'abort')).toHaveLength(0);
});
