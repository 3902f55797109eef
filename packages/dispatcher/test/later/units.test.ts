import { defineEvent } from '@tidings/dispatcher';
import { describe, expect, it, vi } from 'vitest';
import { expectError, rejectionOf, throwing } from '../support/errors.js';
import { gate, isPending, nextTurn, quiet } from '../support/gate.js';
import { DEFERRED, ON_SUCCESS, provoke, rollBack } from '../support/later.js';
import { EVENT, setUp, WAYS } from '../support/set-up.js';
import { thenable } from '../support/thenable.js';

describe('unitOfWork', () => {
  it('resolves with what its work gives', async () => {
    const { events } = setUp();
    expect(await events.unitOfWork(() => 1)).toBe(1);
    expect(await events.unitOfWork(async () => 2)).toBe(2);
  });

  it.each([new Error('no'), undefined, 0])(
    'rolls back, and rejects with it, when its work throws %s',
    async (reason) => {
      const { events, ran, add } = setUp();
      for (const delivery of DEFERRED) add(delivery, { delivery });
      const unit = events.unitOfWork(() => {
        events.dispatchSync(EVENT);
        throw reason;
      });
      expect(await rejectionOf(unit)).toBe(reason);
      await events.drain();
      expect(ran).toEqual(['afterRollback']);
    },
  );

  it('rejects wrong arguments, and runs nothing', async () => {
    const { events } = setUp();
    const work = vi.fn();
    expectError(await rejectionOf(events.unitOfWork(Promise.resolve() as never)), TypeError, 'function');
    expectError(await rejectionOf(events.unitOfWork(work, { independent: 'yes' as never })), TypeError, 'independent');
    expect(work).not.toHaveBeenCalled();
  });

  it.each(WAYS)('runs inline listeners of $way at once, and holds all others until it commits', async ({ send }) => {
    const { events, ran, reported, add } = setUp();
    for (const delivery of [...DEFERRED, 'inline'] as const) add(delivery, { delivery });
    await events.unitOfWork(async () => {
      await send(events);
      await quiet();
      expect(ran).toEqual(['inline']);
    });
    expect(ran).toEqual(['inline', 'afterCommit']);
    await events.drain();
    expect(ran.slice(2).sort()).toEqual(['afterResponse', 'background']);
    expect(reported).toEqual([]);
  });

  it('drops every booking without a report when it rejects, those for an open scope too', async () => {
    const { events, ran, reported, add } = setUp();
    for (const delivery of DEFERRED) add(delivery, { delivery });
    await provoke(events, 'afterRollback', () => events.dispatchAll([defineEvent(EVENT).with()]));
    expect(ran).toEqual(['afterRollback']);
    expect(reported).toEqual([]);
  });

  it.each(['afterCommit', 'afterRollback'] as const)('awaits its %s listeners', async (delivery) => {
    const { events, ran, add } = setUp();
    const slow = gate();
    add('later', { delivery }, () => slow.passed);
    const work = () => events.dispatch(EVENT);
    const unit = delivery === 'afterCommit' ? events.unitOfWork(work) : rollBack(events, work);
    expect(await isPending(unit)).toBe(true);
    expect(ran).toEqual(['later']);
    slow.open();
    await unit;
  });

  it.each(['background', 'afterResponse'] as const)('does not await its %s listeners', async (delivery) => {
    const { events, add } = setUp();
    add('stuck', { delivery }, () => gate().passed);
    expect(await isPending(events.unitOfWork(() => events.dispatch(EVENT)))).toBe(false);
  });

  it('holds what a lazy thenable dispatches, and starts that once', async () => {
    const { events, ran, add } = setUp();
    add('inline');
    add('later', { delivery: 'afterCommit' });
    const query = thenable(() => events.dispatch(EVENT).then(throwing(new Error('no'))));
    await rejectionOf(events.unitOfWork(() => query));
    expect(ran).toEqual(['inline']);
  });

  it('holds an event whose prepare is async', async () => {
    const { events, ran, add } = setUp();
    for (const delivery of DEFERRED) add(delivery, { delivery });
    await rollBack(events, () => events.dispatch(defineEvent(EVENT, { prepare: nextTurn })));
    await events.drain();
    expect(ran).toEqual(['afterRollback']);
  });

  it('leaves the code that called it outside', async () => {
    const { events, ran, add } = setUp();
    add('later', { delivery: 'afterCommit' });
    const slow = gate();
    const unit = rollBack(events, () => slow.passed);
    await events.dispatch(EVENT);
    expect(ran).toEqual(['later']);
    slow.open();
    await unit;
    await events.dispatch(EVENT);
    expect(ran).toEqual(['later', 'later']);
  });

  it.each(ON_SUCCESS)(
    'has committed its %s bookings for good, though the dispatch around it fails',
    async (delivery) => {
      const { events, ran, note, add } = setUp();
      events.on('inner', note('later'), { delivery });
      events.on('inner', note('undo'), { delivery: 'afterRollback' });
      add('outer', {}, () => events.unitOfWork(() => events.dispatch('inner')).then(throwing(new Error('no'))));
      await rejectionOf(events.dispatch(EVENT));
      await events.drain();
      expect(ran).toEqual(['outer', 'later']);
    },
  );
});
