import {
  Dispatcher,
  DuplicateEventError,
  defineEvent,
  OrderingError,
  TidingsError,
  UnknownEventError,
} from '@tidings/dispatcher';
import { describe, expect, it, vi } from 'vitest';
import { expectError, rejecting, rejectionOf, throwing, thrownBy } from './support/errors.js';
import { gate, nextTurn } from './support/gate.js';
import { EVENT, setUp, WAYS } from './support/set-up.js';
import { thenable } from './support/thenable.js';

/** A definition whose payload tells that it was the one used. */
const version = (label: string, name = EVENT) => defineEvent<string, void>(name, { prepare: () => label });
const ignore = () => {};

function overhear(events: Dispatcher) {
  const payloads: unknown[] = [];
  events.on('**', (payload) => payloads.push(payload));
  return payloads;
}

describe.each(WAYS)('under $way', ({ send }) => {
  describe('a definition', () => {
    it('is routed by its name', async () => {
      const { events, note, ran } = setUp();
      const OrderPlaced = defineEvent(EVENT);
      events.on(OrderPlaced, note('by definition'));
      events.on(EVENT, note('by name'));
      await send(events, OrderPlaced);
      await send(events, OrderPlaced.name);
      expect(ran).toEqual(['by definition', 'by name', 'by definition', 'by name']);
    });

    it('prepares once, before any listener, and all get the result', async () => {
      const { events, add, ran } = setUp();
      const payloads: unknown[] = [];
      const prepare = (input: string) => {
        ran.push('prepare');
        return { input };
      };
      for (const name of ['a', 'b']) add(name, {}, (payload) => payloads.push(payload));
      await send(events, defineEvent(EVENT, { prepare }), 'A-1');
      expect(ran).toEqual(['prepare', 'a', 'b']);
      expect(payloads[0]).toEqual({ input: 'A-1' });
      expect(payloads[1]).toBe(payloads[0]);
    });

    it('prepares when nobody listens', async () => {
      const prepare = vi.fn();
      await send(new Dispatcher(), defineEvent(EVENT, { prepare }), 1);
      expect(prepare.mock.calls).toEqual([[1]]);
    });

    it.each(['throw', 'collect', 'report'] as const)('hands the caller its refusal under %s', async (errorPolicy) => {
      const { events, add, ran, reported } = setUp({ errorPolicy });
      const error = new Error('refused');
      add('never');
      await expect(send(events, defineEvent(EVENT, { prepare: throwing(error) }))).rejects.toBe(error);
      expect([ran, reported]).toEqual([[], []]);
    });
  });

  describe('a bare name', () => {
    type Meeting = (events: Dispatcher, event: ReturnType<typeof version>) => unknown;

    it.each<[string, Meeting]>([
      ['on', (events, event) => events.on(event, ignore)],
      ['on, since undone', (events, event) => events.on(event, ignore)()],
      ['an array with a pattern', (events, event) => events.on([event, 'x.*'], ignore)()],
      ['a subscriber', (events, event) => events.addSubscriber({ subscribe: (on) => on(event, ignore) })()],
      ['stream', (events, event) => events.stream(event).return?.()],
      ['dispatch', (events, event) => events.dispatch(event)],
      ['dispatchSync', (events, event) => events.dispatchSync(event)],
      ['dispatchAll', (events, event) => events.dispatchAll([event.with()])],
    ])('runs the prepare of a definition met in %s', async (_, meet) => {
      const events = new Dispatcher();
      const payloads = overhear(events);
      await send(events, EVENT, 'raw');
      await meet(events, version('prepared'));
      payloads.length = 0;
      await send(events, EVENT, 'raw');
      expect(payloads).toEqual(['prepared']);
    });

    it('still runs it after thousands of other names', async () => {
      const events = new Dispatcher();
      await send(events, version('prepared'));
      for (let count = 0; count < 10_000; count++) events.dispatchSync(`other.${count}`);
      const payloads = overhear(events);
      await send(events, EVENT, 'raw');
      expect(payloads).toEqual(['prepared']);
    });

    it('knows nothing of what another dispatcher has met', async () => {
      await send(new Dispatcher(), version('prepared'));
      const events = new Dispatcher();
      const payloads = overhear(events);
      await send(events, EVENT, 'raw');
      expect(payloads).toEqual(['raw']);
    });
  });

  describe('a closed catalogue', () => {
    it('prepares a bare name from the start', async () => {
      const events = new Dispatcher({ definitions: new Set([version('prepared')]) });
      const payloads = overhear(events);
      await send(events, EVENT, 'raw');
      expect(payloads).toEqual(['prepared']);
    });

    it.each(['order.plaecd', defineEvent('order.plaecd')])('refuses %j', async (typo) => {
      const events = new Dispatcher({ definitions: [version('known')] });
      for (const error of [
        thrownBy(() => events.on(typo, ignore)),
        thrownBy(() => events.on([EVENT, 'order.*', typo], ignore)),
        thrownBy(() => events.stream(typo)),
        await rejectionOf(events.waitFor(typo)),
        await rejectionOf(send(events, typo)),
      ]) {
        expectError(error, UnknownEventError, 'order.plaecd', 'definitions');
        expect(error).toBeInstanceOf(TidingsError);
        expect(error.code).toBe('TIDINGS_UNKNOWN_EVENT');
      }
      expect(events.listeners()).toEqual([]);
    });

    it('is closed when empty, and a pattern does not open it', async () => {
      const events = new Dispatcher({ definitions: [] });
      const payloads = overhear(events);
      await expect(send(events)).rejects.toThrow(UnknownEventError);
      expect(payloads).toEqual([]);
    });

    it('keeps a definition whose last listener has gone', async () => {
      const first = version('first');
      const events = new Dispatcher({ definitions: [first, first] });
      events.on(first, ignore)();
      await expect(send(events, version('second'))).rejects.toThrow(DuplicateEventError);
      await expect(send(events, first)).resolves.toEqual({ stopped: false });
    });
  });

  describe('a second definition of a name', () => {
    it.each([[[]], [['x.*']]])('is refused until the last listener of the first has gone (with %j)', async (more) => {
      const events = new Dispatcher();
      const [first, second] = [version('first'), version('second')];
      await send(events, second);
      const [offA, offB] = [events.on([first, ...more], ignore), events.on([first, ...more], ignore)];
      offA();
      offA();
      const payloads = overhear(events);
      for (const error of [await rejectionOf(send(events, second)), thrownBy(() => events.on(second, ignore))]) {
        expectError(error, DuplicateEventError, EVENT);
        expect(error).toBeInstanceOf(TidingsError);
        expect(error.code).toBe('TIDINGS_DUPLICATE_EVENT');
      }
      await send(events, EVENT);
      offB();
      await send(events, second);
      await send(events, EVENT);
      expect(payloads).toEqual(['first', 'second', 'second']);
    });

    it('replaces one that only has listeners by name, even if it has no prepare itself', async () => {
      const events = new Dispatcher();
      const payloads: unknown[] = [];
      events.on(EVENT, (payload) => payloads.push(payload));
      for (const event of [version('first'), EVENT, version('second'), EVENT, defineEvent(EVENT), EVENT]) {
        await send(events, event, 'raw');
      }
      expect(payloads).toEqual(['first', 'first', 'second', 'second', 'raw', 'raw']);
    });

    it.each<[string, (events: Dispatcher, second: ReturnType<typeof version>) => unknown, unknown]>([
      ['a wrong option', (events, second) => events.on(second, ignore, { priority: Number.NaN }), TypeError],
      ['a wrong target beside it', (events, second) => events.on([second, 'a..b'], ignore), TypeError],
      ['a third beside it', (events, second) => events.on([second, version('third')], ignore), DuplicateEventError],
      ['a contradiction', (events, second) => events.on(second, ignore, { before: 'a', after: 'a' }), OrderingError],
      [
        'a failing subscriber',
        (events, second) => events.addSubscriber({ subscribe: (on) => [on(second, ignore), on('', ignore)] }),
        TypeError,
      ],
      [
        'a duplicate later in dispatchAll',
        (events, second) => {
          events.on(version('held', 'other'), ignore);
          return events.dispatchAll([second.with(), version('duplicate', 'other').with()]);
        },
        DuplicateEventError,
      ],
    ])('replaces nothing when its call is refused for %s', async (_, attempt, kind) => {
      const { events, add } = setUp();
      add('a');
      await send(events, version('first'));
      await expect((async () => attempt(events, version('second')))()).rejects.toBeInstanceOf(kind);
      const payloads = overhear(events);
      await send(events, EVENT);
      await send(events, version('fourth'));
      expect(payloads).toEqual(['first', 'fourth']);
    });
  });
});

it('refuses two definitions of a name in the definitions option', () => {
  expect(() => new Dispatcher({ definitions: [version('first'), version('second')] })).toThrow(DuplicateEventError);
});

describe('an asynchronous prepare', () => {
  it('holds the listeners back until it has resolved', async () => {
    const { events } = setUp();
    const payloads = overhear(events);
    const preparing = gate<string>();
    const dispatched = events.dispatch(defineEvent<string, void>(EVENT, { prepare: () => preparing.passed }));
    await nextTurn();
    expect(payloads).toEqual([]);
    preparing.open('ready');
    await expect(dispatched).resolves.toEqual({ stopped: false });
    expect(payloads).toEqual(['ready']);
  });

  it('hands the caller its rejection', async () => {
    const { events, add, ran } = setUp({ errorPolicy: 'report' });
    const error = new Error('refused');
    add('never');
    await expect(events.dispatch(defineEvent<never, void>(EVENT, { prepare: rejecting(error) }))).rejects.toBe(error);
    expect(ran).toEqual([]);
  });

  it.each(['dispatch', 'dispatchAll'])('has its lazy thenable started once under %s', async (way) => {
    const { events } = setUp();
    const payloads = overhear(events);
    const query = vi.fn(() => 'row');
    const event = defineEvent<string, void>(EVENT, { prepare: () => thenable(query) });
    await (way === 'dispatch' ? events.dispatch(event) : events.dispatchAll([event.with()]));
    expect(payloads).toEqual(['row']);
    expect(query).toHaveBeenCalledOnce();
  });
});
