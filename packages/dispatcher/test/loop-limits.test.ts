import { BacklogError, CycleError, Dispatcher } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, rejectionOf, thrownBy } from './support/errors.js';
import { gate, quiet } from './support/gate.js';
import { stray } from './support/later.js';
import { keepBusy, runDurableLoop } from './support/loops.js';
import { EVENT, setUp } from './support/set-up.js';

/** Ends a loop that the guard missed, so that the test fails rather than hangs. */
const FUSE = 2000;
const background = { delivery: 'background' } as const;

describe('maxDepth', () => {
  it.each([0, 120])('is passed by 960 awaited levels and a first lap, beside %i other dispatches', async (others) => {
    const { events, add, ran } = setUp({ maxDepth: 2 });
    const finish = keepBusy(events, others);
    add('loops', {}, () => Promise.resolve().then<unknown>(() => ran.length < FUSE && events.dispatch(EVENT)));
    expectError(await rejectionOf(events.dispatch(EVENT)), CycleError, 'more than 2 deep');
    expect(ran).toHaveLength(963);
    await finish();
  });

  it('counts each level under a deferred listener, also that of an inline listener that awaits', async () => {
    const { events, add, note, ran, reported } = setUp({ maxDepth: 6 });
    add('reserve', background, () => events.dispatch('stock.reserved'));
    const reorder = () => Promise.resolve().then<unknown>(() => ran.length < FUSE && events.dispatch(EVENT));
    events.on('stock.reserved', note('reorder', reorder));
    await events.dispatch(EVENT);
    await events.drain();
    expect(ran).toHaveLength(6);
    expect(reported).toMatchObject([{ error: expect.any(CycleError) }]);
  });

  it('starts again for a timer that outlives the deferred listener of a nested event', async () => {
    const { events, add, ran } = setUp({ maxDepth: 2 });
    let fire: () => Promise<unknown>;
    events.on('tick', () => events.dispatchSync(EVENT));
    add('sets a timer', background, () => {
      fire = stray(() => events.dispatch('tick'));
    });
    await events.dispatch('tick');
    await events.drain();
    await fire();
    await events.drain();
    expect(ran).toHaveLength(2);
  });

  it('starts again for a timer that outlives the inline listener of a nested event, on a busy dispatcher', async () => {
    const { events, add, ran } = setUp({ maxDepth: 2 });
    const finish = keepBusy(events, 120);
    let fire: () => Promise<unknown>;
    events.on('tick', () => void events.dispatch(EVENT));
    add('sets a timer', {}, () => {
      fire = stray(() => events.dispatchSync('tick'));
    });
    events.dispatchSync('tick');
    // More often than awaited levels may pass the limit.
    for (let tick = 1; tick < 850; tick++) await fire();
    await finish();
    expect(ran).toHaveLength(850);
  });

  it('fails the branches that later listeners start after a wait, though each swallows the error', async () => {
    const { events, add, ran } = setUp({ maxDepth: 5 });
    for (const name of ['a', 'b']) add(name, {}, () => ran.length < FUSE && events.dispatch(EVENT).catch(() => {}));
    await events.dispatch(EVENT);
    expect(ran).toHaveLength(10);
  });

  it('fails only the branch that is too deep, if it is as low as 3', () => {
    const { events, add, ran } = setUp({ maxDepth: 3 });
    add('visit', {}, (node) => {
      if (node === 'endless') events.dispatchSync(EVENT, 'endless');
      if (node !== 'root') return;
      expect(() => events.dispatchSync(EVENT, 'endless')).toThrow(CycleError);
      events.dispatchSync(EVENT, 'leaf');
    });
    events.dispatchSync(EVENT, 'root');
    expect(ran).toHaveLength(4);
  });

  it('lets the innermost listener of a loop raise an alarm', () => {
    const { events, add } = setUp({ maxDepth: 5 });
    const alarms: number[] = [];
    events.on('alarm', (depth: number) => alarms.push(depth));
    add('loops', {}, (depth: number) => {
      try {
        events.dispatchSync(EVENT, depth + 1);
      } catch {
        events.dispatchSync('alarm', depth);
      }
    });
    events.dispatchSync(EVENT, 1);
    expect(alarms).toEqual([5]);
  });
});

describe('a CycleError names', () => {
  it('only the events of its own dispatcher', () => {
    const events = new Dispatcher({ maxDepth: 5 });
    const other = new Dispatcher();
    events.on(EVENT, () => other.dispatchSync('foreign'));
    other.on('foreign', () => events.dispatchSync(EVENT));
    expect(thrownBy(() => events.dispatchSync(EVENT)).loop).toEqual([EVENT, EVENT]);
  });

  it('the events that led to a deferred listener, in their order', async () => {
    const { events, reported } = setUp({ maxDepth: 3 });
    events.on('a', () => events.dispatchSync('b'));
    events.on('b', () => events.dispatchSync('c'));
    events.on('c', () => events.dispatchSync('d'), background);
    events.dispatchSync('a');
    await events.drain();
    expect(reported).toMatchObject([{ error: { loop: ['a', 'b', 'c', 'd'] } }]);
  });
});

describe('with maxDepth: Infinity', () => {
  it('a chain of deferred listeners goes on until it ends by itself', async () => {
    const { events, add, ran, reported } = setUp({ maxDepth: Infinity, maxDeferred: 10 });
    add('page', background, () => ran.length < 150 && events.dispatch(EVENT));
    await events.dispatch(EVENT);
    await events.drain();
    expect([ran.length, reported]).toEqual([150, []]);
  });

  it('a listener may dispatch another event', () => {
    const { events, add, note, ran } = setUp({ maxDepth: Infinity });
    add('outer', { once: true }, () => events.dispatchSync('inner'));
    events.on('inner', note('inner'));
    events.dispatchSync(EVENT);
    expect(ran).toEqual(['outer', 'inner']);
  });

  it('a loop that branches is still stopped by maxDeferred', async () => {
    const { events, add, ran, reported } = setUp({ maxDepth: Infinity, maxDeferred: 50 });
    for (const name of ['a', 'b']) add(name, background, () => ran.length < FUSE && events.dispatch(EVENT));
    await events.dispatch(EVENT);
    await events.drain();
    expectError(reported[0]?.error as Error, CycleError, 'spread to 50 repeats');
    expect(ran.length).toBeLessThan(150);
  });

  it('so is one that branches through a durable store', async () => {
    const { events, reported } = setUp({ maxDepth: Infinity, maxDeferred: 50 });
    const jobs = await runDurableLoop(events, EVENT, FUSE);
    expectError(reported[0]?.error as Error, CycleError, 'spread to 50 repeats');
    expect(jobs.length).toBeLessThan(250);
  });
});

describe('the room that maxDeferred leaves for repeats', () => {
  /** How many listeners of a branching loop get to run, if none of them ends before the loop is stopped. */
  async function sizeOfLoop({ events, reported }: ReturnType<typeof setUp>) {
    const work = gate();
    let calls = 0;
    const branch = async () => {
      if (++calls < FUSE) await Promise.all([events.dispatch('loop'), events.dispatch('loop')]);
      await work.passed;
    };
    events.on('loop', branch, background);
    await events.dispatch('loop');
    for (let before = -1; before !== calls; await quiet()) before = calls;
    work.open();
    expect(reported[0]?.error).toBeInstanceOf(CycleError);
    return calls;
  }

  it('is as large as maxDeferred', async () => {
    expect(await sizeOfLoop(setUp({ maxDeferred: 100 }))).toBe(101);
  });

  it('is whole again after a recursion has ended', async () => {
    const used = setUp({ maxDeferred: 100 });
    used.add('starts', background, () => used.events.dispatch('page', 1));
    used.events.on('page', async (page: number) => (await page) < 10 && used.events.dispatch('page', page + 1));
    await used.events.dispatch(EVENT);
    await used.events.drain();
    expect(await sizeOfLoop(used)).toBe(await sizeOfLoop(setUp({ maxDeferred: 100 })));
  });

  it('is not for an event that another dispatcher forwards under the same name', () => {
    const { events, add } = setUp({ maxDeferred: 1 });
    const source = new Dispatcher();
    source.on(EVENT, () => events.dispatchSync(EVENT));
    for (const name of ['a', 'b']) add(name, background);
    expect(() => source.dispatchSync(EVENT)).toThrow(BacklogError);
  });

  it('is not taken by listeners that repeat nothing', async () => {
    const busy = setUp({ maxDeferred: 100 });
    const work = gate();
    busy.add('slow', background, () => work.passed);
    for (let count = 0; count < 50; count++) await busy.events.dispatch(EVENT);
    await quiet();
    expect(await sizeOfLoop(busy)).toBe(await sizeOfLoop(setUp({ maxDeferred: 100 })));
    work.open();
  });
});
