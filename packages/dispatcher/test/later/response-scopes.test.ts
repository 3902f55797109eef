import { describe, expect, it } from 'vitest';
import { expectError, throwing, thrownBy } from '../support/errors.js';
import { gate, isPending, nextTurn, quiet } from '../support/gate.js';
import { DEFERRED, rollBack } from '../support/later.js';
import { EVENT, setUp } from '../support/set-up.js';

describe('a response scope', () => {
  it('holds afterResponse listeners, and no others, until it finishes', async () => {
    const { events, ran, add } = setUp();
    for (const delivery of DEFERRED) add(delivery, { delivery });
    const scope = events.responseScope();
    await scope.run(() => nextTurn().then(() => events.dispatch(EVENT)));
    await quiet();
    expect(ran).toEqual(['afterCommit', 'background']);
    await scope.finish();
    expect(ran).toEqual(['afterCommit', 'background', 'afterResponse']);
  });

  it('gives back the result of its work as it is, and refuses work that is no function', () => {
    const { run } = setUp().events.responseScope();
    const promise = Promise.resolve();
    expect(run(() => 7)).toBe(7);
    expect(run(() => promise)).toBe(promise);
    expectError(
      thrownBy(() => run(promise as never)),
      TypeError,
      'function',
    );
  });

  it('runs the bookings of all its runs one at a time, and once however often it is finished', async () => {
    const { events, ran } = setUp();
    const slow = gate();
    events.on(EVENT, (label) => ran.push(label as string) && slow.passed, { delivery: 'afterResponse' });
    const { run, finish } = events.responseScope();
    for (const label of ['a', 'b']) run(() => events.dispatchSync(EVENT, label));
    const finishes = [finish(), finish()];
    expect(await isPending(Promise.race(finishes))).toBe(true);
    expect(ran).toEqual(['a']);
    slow.open();
    await Promise.all(finishes);
    await finish();
    await events.drain();
    expect(ran).toEqual(['a', 'b']);
  });

  it('may be finished again by one of its own listeners', async () => {
    const { events, ran, add } = setUp();
    const scope = events.responseScope();
    add('again', { delivery: 'afterResponse' }, () => void scope.finish());
    await scope.run(() => events.dispatch(EVENT));
    await scope.finish();
    expect(ran).toEqual(['again']);
  });

  it('runs its bookings though its work failed', async () => {
    const { events, ran, add } = setUp();
    const boom = new Error('boom');
    add('later', { delivery: 'afterResponse' });
    const scope = events.responseScope();
    expect(thrownBy(() => scope.run(() => events.dispatchSync(EVENT) && throwing(boom)()))).toBe(boom);
    await scope.finish();
    expect(ran).toEqual(['later']);
  });

  it.each([false, true])('still holds what a unit in it has committed (independent: %s)', async (independent) => {
    const { events, ran, add } = setUp();
    add('later', { delivery: 'afterResponse' });
    const scope = events.responseScope();
    await scope.run(() => events.unitOfWork(() => events.dispatch(EVENT), { independent }));
    await quiet();
    expect(ran).toEqual([]);
    await scope.finish();
    expect(ran).toEqual(['later']);
  });

  describe.each([
    { end: 'commits', expected: ['later'] },
    { end: 'rejects', expected: [] },
  ])('that finishes before a unit $end', ({ end, expected }) => {
    it.each(['inside', 'around'])('leaves the bookings to that unit, which is %s it', async (where) => {
      const { events, ran, add } = setUp();
      add('later', { delivery: 'afterResponse' });
      const scope = events.responseScope();
      const slow = gate();
      const work = () => Promise.all([events.dispatch(EVENT), slow.passed]);
      const unit = (work: () => unknown) => (end === 'commits' ? events.unitOfWork(work) : rollBack(events, work));
      const done = where === 'inside' ? scope.run(() => unit(work)) : unit(() => scope.run(work));
      await scope.finish();
      await quiet();
      expect(ran).toEqual([]);
      slow.open();
      await done;
      await events.drain();
      expect(ran).toEqual(expected);
    });
  });

  it('takes the bookings from a scope around it', async () => {
    const { events, ran, add } = setUp();
    add('later', { delivery: 'afterResponse' });
    const [outer, inner] = [events.responseScope(), events.responseScope()];
    await outer.run(() => inner.run(() => events.dispatch(EVENT)));
    await outer.finish();
    await quiet();
    expect(ran).toEqual([]);
    await inner.finish();
    expect(ran).toEqual(['later']);
  });
});
