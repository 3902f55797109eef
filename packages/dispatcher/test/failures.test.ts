import { format } from 'node:util';
import { AsyncListenerError, BacklogError, CycleError, DispatchError, TidingsError } from '@tidings/dispatcher';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { expectError, rejecting, rejectionOf, throwing } from './support/errors.js';
import { nextTurn } from './support/gate.js';
import { EVENT, setUp, WAYS } from './support/set-up.js';

const [one, two] = [new Error('one'), new Error('two')];
const POLICIES = ['throw', 'collect', 'report'] as const;

describe.each([
  ...WAYS.map((way) => ({ ...way, how: 'throws', failing: throwing })),
  ...WAYS.slice(0, 1).map((way) => ({ ...way, how: 'rejects', failing: rejecting })),
])('a listener that $how under $way', ({ send, failing }) => {
  it.each([one, 'text', undefined, null, 0])('by default skips the rest and hands the caller %s', async (error) => {
    const { events, add, ran, reported } = setUp();
    add('a');
    add('b', {}, failing(error));
    add('never');
    await expect(send(events)).rejects.toBe(error);
    await expect(send(events)).rejects.toBe(error);
    expect([ran.join(''), reported]).toEqual(['abab', []]);
  });

  it('under collect lets the rest run, then hands the caller all the failures', async () => {
    const { events, add, ran, reported } = setUp({ errorPolicy: 'collect' });
    add('reserve', {}, failing(one));
    add('audit');
    add('mail', {}, failing(undefined));
    await rejectionOf(send(events));
    const error = await rejectionOf(send(events));
    expectError(error, DispatchError, EVENT, 'reserve', 'mail');
    expect(error).toBeInstanceOf(AggregateError);
    expect(error.code).toBe('TIDINGS_DISPATCH_FAILED');
    expect(error.errors).toEqual([one, undefined]);
    expect(error.failures).toEqual([
      { listener: 'reserve', error: one },
      { listener: 'mail', error: undefined },
    ]);
    expect([ran.length, reported]).toEqual([6, []]);
  });

  it('under collect is wrapped even when alone, and is not hidden by a stop', async () => {
    const { events, add, ran } = setUp();
    add('a', { errorPolicy: 'collect' }, failing(one));
    add('stops', {}, (_, context) => context.stopPropagation());
    add('never');
    expect((await rejectionOf(send(events))).failures).toEqual([{ listener: 'a', error: one }]);
    expect(ran).toEqual(['a', 'stops']);
  });

  it('under report lets the rest run, and tells only onError', async () => {
    const { events, note, add, ran, reported } = setUp({ errorPolicy: 'report' });
    events.on('order.*', note('a', failing(one)), { name: 'a' });
    add('b');
    expect(await send(events)).toEqual({ stopped: false });
    expect(ran).toEqual(['a', 'b']);
    expect(reported).toEqual([{ error: one, event: EVENT, listener: 'a' }]);
  });

  it('still stops the rest if it asked to first', async () => {
    const { events, add, ran } = setUp({ errorPolicy: 'report' });
    add('a', {}, (_, context) => {
      context.stopPropagation();
      return failing(one)();
    });
    add('never');
    expect(await send(events)).toEqual({ stopped: true });
    expect(ran).toEqual(['a']);
  });

  it.each(POLICIES)('follows its own policy where the dispatcher has %s', async (errorPolicy) => {
    const { events, add, ran, reported } = setUp({ errorPolicy });
    add('reports', { errorPolicy: 'report' }, failing('reported'));
    add('collects', { errorPolicy: 'collect', filter: (both) => !!both }, failing(one));
    add('throws', { errorPolicy: 'throw' }, failing(two));
    add('never');
    await expect(send(events, EVENT, false)).rejects.toBe(two);
    const error = await rejectionOf(send(events, EVENT, true));
    expect(error).toBeInstanceOf(DispatchError);
    expect(error.failures).toEqual([
      { listener: 'collects', error: one },
      { listener: 'throws', error: two },
    ]);
    expect(ran).not.toContain('never');
    expect(reported.map(({ error }) => error)).toEqual(['reported', 'reported']);
  });

  it('goes to onError if it is deferred', async () => {
    const { events, add, reported } = setUp();
    add('mail', { delivery: 'background' }, failing(one));
    await send(events);
    await events.drain();
    expect(reported).toEqual([{ error: one, event: EVENT, listener: 'mail' }]);
  });
});

describe.each(WAYS)('under $way', ({ send }) => {
  it('a filter that throws is its listener’s failure', async () => {
    const { events, add, ran, reported } = setUp();
    add('reports', { errorPolicy: 'report', filter: throwing('reported') });
    add('collects', { errorPolicy: 'collect', filter: throwing(one) });
    add('runs');
    add('throws', { filter: throwing(two) });
    add('never');
    expect((await rejectionOf(send(events))).failures).toEqual([
      { listener: 'collects', error: one },
      { listener: 'throws', error: two },
    ]);
    expect(ran).toEqual(['runs']);
    expect(reported).toEqual([{ error: 'reported', event: EVENT, listener: 'reports' }]);
  });

  it('an asynchronous filter is refused, not taken for a yes', async () => {
    const { events, add, ran, reported } = setUp();
    add('never', { filter: rejecting(one) as never });
    expectError(await rejectionOf(send(events)), TypeError, 'filter', 'promise');
    await nextTurn();
    expect(ran).toEqual([]);
    expect(reported).toEqual([{ error: one, event: EVENT, listener: 'never' }]);
  });

  it('a nested dispatch’s failure is that of the listener that made it', async () => {
    const { events, add } = setUp({ errorPolicy: 'collect' });
    events.on('inner', throwing(one), { name: 'inside' });
    add('outside', {}, () => events.dispatchSync('inner'));
    expect((await rejectionOf(send(events))).failures).toMatchObject([
      { listener: 'outside', error: { failures: [{ listener: 'inside', error: one }] } },
    ]);
  });

  describe.each(POLICIES)('and %s', (errorPolicy) => {
    it.each([
      ['loops', CycleError],
      ['waits', AsyncListenerError],
      ['books', BacklogError],
    ])('a nested dispatch that %s ends the outer one, and no failure is lost', async (inner, kind) => {
      const { events, add, ran, reported } = setUp({ errorPolicy, maxDeferred: 1 });
      events.on('loops', () => events.dispatchSync('loops'));
      events.on('waits', async () => {});
      for (const name of ['a', 'b']) events.on('books', () => {}, { name, delivery: 'background' });
      add('collects', { errorPolicy: 'collect' }, throwing(one));
      add('nests', {}, () => events.dispatchSync(inner));
      add('never');
      const error = await rejectionOf(send(events));
      expectError(error, kind, inner);
      expect(error).toBeInstanceOf(TidingsError);
      expect(ran).toEqual(['collects', 'nests']);
      expect(reported).toEqual([{ error: one, event: EVENT, listener: 'collects' }]);
    });
  });
});

describe('the console', () => {
  afterEach(() => vi.restoreAllMocks());

  function watchConsole() {
    const lines: string[] = [];
    vi.spyOn(console, 'error').mockImplementation((...parts) => lines.push(format(...parts)));
    return () => lines.join('\n');
  }

  it('gets both names and the error by default, with the names as text', () => {
    const output = watchConsole();
    const { events } = setUp({ errorPolicy: 'report', onError: undefined });
    events.on('100%d.sold', throwing(one), { name: 'mail%c\nforged' });
    events.dispatchSync('100%d.sold');
    for (const fact of ['100%d.sold', 'mail%c\\nforged', 'Error: one']) expect(output()).toContain(fact);
  });

  it('gets nothing when onError does its job', () => {
    const output = watchConsole();
    const { events, add } = setUp({ errorPolicy: 'report' });
    add('mail', {}, throwing(one));
    events.dispatchSync(EVENT);
    expect(output()).toBe('');
  });

  it.each([
    ['throws', throwing(two)],
    ['rejects', rejecting(two)],
  ])('gets both errors when onError %s, and the dispatch goes on', async (_, onError) => {
    const output = watchConsole();
    const { events, add, ran } = setUp({ errorPolicy: 'report', onError });
    add('mail', {}, throwing(one));
    add('audit');
    await events.dispatch(EVENT);
    await nextTurn();
    expect(ran).toEqual(['mail', 'audit']);
    for (const fact of [EVENT, 'mail', 'Error: one', 'Error: two']) expect(output()).toContain(fact);
  });
});
