import { CycleError, DispatchError } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { rejecting, rejectionOf, throwing } from '../support/errors.js';
import { ON_SUCCESS, provoke } from '../support/later.js';
import { EVENT, setUp, WAYS } from '../support/set-up.js';

const boom = new Error('boom');

describe.each(ON_SUCCESS)('the %s bookings of a dispatch', (delivery) => {
  describe.each([
    { where: 'on its own', around: (_: unknown, work: () => unknown) => work() },
    {
      where: 'in a unit that commits',
      around: (events: never, work: () => unknown) => provoke(events, delivery, work),
    },
  ])('$where', ({ around }) => {
    it.each([
      { why: 'a throw', body: throwing(boom), way: 'dispatchSync' },
      { why: 'a rejection', body: rejecting(boom), way: 'dispatch' },
      { why: 'an AsyncListenerError', body: async () => {}, way: 'dispatchSync' },
    ] as const)('are dropped by $why', async ({ body, way }) => {
      const { events, ran, reported, add } = setUp();
      add('later', { delivery });
      add('broken', {}, body);
      await around(events as never, () => rejectionOf((async () => events[way](EVENT))()));
      await events.drain();
      expect(ran).toEqual(['broken']);
      expect(reported).toEqual([]);
    });
  });

  it('are dropped by a CycleError, even under report', async () => {
    const { events, ran, add } = setUp({ errorPolicy: 'report', maxDepth: 3 });
    add('later', { delivery });
    events.on(EVENT, () => events.dispatch(EVENT));
    expect(await rejectionOf(events.dispatch(EVENT))).toBeInstanceOf(CycleError);
    await events.drain();
    expect(ran).toEqual([]);
  });

  describe.each(WAYS)('with $way', ({ send }) => {
    it.each(['collect', 'report'] as const)('are kept under %s', async (errorPolicy) => {
      const { events, ran, add } = setUp({ errorPolicy });
      add('before', { delivery });
      add('broken', {}, throwing(boom));
      add('after', { delivery });
      const outcome = await send(events).catch((error) => error);
      await events.drain();
      expect(outcome).toEqual(errorPolicy === 'collect' ? expect.any(DispatchError) : { stopped: false });
      expect(ran).toEqual(['broken', 'before', 'after']);
    });

    it('are dropped by a throw after collected failures', async () => {
      const { events, ran, add } = setUp();
      add('later', { delivery });
      add('collected', { errorPolicy: 'collect' }, throwing(boom));
      add('thrown', {}, throwing(boom));
      expect(await rejectionOf(send(events))).toBeInstanceOf(DispatchError);
      await events.drain();
      expect(ran).toEqual(['collected', 'thrown']);
    });
  });

  it('are all that it drops: those of earlier and nested dispatches stay', async () => {
    const { events, ran, note, add } = setUp();
    events.on('other', (label) => ran.push(label as string), { delivery });
    add('own', { delivery });
    events.on(EVENT, () => events.dispatch('other', 'nested'));
    events.on(EVENT, note('broken', throwing(boom)));
    await provoke(events, delivery, async () => {
      await events.dispatch('other', 'earlier');
      await rejectionOf(events.dispatch(EVENT));
    });
    expect(ran).toEqual(['broken', 'earlier', 'nested']);
  });
});

describe('the afterRollback bookings of a dispatch cut short', () => {
  function setUpBroken() {
    const all = setUp();
    all.add('booked', { delivery: 'afterRollback' });
    all.add('broken', {}, rejecting(boom));
    all.add('never reached', { delivery: 'afterRollback' });
    return all;
  }

  it('run when the error rejects the unit', async () => {
    const { events, ran } = setUpBroken();
    expect(await rejectionOf(events.unitOfWork(() => events.dispatch(EVENT)))).toBe(boom);
    expect(ran).toEqual(['broken', 'booked']);
  });

  it('do not run when the unit catches the error and commits', async () => {
    const { events, ran } = setUpBroken();
    await events.unitOfWork(() => rejectionOf(events.dispatch(EVENT)));
    await events.drain();
    expect(ran).toEqual(['broken']);
  });
});
