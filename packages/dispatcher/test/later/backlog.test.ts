import { BacklogError } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, rejectionOf } from '../support/errors.js';
import { gate, quiet } from '../support/gate.js';
import { DEFERRED, provoke, rollBack, roomIn } from '../support/later.js';
import { EVENT, setUp, WAYS } from '../support/set-up.js';

describe('maxDeferred', () => {
  it('is 100,000 by default', async () => {
    expect(await roomIn(setUp().events)).toBe(100_000);
  });

  describe.each(DEFERRED)('with %s', (delivery) => {
    it.each(WAYS)('fails the $way that would pass it, and runs what was accepted', async ({ send }) => {
      const { events, ran, reported } = setUp({ maxDeferred: 2 });
      events.on(EVENT, (label) => ran.push(label as string), { name: 'mail', delivery });
      await provoke(events, delivery, async () => {
        await send(events, EVENT, 'a');
        await send(events, EVENT, 'b');
        const error = await rejectionOf(send(events, EVENT, 'c'));
        expectError(error, BacklogError, EVENT, 'mail', '2', 'maxDeferred');
        expect(error.code).toBe('TIDINGS_BACKLOG');
      });
      expect(ran).toEqual(['a', 'b']);
      expect(reported).toEqual([]);
      expect(await roomIn(events)).toBe(2);
    });

    it('counts a booking until it has run, well or badly', async () => {
      const { events, add } = setUp({ maxDeferred: 3 });
      const [first, second] = [gate(), gate()];
      add('first', { delivery }, () => first.passed);
      add('second', { delivery }, () => second.passed);
      const done = provoke(events, delivery, () => events.dispatch(EVENT));
      await quiet();
      expect(await roomIn(events)).toBe(1);
      first.fail(new Error('no'));
      await quiet();
      expect(await roomIn(events)).toBe(2);
      second.open();
      await done;
      expect(await roomIn(events)).toBe(3);
    });
  });

  it.each(['throw', 'collect', 'report'] as const)(
    'ends the dispatch under %s, with its own bookings',
    async (errorPolicy) => {
      const { events, ran, add } = setUp({ maxDeferred: 1, errorPolicy });
      add('fits', { delivery: 'background' });
      add('too many', { delivery: 'background' });
      add('inline');
      expectError(await rejectionOf(events.dispatch(EVENT)), BacklogError, 'too many');
      await events.drain();
      expect(ran).toEqual([]);
      expect(await roomIn(events)).toBe(1);
    },
  );

  it('lets through, when full, a dispatch that books nothing', async () => {
    const { events, ran, add } = setUp({ maxDeferred: 1 });
    events.on('fill', () => gate().passed, { delivery: 'background' });
    await events.dispatch('fill');
    add('filtered', { delivery: 'background', filter: () => false });
    add('outside any unit', { delivery: 'afterRollback' });
    add('stop', {}, (_, context) => context.stopPropagation());
    add('skipped', { delivery: 'background' });
    expect(await events.dispatch(EVENT)).toEqual({ stopped: true });
    expect(ran).toEqual(['stop']);
    expect(await roomIn(events)).toBe(0);
  });

  it('gets back the room of a nested unit’s bookings as soon as that rejects', async () => {
    const { events, add } = setUp({ maxDeferred: 4 });
    for (const delivery of DEFERRED) add(delivery, { delivery });
    await events.unitOfWork(async () => {
      await rollBack(events, () => events.dispatch(EVENT));
      expect(await roomIn(events)).toBe(3);
    });
    expect(await roomIn(events)).toBe(4);
  });

  it('does not count a stream', async () => {
    const { events } = setUp({ maxDeferred: 1 });
    const feed = events.stream(EVENT);
    await events.unitOfWork(async () => {
      for (const payload of [1, 2, 3]) await events.dispatch(EVENT, payload);
      expect(await roomIn(events)).toBe(1);
    });
    expect((await feed.next()).value).toEqual({ event: EVENT, payload: 1 });
    await feed.return?.();
    expect(await roomIn(events)).toBe(1);
  });
});
