import { TidingsError } from '@tidings/dispatcher';
import { describe, expect, it, vi } from 'vitest';
import { expectError, rejectionOf } from '../support/errors.js';
import { gate, quiet } from '../support/gate.js';
import { DEFERRED, ON_SUCCESS, rollBack, stray } from '../support/later.js';
import { EVENT, setUp } from '../support/set-up.js';

function setUpAll(options?: Parameters<typeof setUp>[0]) {
  const all = setUp(options);
  for (const delivery of DEFERRED) all.add(delivery, { delivery });
  return { ...all, send: () => all.events.dispatch(EVENT) };
}

describe('a dispatch that starts after', () => {
  it('its scope has finished runs afterResponse listeners in the background', async () => {
    const { events, ran, send } = setUpAll();
    const scope = events.responseScope();
    const fire = scope.run(() => stray(send));
    await scope.finish();
    await fire();
    await scope.run(send);
    expect(ran).toEqual(['afterCommit', 'afterCommit']);
    await events.drain();
    expect(ran.toSorted()).toEqual([...ON_SUCCESS, ...ON_SUCCESS].sort());
  });

  it('its unit has resolved is in no unit', async () => {
    const { events, ran, reported, send } = setUpAll();
    const fire = await events.unitOfWork(() => stray(send));
    await fire();
    expect(ran).toEqual(['afterCommit']);
    await events.drain();
    expect(ran.toSorted()).toEqual(ON_SUCCESS);
    expect(reported).toEqual([]);
  });

  it.each([
    { independent: false, place: 'the parent', expected: ['afterRollback'] },
    { independent: true, place: 'no unit, if that was independent', expected: ON_SUCCESS },
  ])('its nested unit has resolved is in $place', async ({ independent, expected }) => {
    const { events, ran, send } = setUpAll();
    await rollBack(events, async () => (await events.unitOfWork(() => stray(send), { independent }))());
    await events.drain();
    expect(ran.toSorted()).toEqual(expected);
  });

  it.each(['that unit', 'a resolved unit in it', 'a new unit in it'])(
    'a unit has rejected, in %s, runs inline listeners and reports each booking as dropped',
    async (where) => {
      const { events, ran, reported, add, send } = setUpAll();
      add('inline');
      const timers: (() => unknown)[] = [];
      const setTimer = () => timers.push(stray(where === 'a new unit in it' ? () => events.unitOfWork(send) : send));
      await rollBack(events, where === 'a resolved unit in it' ? () => events.unitOfWork(setTimer) : setTimer);
      expect(await timers[0]?.()).toEqual({ stopped: false });
      await events.drain();
      expect(ran).toEqual(['inline']);
      expect(reported.map(({ event, listener }) => [event, listener])).toEqual(DEFERRED.map((name) => [EVENT, name]));
      for (const { error, listener } of reported) {
        expectError(error as Error, TidingsError, EVENT, listener, 'unit');
        expect(error).toHaveProperty('code', 'TIDINGS_UNIT_ROLLED_BACK');
      }
    },
  );

  it('its nested unit has rejected is not saved by a parent that commits', async () => {
    const { events, ran, reported, send } = setUpAll();
    await events.unitOfWork(async () => {
      const timers: (() => unknown)[] = [];
      await rollBack(events, () => timers.push(stray(send)));
      await timers[0]?.();
    });
    await events.drain();
    expect(ran).toEqual([]);
    expect(reported).toHaveLength(DEFERRED.length);
  });

  it('its unit has rejected lets onError raise the alarm through a deferred listener', async () => {
    const onError = vi.fn((): unknown => events.dispatch('alarm'));
    const { events, ran, note, add } = setUp({ onError });
    add('dropped', { delivery: 'afterCommit' });
    events.on('alarm', note('alarm'), { delivery: 'background' });
    const timers: (() => unknown)[] = [];
    await rollBack(events, () => timers.push(stray(() => events.dispatch(EVENT))));
    await timers[0]?.();
    await events.drain();
    expect(ran).toEqual(['alarm']);
    expect(onError).toHaveBeenCalledOnce();
  });
});

describe('a dispatch that is still running when', () => {
  function setUpSlow() {
    const all = setUpAll();
    const slow = gate();
    all.events.on(EVENT, () => slow.passed);
    all.add('late', { delivery: 'afterCommit' });
    return { ...all, slow };
  }

  it('its unit commits has its bookings run when it ends', async () => {
    const { events, ran, slow, send } = setUpSlow();
    await events.unitOfWork(() => void send());
    await quiet();
    expect(ran).toEqual([]);
    slow.open();
    await events.drain();
    expect(ran.toSorted()).toEqual([...ON_SUCCESS, 'late']);
  });

  it('its unit commits still drops its bookings if it fails', async () => {
    const { events, ran, slow, send } = setUpSlow();
    const { failure } = await events.unitOfWork(() => ({ failure: rejectionOf(send()) }));
    slow.fail(new Error('no'));
    await failure;
    await events.drain();
    expect(ran).toEqual([]);
  });

  it('its unit rejects loses its bookings, and those made afterwards are reported', async () => {
    const { events, ran, reported, slow, send } = setUpSlow();
    await rollBack(events, () => void send());
    expect(ran).toEqual(['afterRollback']);
    slow.open();
    await events.drain();
    expect(ran).toEqual(['afterRollback']);
    expect(reported).toMatchObject([{ listener: 'late' }]);
  });

  it('its scope finishes has its bookings run when it ends', async () => {
    const { events, ran, slow, send } = setUpSlow();
    const scope = events.responseScope();
    void scope.run(send);
    await scope.finish();
    expect(ran).toEqual([]);
    slow.open();
    await events.drain();
    expect(ran.toSorted()).toEqual([...ON_SUCCESS, 'late']);
  });
});
