import { AsyncListenerError, defineEvent, type EventContext, TidingsError } from '@tidings/dispatcher';
import { describe, expect, it, vi } from 'vitest';
import { expectError, thrownBy } from './support/errors.js';
import { gate, nextTurn } from './support/gate.js';
import { EVENT, setUp, WAYS } from './support/set-up.js';
import { thenable } from './support/thenable.js';

const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;

describe.each(WAYS)('$way', ({ send }) => {
  it('succeeds when nobody listens', async () => {
    expect(await send(setUp().events)).toEqual({ stopped: false });
  });

  it('runs synchronous listeners inside the call', async () => {
    const { events, add, ran } = setUp();
    add('a');
    add('b');
    const sent = send(events);
    expect(ran).toEqual(['a', 'b']);
    await sent;
  });

  it.each([undefined, null, 0, '', { id: 1 }, [1, 2], Promise.resolve(1)])('passes %j on as it is', async (payload) => {
    const { events } = setUp();
    const listener = vi.fn();
    events.on(EVENT, listener);
    await send(events, defineEvent(EVENT), payload);
    expect(listener.mock.calls[0]?.[0]).toBe(payload);
    expect(listener.mock.contexts).toEqual([undefined]);
  });

  it('makes nothing of return values', async () => {
    const { events, add, ran } = setUp();
    const values = [false, true, null, 0, 'stop', { stopped: true }, new Error('returned'), JSON.parse('{"then":1}')];
    for (const value of values) add('a', {}, () => value);
    expect(await send(events)).toEqual({ stopped: false });
    expect(ran).toHaveLength(values.length);
  });

  it('skips the listeners after stopPropagation, deferred ones too, for that dispatch only', async () => {
    const { events, add, ran } = setUp();
    add('a');
    add('b', {}, (stop, { stopPropagation }) => stop && stopPropagation());
    add('c');
    add('d', { delivery: 'afterCommit' });
    expect(await send(events, EVENT, true)).toEqual({ stopped: true });
    expect(await send(events, EVENT, false)).toEqual({ stopped: false });
    expect(ran.join('')).toBe('ab' + 'abcd');
  });

  it('counts a stop by the last listener', async () => {
    const { events, add } = setUp();
    add('a', {}, (_, context) => context.stopPropagation());
    expect(await send(events)).toEqual({ stopped: true });
  });

  it('finishes a nested dispatch first, and keeps its stop apart', async () => {
    const { events, add, note, ran } = setUp();
    events.on(
      'inner',
      note('inner', (_, context) => context.stopPropagation()),
    );
    add('a', {}, () => events.dispatchSync('inner'));
    add('b');
    expect(await send(events)).toEqual({ stopped: false });
    expect(ran).toEqual(['a', 'inner', 'b']);
  });

  it('lets no context of a finished dispatch touch a later one', async () => {
    const { events, add, ran } = setUp();
    let kept: EventContext | undefined;
    add('a', {}, (_, context) => {
      kept?.stopPropagation();
      kept = context;
    });
    add('b');
    expect([await send(events), await send(events)]).toEqual([{ stopped: false }, { stopped: false }]);
    expect(ran.join('')).toBe('abab');
  });

  it('gives one UUID to all the listeners and filters of a dispatch, and another to the next', async () => {
    const { events, add } = setUp();
    const contexts: EventContext[] = [];
    const keep = (_: unknown, context: EventContext) => contexts.push(context) > 0;
    add('a', { filter: keep }, keep);
    events.on('**', keep, { delivery: 'afterCommit' });
    await send(events);
    await send(events);
    const ids = contexts.map(({ id }) => id);
    const [first, , , second] = ids;
    expect(ids).toEqual([first, first, first, second, second, second]);
    expect(first).toMatch(UUID);
    expect(second).not.toBe(first);
    for (const { event, attempt } of contexts) expect([event, attempt]).toEqual([EVENT, 1]);
  });

  it('keeps two dispatchers apart', async () => {
    const [one, other] = [setUp(), setUp()];
    one.add('one');
    other.add('other');
    await send(one.events);
    expect([one.ran, other.ran]).toEqual([['one'], []]);
  });
});

describe('dispatch', () => {
  it('awaits each listener before the next, and the last before it resolves', async () => {
    const { events, add, ran } = setUp();
    const [first, last] = [gate(), gate()];
    add('a', {}, () => first.passed);
    add('b');
    add('c', {}, () => last.passed);
    const done = events.dispatch(EVENT).then(() => ran.push('done'));
    await nextTurn();
    expect(ran).toEqual(['a']);
    first.open();
    await nextTurn();
    expect(ran).toEqual(['a', 'b', 'c']);
    last.open();
    await done;
    expect(ran).toEqual(['a', 'b', 'c', 'done']);
  });

  it('awaits any thenable, and starts it once', async () => {
    const { events, add, ran } = setUp();
    add('a', {}, () => thenable(() => ran.push('object')));
    add('b', {}, () =>
      Object.assign(
        () => {},
        thenable(() => ran.push('function')),
      ),
    );
    add('c');
    await events.dispatch(EVENT);
    expect(ran).toEqual(['a', 'object', 'b', 'function', 'c']);
  });

  it('returns a real promise with nothing to wait for', () => {
    expect(setUp().events.dispatch(EVENT)).toBeInstanceOf(Promise);
  });

  it('honours a stop after an await, and keeps concurrent dispatches apart', async () => {
    const { events, add } = setUp();
    const [slow, quick] = [gate<boolean>(), gate<boolean>()];
    const reached: unknown[] = [];
    add('a', {}, async (stop, context) => (await stop) && context.stopPropagation());
    add('b', {}, (payload) => reached.push(payload));
    const results = [events.dispatch(EVENT, slow.passed), events.dispatch(EVENT, quick.passed)];
    quick.open(true);
    expect(await results[1]).toEqual({ stopped: true });
    slow.open(false);
    expect(await results[0]).toEqual({ stopped: false });
    expect(reached).toHaveLength(1);
    expect(reached[0]).toBe(slow.passed);
  });

  it('needs no more stack for many listeners', async () => {
    const { events, add, ran } = setUp();
    for (let count = 0; count < 20_000; count++) add('a', {}, count < 15_000 ? undefined : async () => {});
    await events.dispatch(EVENT);
    expect(ran).toHaveLength(20_000);
  });
});

describe('dispatchSync', () => {
  it.each(['throw', 'collect', 'report'] as const)('refuses a promise under %s', async (errorPolicy) => {
    const { events, add, ran, reported } = setUp({ errorPolicy });
    const work = gate();
    const late = new Error('late');
    add('sendReceipt', {}, () => work.passed);
    add('never');
    const error = thrownBy(() => events.dispatchSync(EVENT));
    expectError(error, AsyncListenerError, 'sendReceipt', EVENT, 'dispatchSync', 'background');
    expect(error).toBeInstanceOf(TidingsError);
    expect(error.code).toBe('TIDINGS_ASYNC_LISTENER');
    work.fail(late);
    await nextTurn();
    expect(ran).toEqual(['sendReceipt']);
    expect(reported).toEqual([{ error: late, event: EVENT, listener: 'sendReceipt' }]);
  });

  it('refuses any thenable, and does not go on when it resolves', async () => {
    const { events, add, ran, reported } = setUp();
    add('a', {}, () => thenable(() => {}));
    add('never');
    expect(() => events.dispatchSync(EVENT)).toThrow(AsyncListenerError);
    await nextTurn();
    expect([ran, reported]).toEqual([['a'], []]);
  });

  it('refuses an asynchronous prepare, and reports its later rejection', async () => {
    const { events, add, ran, reported } = setUp();
    const preparing = gate();
    const late = new Error('late');
    add('never');
    const error = thrownBy(() => events.dispatchSync(defineEvent<void>(EVENT, { prepare: () => preparing.passed })));
    expectError(error, AsyncListenerError, 'prepare', EVENT);
    preparing.fail(late);
    await nextTurn();
    expect(ran).toEqual([]);
    expect(reported).toEqual([{ error: late, event: EVENT, listener: 'prepare' }]);
  });

  it('accepts an asynchronous listener that is deferred, filtered out or not reached', async () => {
    const { events, add, ran } = setUp();
    add('deferred', { delivery: 'background' }, async () => {});
    add('filtered', { filter: () => false }, async () => {});
    add('stops', {}, (_, context) => context.stopPropagation());
    add('not reached', {}, async () => {});
    expect(events.dispatchSync(EVENT)).toEqual({ stopped: true });
    await events.drain();
    expect(ran).toEqual(['stops', 'deferred']);
  });
});
