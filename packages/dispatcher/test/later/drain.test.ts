import { defineEvent } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, rejecting, rejectionOf } from '../support/errors.js';
import { gate, isPending, quiet } from '../support/gate.js';
import { rollBack } from '../support/later.js';
import { EVENT, setUp } from '../support/set-up.js';

type Busy = (all: ReturnType<typeof setUp>, wait: () => Promise<void>) => unknown;

const BUSY: Record<string, Busy> = {
  'an inline listener': ({ events, add }, wait) => [add('slow', {}, wait), events.dispatch(EVENT)],
  'an async prepare': ({ events }, wait) => events.dispatch(defineEvent(EVENT, { prepare: wait })),
  'the prepare of dispatchAll': ({ events }, wait) =>
    events.dispatchAll([defineEvent(EVENT, { prepare: wait }).with()]),
  'a unit': ({ events }, wait) => events.unitOfWork(wait),
  'a unit that has outlived its parent': ({ events }, wait) => events.unitOfWork(() => void events.unitOfWork(wait)),
  'an afterCommit listener that dispatchSync started': ({ events, add }, wait) => {
    add('slow', { delivery: 'afterCommit' }, wait);
    events.dispatchSync(EVENT);
  },
  'an afterRollback listener': ({ events, add }, wait) => {
    add('slow', { delivery: 'afterRollback' }, wait);
    return rollBack(events, () => events.dispatch(EVENT));
  },
  'a background listener that has not started': ({ events, add }, wait) => {
    add('slow', { delivery: 'background' }, wait);
    events.dispatchSync(EVENT);
  },
  'the listeners of a finished scope': ({ events, add }, wait) => {
    add('slow', { delivery: 'afterResponse' }, wait);
    const scope = events.responseScope();
    scope.run(() => events.dispatchSync(EVENT));
    return scope.finish();
  },
  'what deliveries cause without awaiting it': ({ events, add }, wait) => {
    add('cause', { delivery: 'background' }, () => void events.unitOfWork(() => events.dispatch('caused')));
    events.on('caused', wait, { delivery: 'afterResponse' });
    events.dispatchSync(EVENT);
  },
};

describe('drain', () => {
  it.each(Object.entries(BUSY))('waits for %s', async (_, start) => {
    const all = setUp();
    const slow = gate();
    start(all, () => slow.passed.then(() => void all.ran.push('ended')));
    const drains = [all.events.drain(), all.events.drain()];
    await quiet();
    expect(await isPending(Promise.race(drains))).toBe(true);
    slow.open();
    await Promise.all(drains);
    expect(all.ran.at(-1)).toBe('ended');
  });

  it('neither waits for nor runs the bookings of an open scope', async () => {
    const { events, ran, add } = setUp();
    add('later', { delivery: 'afterResponse' });
    await events.responseScope().run(() => events.dispatch(EVENT));
    await events.drain();
    expect(ran).toEqual([]);
  });

  it('resolves after failures of every kind, and the dispatcher goes on', async () => {
    const { events, ran, add } = setUp();
    const no = rejecting(new Error('no'));
    events.on('broken', no);
    add('later', { delivery: 'background' }, no);
    await rejectionOf(events.unitOfWork(() => events.dispatch('broken')));
    await rejectionOf(events.dispatch(defineEvent('invalid', { prepare: no })));
    for (const expected of [['later'], ['later', 'later']]) {
      await events.dispatch(EVENT);
      await events.drain();
      expect(ran).toEqual(expected);
    }
  });

  it('waits for the rest of a dispatchSync that it was called in', async () => {
    const { events, ran, add } = setUp();
    const drained = gate<unknown>();
    add('shutdown', {}, () => drained.open(events.drain()));
    add('later', { delivery: 'background' });
    events.dispatchSync(EVENT);
    await drained.passed;
    expect(ran).toEqual(['shutdown', 'later']);
  });

  it('rejects with the signal’s reason, and cancels nothing', async () => {
    const { events, ran, add } = setUp();
    const slow = gate();
    add('slow', { delivery: 'background' }, () => slow.passed);
    add('next', { delivery: 'background' });
    await events.dispatch(EVENT);
    const controller = new AbortController();
    const [aborted, patient] = [events.drain({ signal: controller.signal }), events.drain()];
    await quiet();
    controller.abort('out of time');
    expect(await rejectionOf(aborted)).toBe('out of time');
    slow.open();
    await patient;
    expect(ran).toEqual(['slow', 'next']);
  });

  it('rejects a signal that has aborted already, and one that is no signal', async () => {
    const { events } = setUp();
    expect(await rejectionOf(events.drain({ signal: AbortSignal.abort('too late') }))).toBe('too late');
    expectError(await rejectionOf(events.drain({ signal: 5000 as never })), TypeError, 'signal');
  });

  it('would wait for itself inside a unit, until its signal aborts', async () => {
    const { events } = setUp();
    const controller = new AbortController();
    const unit = events.unitOfWork(() => events.drain({ signal: controller.signal }));
    expect(await isPending(unit)).toBe(true);
    controller.abort('stuck');
    expect(await rejectionOf(unit)).toBe('stuck');
  });
});
