import { CycleError, Dispatcher, defineEvent } from '@tidings/dispatcher';
import { describe, expect, it, vi } from 'vitest';
import { expectError, rejecting, rejectionOf, throwing } from './support/errors.js';
import { gate, nextTurn, quiet } from './support/gate.js';
import { roomIn } from './support/later.js';
import { BRANCHING, keepBusy, runDurableLoop, runLoop } from './support/loops.js';
import { EVENT, setUp } from './support/set-up.js';

const FUSE = 20_000;
const bg = { delivery: 'background' } as const;

describe('a loop that branches', () => {
  it.each(Object.entries(BRANCHING))('through %s ends with CycleError', async (_, wire) => {
    const { calls, errors } = await runLoop(wire, { maxDeferred: 1500 }, FUSE);
    expect(errors).toEqual(['CycleError']);
    expect(calls).toBeLessThan(4000);
  });

  it('fails its other branches at once, though every listener swallows the error', () => {
    const { events, add, ran } = setUp();
    add('loops', {}, () => {
      for (const _ of [1, 2]) {
        try {
          if (ran.length < FUSE) events.dispatchSync(EVENT);
        } catch {}
      }
    });
    events.dispatchSync(EVENT);
    expect(ran).toHaveLength(100);
  });

  it('ends when the error is swallowed after an await, and leaves the dispatcher as it was', async () => {
    const { events } = setUp({ maxDepth: 5 });
    let calls = 0;
    const again = () => ++calls < 500_000 && events.dispatch(EVENT).catch(() => {});
    events.on(EVENT, () => Promise.resolve().then(again).then(again));
    await events.dispatch(EVENT);
    expect(calls).toBeLessThan(250_000);
    events.on('page', async (page: number) => (await page) < 900 && events.dispatch('page', page + 1));
    await events.dispatch('page', 1);
  });

  it('says what spread, lets other events and an alarm through, and gives all its room back', async () => {
    const errors = new Set<Error>();
    const onError = (error) => errors.add(error) && events.dispatch('alarm');
    const { events, add, ran } = setUp({ maxDeferred: 300, onError });
    const heard = vi.fn();
    events.on(['alarm', 'other'], (_, { event }) => heard(event), bg);
    for (const name of ['a', 'b']) add(name, bg, () => ran.length < FUSE && events.dispatch(EVENT));
    await events.dispatch(EVENT);
    for (let turn = 0; turn < 20; turn++) await nextTurn().then(() => events.dispatch('other'));
    await events.drain();
    expect(errors.size).toBe(1);
    expectError([...errors][0], CycleError, `${EVENT} → ${EVENT}`, '300', 'maxDeferred');
    expect(heard.mock.calls.filter(([event]) => event === 'other')).toHaveLength(20);
    expect(heard).toHaveBeenCalledWith('alarm');
    expect(await roomIn(events)).toBe(300);
  });

  it('spares a finite chain of the same event that runs beside it', async () => {
    const { events } = setUp({ maxDeferred: 300 });
    let last = 0;
    events.on('page', async (page) => {
      await nextTurn();
      if (page === 'loop') await Promise.all([events.dispatch('page', page), events.dispatch('page', page)]);
      else if (++last < 200) await events.dispatch('page', last);
    });
    const [loop] = await Promise.all([rejectionOf(events.dispatch('page', 'loop')), events.dispatch('page', 0)]);
    expect([loop.name, last]).toEqual(['CycleError', 200]);
    await events.drain();
  });

  it('ends when it passes through a durable store', async () => {
    const { events, reported } = setUp({ maxDeferred: 150 });
    const jobs = await runDurableLoop(events, EVENT, FUSE);
    expect(jobs.length).toBeLessThan(5 * 150);
    expect(new Set(reported.map(({ error }) => error.name))).toEqual(new Set(['CycleError']));
  });

  it('is written to the console once, and not once for each branch', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const events = new Dispatcher();
    for (const _ of [1, 2]) events.on(EVENT, () => events.dispatch(EVENT), { delivery: 'afterCommit' });
    await events.dispatch(EVENT);
    expect(log.mock.calls).toEqual([['%s', expect.stringContaining(EVENT), expect.any(CycleError)]]);
    log.mockRestore();
  });
});

describe('a loop through onError ends', () => {
  const Failed = defineEvent('failed');
  const Checked = defineEvent('failed', { prepare: async () => {} });
  const handlers = {
    'dispatches at once': (events) => events.dispatch(Failed),
    'dispatches after a wait': (events) => nextTurn().then(() => events.dispatch(Failed)),
    'dispatches an event with an async prepare': (events) => events.dispatch(Checked),
    'uses dispatchAll': (events) => events.dispatchAll([Checked.with()]),
    'uses dispatchSync': async (events) => events.dispatchSync(Failed),
  };
  describe.each([{ errorPolicy: 'report' }, bg])('for a failing listener with %o', (options) => {
    it.each(Object.entries(handlers))('if it %s', async (title, handler) => {
      const caught = gate<unknown>();
      const onError = () => {
        const sent = handler(events).catch((error) => error instanceof CycleError && caught.open(error));
        return title.includes('wait') ? sent : undefined;
      };
      const { events, note, ran } = setUp({ onError });
      const audit = note('audit', () => (ran.length < FUSE ? rejecting('down')() : caught.open('never')));
      events.on('**', audit, options);
      await events.dispatch(EVENT);
      expect(await caught.passed).toBeInstanceOf(CycleError);
      expect(ran).toHaveLength(100);
    });
  });

  it('also when it branches, and waits before each dispatch', async () => {
    const caught = gate<unknown>();
    const onError = () =>
      nextTurn()
        .then(() => events.dispatch('alarm'))
        .catch(caught.open);
    const { events, note, ran } = setUp({ errorPolicy: 'report', maxDeferred: 300, onError });
    for (const _ of [1, 2])
      events.on(
        '**',
        note('audit', () => (ran.length < FUSE ? throwing('down')() : caught.open('never'))),
      );
    await events.dispatch(EVENT);
    expect(await caught.passed).toBeInstanceOf(CycleError);
  });

  it('but not the retries that it starts from a timer', async () => {
    const done = gate();
    const retry = () => (ran.length === 300 ? done.open() : events.dispatch(EVENT).catch(done.fail));
    const { events, add, ran } = setUp({ maxDepth: 3, errorPolicy: 'report', onError: () => void setImmediate(retry) });
    add('flaky', {}, throwing('down'));
    await retry();
    await done.passed;
    expect(ran).toHaveLength(300);
  });
});

it.each(['inline', 'afterCommit', 'afterResponse', 'background'] as const)(
  'a loop through the %s listeners of three dispatchers ends',
  async (delivery) => {
    const caught = gate<unknown>();
    const ring = [1, 2, 3].map(() => new Dispatcher({ onError: caught.open }));
    let calls = 0;
    for (const [index, events] of ring.entries()) {
      const relay = () => (++calls < FUSE ? ring[(index + 1) % 3].dispatch(EVENT) : caught.open('never'));
      events.on(EVENT, () => Promise.resolve().then(relay), { delivery });
    }
    await ring[0].dispatch(EVENT).catch(caught.open);
    expect(await caught.passed).toBeInstanceOf(CycleError);
  },
);

describe('no loop', () => {
  describe.each([0, 119, 500, 2000])('beside %i unfinished dispatches', (busy) => {
    it('is an awaited chain of 900 pages, each with a deferred listener that dispatches', async () => {
      const { events, note, ran, reported } = setUp();
      const finish = keepBusy(events, busy);
      events.on('page', () => events.dispatch('indexed'), bg);
      events.on('indexed', note('indexed'));
      events.on('page', async (page: number) => (await page) < 900 && events.dispatch('page', page + 1));
      await events.dispatch('page', 1);
      await finish();
      await events.drain();
      expect([ran.length, reported]).toEqual([900, []]);
    });

    it('is a relay in which each listener ends without waiting for the next', async () => {
      const { events, add, ran } = setUp();
      const finish = keepBusy(events, busy);
      const done = gate();
      add('relay', {}, async () => {
        await undefined;
        if (ran.length === 3000) done.open();
        else events.dispatch(EVENT).catch(done.fail);
      });
      await events.dispatch(EVENT);
      await done.passed;
      await finish();
      expect(ran).toHaveLength(3000);
    });
  });

  it('is an awaited chain on one dispatcher, started by a deferred listener of another', async () => {
    const { events, reported } = setUp();
    const other = new Dispatcher();
    let last = 0;
    other.on('page', async () => (await ++last) < 500 && other.dispatch('page'));
    events.on(EVENT, () => other.dispatch('page'), bg);
    await events.dispatch(EVENT);
    await events.drain();
    expect([last, reported]).toEqual([500, []]);
  });

  it.each(['other', EVENT])('is a job that dispatches %s far more often than maxDeferred, all at once', async (row) => {
    const { events, reported } = setUp({ maxDeferred: 10 });
    const work = gate();
    let rows = 0;
    events.on(row, (isRow) => isRow && work.passed.then(() => rows++));
    events.on(EVENT, (isRow) => isRow || Promise.all(Array.from({ length: 5000 }, () => events.dispatch(row, true))));
    const job = events.dispatch(EVENT);
    await quiet();
    work.open();
    await job;
    expect([rows, reported]).toEqual([5000, []]);
  });

  it('is a tree of background deliveries that fits maxDeferred', async () => {
    const { events, add, ran, reported } = setUp({ maxDeferred: 1000 });
    add('visit', bg, async (depth: number) => {
      for (let child = 0; child < 30 && depth < 2; child++) await events.dispatch(EVENT, depth + 1);
    });
    await events.dispatch(EVENT, 0);
    await events.drain();
    expect([ran.length, reported]).toEqual([931, []]);
  });

  it('is a walk of a tree with more nodes than maxDeferred, one at a time', async () => {
    const { events, add, ran, reported } = setUp({ maxDeferred: 100 });
    add('visit', { delivery: 'afterCommit' }, async (depth: number) => {
      if (depth < 10) for (const _ of [1, 2]) await events.dispatch(EVENT, depth + 1);
    });
    await events.dispatch(EVENT, 0);
    expect([ran.length, reported]).toEqual([2047, []]);
  });
});
