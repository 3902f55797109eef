import { CycleError, defineEvent, TidingsError } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, rejectionOf, throwing, thrownBy } from './support/errors.js';
import { gate, nextTurn } from './support/gate.js';
import { EVENT, setUp, WAYS } from './support/set-up.js';

const LOOP = 'order.placed → stock.reserved → order.placed';
/** Ends a loop that the guard missed, so that the test fails rather than hangs. */
const FUSE = 3000;

function expectLoop(error: unknown, loop: string) {
  expectError(error as Error, CycleError, loop, 'maxDepth');
  expect((error as Error).message.split('→')).toHaveLength(loop.split('→').length);
}

/** Keeps many dispatches unfinished, as a busy server does, until the result is called. */
function keepBusy(events: ReturnType<typeof setUp>['events']) {
  const work = gate();
  events.on('busy', () => work.passed);
  const all = Promise.all(Array.from({ length: 2000 }, () => events.dispatch('busy')));
  return () => {
    work.open();
    return all;
  };
}

describe('nesting on the call stack', () => {
  describe.each(WAYS)('under $way', ({ way, send }) => {
    it.each([
      [undefined, 100],
      [1, 1],
      [7, 7],
    ])('with maxDepth %s may be %i deep and no more, time after time', async (maxDepth, limit) => {
      const { events, add, ran } = setUp({ maxDepth });
      add('nests', {}, (left) => left !== 1 && events[way as 'dispatch'](EVENT, (left as number) - 1));
      for (let round = 0; round < 2; round++) {
        await send(events, EVENT, limit);
        await expect(send(events, EVENT, limit + 1)).rejects.toThrow(CycleError);
        expect(ran.splice(0)).toHaveLength(2 * limit);
      }
    });
  });

  it.each([99, 100])('shows the loop once, without the way into it (maxDepth %i)', (maxDepth) => {
    const { events } = setUp({ maxDepth });
    events.on('cart.closed', () => events.dispatchSync(EVENT));
    events.on(EVENT, () => events.dispatchSync('stock.reserved'));
    events.on('stock.reserved', () => events.dispatchSync(EVENT));
    const error = thrownBy(() => events.dispatchSync('cart.closed'));
    expectLoop(error, LOOP);
    expect(error.message).not.toContain('cart.closed');
    expect(error).toBeInstanceOf(TidingsError);
    expect(error.code).toBe('TIDINGS_CYCLE');
  });

  it('shows the loop when the limit is reached by an event beside it', () => {
    const { events, add } = setUp();
    add('loops', {}, () => [events.dispatchSync('audit.written'), events.dispatchSync(EVENT)]);
    expectLoop(
      thrownBy(() => events.dispatchSync(EVENT)),
      `${EVENT} → ${EVENT}`,
    );
  });

  it('is bounded when no name repeats', () => {
    const { events } = setUp({ maxDepth: 5 });
    events.on('step.*', (step) => events.dispatchSync(`step.${Number(step) + 1}`, Number(step) + 1));
    const error = thrownBy(() => events.dispatchSync('step.1', 1));
    expectError(error, CycleError, 'step.5 → step.6');
  });

  it('is bounded through a filter and through onError', async () => {
    const viaFilter = setUp();
    viaFilter.add('a', { filter: () => !!viaFilter.events.dispatchSync(EVENT) });
    expect(() => viaFilter.events.dispatchSync(EVENT)).toThrow(CycleError);

    const caught: unknown[] = [];
    const viaOnError = setUp({
      errorPolicy: 'report',
      onError: (): unknown => viaOnError.events.dispatch(EVENT).catch((error) => caught.push(error)),
    });
    viaOnError.add('a', {}, throwing(new Error('boom')));
    viaOnError.events.dispatchSync(EVENT);
    await nextTurn();
    expect(viaOnError.ran).toHaveLength(100);
    expect(caught).toEqual([expect.any(CycleError)]);
  });

  it('counts neither siblings, failed ones included, nor another dispatcher’s levels', () => {
    const { events, add, note, ran } = setUp({ maxDepth: 2 });
    const other = setUp({ maxDepth: 1 });
    other.add('other', {}, throwing('failed'));
    events.on(
      'child',
      note('child', () => other.events.dispatchSync(EVENT)),
    );
    add('parent', {}, () => {
      for (let count = 0; count < 2000; count++) expect(thrownBy(() => events.dispatchSync('child'))).toBe('failed');
    });
    events.dispatchSync(EVENT);
    expect(ran).toHaveLength(2001);
  });
});

describe('a loop across await', () => {
  it.each([
    ['a promise', () => Promise.resolve(), 'throw', 100],
    ['a turn of the event loop', nextTurn, 'collect', 3],
    ['a promise', () => Promise.resolve(), 'report', 500],
  ] as const)('of %s ends at most 1,000 levels late (%#)', async (_, pause, errorPolicy, maxDepth) => {
    const { events, note, ran, reported } = setUp({ errorPolicy, maxDepth });
    const relay = (next: string) =>
      note(next, async () => {
        await pause();
        if (ran.length < FUSE) await events.dispatch(next);
      });
    events.on(EVENT, relay('stock.reserved'));
    events.on('stock.reserved', relay(EVENT));
    for (let round = 0; round < 2; round++) {
      expectLoop(await rejectionOf(events.dispatch(EVENT)), LOOP);
      expect(ran.length).toBeGreaterThanOrEqual(maxDepth);
      expect(ran.splice(0).length).toBeLessThanOrEqual(maxDepth + 1000);
    }
    expect(reported).toEqual([]);
  });

  it.each(['an earlier listener', 'prepare', 'dispatchAll'])('ends when the wait is that of %s', async (cause) => {
    const { events, add, ran } = setUp();
    const Event = cause === 'prepare' ? defineEvent<void>(EVENT, { prepare: async () => {} }) : defineEvent(EVENT);
    const again = () =>
      cause === 'dispatchAll'
        ? events.dispatchAll([defineEvent('other').with(), Event.with()])
        : events.dispatch(Event);
    if (cause === 'an earlier listener') events.on(EVENT, async () => {});
    add('loops', {}, () => ran.length < FUSE && again());
    expectLoop(await rejectionOf(again()), `${EVENT} → ${EVENT}`);
    expect(ran.length).toBeLessThanOrEqual(1100);
  });

  it('ends when its listener subscribes anew at each lap', async () => {
    const { events, add, ran } = setUp();
    const lap = () =>
      add('loops', { once: true }, async () => (await lap()) && ran.length < FUSE && events.dispatch(EVENT));
    lap();
    expectLoop(await rejectionOf(events.dispatch(EVENT)), `${EVENT} → ${EVENT}`);
  });

  it('ends on a busy dispatcher, and harms no other dispatch', async () => {
    const { events, add, ran } = setUp();
    const finish = keepBusy(events);
    add('loops', {}, () => Promise.resolve().then<unknown>(() => ran.length < FUSE && events.dispatch(EVENT)));
    await expect(events.dispatch(EVENT)).rejects.toThrow(CycleError);
    expect(await finish()).toHaveLength(2000);
  });
});

describe('a loop through deferred deliveries', () => {
  describe.each(['afterCommit', 'afterResponse', 'background'] as const)('of kind %s', (delivery) => {
    it.each([false, true])('ends, and goes to onError (after an await: %s)', async (waits) => {
      const { events, add, note, ran, reported } = setUp({ maxDepth: 10 });
      const send = (next: string): unknown => ran.length < FUSE && events.dispatch(next);
      const relay = (next: string) => () => (waits ? nextTurn().then(() => send(next)) : send(next));
      add('reserve', { delivery }, relay('stock.reserved'));
      events.on('stock.reserved', note('reorder', relay(EVENT)), { delivery });
      await events.dispatch(EVENT);
      await events.drain();
      expect(reported).toHaveLength(1);
      expectLoop(reported[0]?.error, LOOP);
      expect(ran.length).toBeGreaterThanOrEqual(10);
      expect(ran.length).toBeLessThanOrEqual(1010);
    });
  });

  it('keeps the depth of its dispatch, no less and no more', async () => {
    const { events, add, note, ran, reported } = setUp({ maxDepth: 3 });
    events.on('outer', () => events.dispatchSync(EVENT));
    add('deferred', { delivery: 'background' }, () => events.dispatchSync('third'));
    events.on(
      'third',
      note('third', () => events.dispatchSync('fourth')),
    );
    events.on('fourth', note('fourth'));
    events.dispatchSync('outer');
    await events.drain();
    expect(ran).toEqual(['deferred', 'third']);
    expect(reported).toMatchObject([{ error: expect.any(CycleError), listener: 'deferred' }]);
  });
});

describe('no loop', () => {
  it('are ten thousand concurrent dispatches, each with one nested', async () => {
    const { events, add, note, ran } = setUp({ maxDepth: 2 });
    const work = gate();
    add('outer', {}, () => work.passed.then(() => events.dispatch('inner')));
    events.on('inner', note('inner', nextTurn));
    const all = Promise.all(Array.from({ length: 10_000 }, () => events.dispatch(EVENT)));
    work.open();
    await all;
    expect(ran).toHaveLength(20_000);
  });

  it('is a listener that awaits thousands of dispatches in a row', async () => {
    const { events, add, note, ran } = setUp({ maxDepth: 2 });
    const finish = keepBusy(events);
    events.on(
      'row',
      note('row', async () => {}),
    );
    add('imports', {}, async () => {
      for (let count = 0; count < 2000; count++) await events.dispatch('row');
    });
    await events.dispatch(EVENT);
    await finish();
    expect(ran).toHaveLength(2001);
  });

  describe.each(['inline', 'afterCommit', 'background'] as const)('is a timer set by a listener (%s)', (delivery) => {
    it.each([false, true])('that dispatches its event again (busy: %s)', async (busy) => {
      const { events, add, ran, reported } = setUp({ maxDepth: 2 });
      const finish = busy ? keepBusy(events) : undefined;
      const ticking = gate();
      add('tick', { delivery }, async () => {
        if (ran.length === 1200) ticking.open();
        else setImmediate(() => events.dispatch(EVENT).catch(ticking.fail));
      });
      await events.dispatch(EVENT);
      await ticking.passed;
      await finish?.();
      expect(reported).toEqual([]);
    });
  });
});

it('sees no loop in a timer of an ended listener, while a slower one keeps every dispatch unfinished', async () => {
  const { events } = setUp({ maxDepth: 5 });
  const release = keepBusy(events);
  const slow = gate();
  const last = gate();
  let ticks = 0;
  const dispatches: Promise<unknown>[] = [];
  events.on('tick', () => {
    if (++ticks > 1200) last.open();
    else setImmediate(() => dispatches.push(events.dispatch('tick').catch((error) => [last.open(), error])));
  });
  events.on('tick', () => slow.passed);
  const first = events.dispatch('tick');
  await last.passed;
  slow.open();
  expect(await Promise.all([first, ...dispatches])).toEqual(Array(dispatches.length + 1).fill({ stopped: false }));
  expect(dispatches.length).toBeGreaterThanOrEqual(1200);
  await release();
});
