import { AsyncLocalStorage, AsyncResource, createHook } from 'node:async_hooks';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { gate, quiet } from '../support/gate.js';
import { DEFERRED, provoke } from '../support/later.js';
import { keepBusy } from '../support/loops.js';
import { EVENT, setUp } from '../support/set-up.js';

afterEach(() => vi.restoreAllMocks());

/** The ways in which work entered or captured an async context. */
async function contextUseOf(work: () => unknown) {
  const spies = {
    run: vi.spyOn(AsyncLocalStorage.prototype, 'run'),
    enterWith: vi.spyOn(AsyncLocalStorage.prototype, 'enterWith'),
    runInAsyncScope: vi.spyOn(AsyncResource.prototype, 'runInAsyncScope'),
  };
  const used = new Set<string>();
  // Node names its own resources; a captured context is an instance of the public class.
  const hook = createHook({
    init(_id, _type, _trigger, resource) {
      if (resource instanceof AsyncResource) used.add('capture');
    },
  }).enable();
  try {
    await work();
  } finally {
    hook.disable();
  }
  for (const [name, spy] of Object.entries(spies)) if (spy.mock.calls.length > 0) used.add(name);
  return [...used];
}

/** A dispatcher whose other event has bookings that have run, that wait, and that are running. */
async function setUpBusy() {
  const all = setUp();
  const { events } = all;
  for (const delivery of DEFERRED) events.on('other', (wait) => wait, { delivery });
  await provoke(events, 'afterCommit', () => events.dispatch('other'));
  void events.responseScope().run(() => events.dispatch('other', gate().passed));
  void events.unitOfWork(() => events.dispatch('other').then(() => gate().passed));
  await quiet();
  return all;
}

describe('an event with only inline listeners, while others use later delivery', () => {
  it.each(['no unit or scope', 'a unit and a scope'])('enters no AsyncLocalStorage in %s', async (where) => {
    const { events, ran, note, add } = await setUpBusy();
    add('sync', {}, () => events.dispatchSync('nested'));
    add('async', {}, async () => events.dispatch('nested', await undefined));
    events.on('nested', note('nested'));
    // Enough rounds for any path that is kept for hot events.
    const measure = () =>
      contextUseOf(async () => {
        for (let round = 0; round < 2000; round++) await events.dispatch(EVENT);
      });
    const used = await (where === 'no unit or scope'
      ? measure()
      : events.responseScope().run(() => events.unitOfWork(measure)));
    expect(used).toEqual([]);
    expect(ran).toHaveLength(8000);
  });

  it('enters none again once its own deferred listener is gone', async () => {
    const { events, add } = await setUpBusy();
    add('inline');
    const off = add('later', { delivery: 'afterCommit' });
    expect(await contextUseOf(() => events.dispatch(EVENT))).not.toEqual([]);
    vi.restoreAllMocks();
    off();
    expect(await contextUseOf(() => events.dispatch(EVENT))).toEqual([]);
  });
});

describe('the loop guard', () => {
  it('enters no AsyncLocalStorage for an asynchronous listener that an interceptor watches', async () => {
    const { events, add } = setUp();
    events.use({ deliver: (_, proceed) => proceed() });
    add('async', {}, async () => {});
    expect(await contextUseOf(() => events.dispatch(EVENT))).toEqual([]);
  });

  it('enters no AsyncLocalStorage for dispatchSync, however many dispatches are waiting', async () => {
    const { events, add } = setUp();
    add('once', { once: true });
    const finish = keepBusy(events, 200);
    expect(await contextUseOf(() => events.dispatchSync(EVENT))).toEqual([]);
    await finish();
  });

  it('enters no AsyncLocalStorage once a rush is over', async () => {
    const { events, add } = setUp();
    add('async', {}, async () => {});
    await keepBusy(events, 200)();
    expect(await contextUseOf(() => events.dispatch(EVENT))).toEqual([]);
  });

  it.each([0, 1])('enters no AsyncLocalStorage once a loop has ended, beside %i other dispatches', async (others) => {
    const { events, add } = setUp({ maxDepth: 5 });
    add('async', {}, async () => {});
    events.on('loop', () => events.dispatchSync('loop'));
    const finish = keepBusy(events, others);
    expect(() => events.dispatchSync('loop')).toThrow('maxDepth');
    await finish();
    expect(await contextUseOf(() => events.dispatch(EVENT))).toEqual([]);
  });
});
