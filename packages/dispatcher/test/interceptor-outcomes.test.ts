import { AsyncListenerError, BacklogError, CycleError, type Outcome, type UnitInfo } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { rejecting, rejectionOf, throwing } from './support/errors.js';
import { gate, nextTurn } from './support/gate.js';
import { EVENT, setUp, WAYS } from './support/set-up.js';

const boom = new Error('boom');
const RAN = { status: 'ran' };
const failed = (error: unknown) => ({ status: 'failed', error });
const skipped = (reason: string, name: string) => ({
  status: 'skipped',
  reason,
  by: expect.objectContaining({ name }),
});

function watched(...options: Parameters<typeof setUp>) {
  const kit = setUp(...options);
  const ends: [string, Outcome][] = [];
  kit.events.use({
    dispatch: ({ event }, proceed) => proceed((outcome) => ends.push([event, outcome])),
    deliver: ({ listener }, proceed) => proceed((outcome) => ends.push([listener.name, outcome])),
    skip: ({ listener }, outcome) => ends.push([`skip ${listener.name}`, outcome]),
  });
  return { ...kit, ends };
}

describe.each(WAYS)('under $way an interceptor learns', ({ send }) => {
  it('what became of each listener', async () => {
    const { events, add, ends } = watched({ errorPolicy: 'report' });
    add('a', {}, () => off());
    const off = add('b');
    add('c', { filter: () => false });
    add('d', { filter: throwing(boom) });
    add('e', {}, throwing(boom));
    add('f', {}, (_, context) => context.stopPropagation());
    add('g', { delivery: 'background' });
    await send(events);
    expect(ends).toEqual([
      ['a', RAN],
      ['skip b', { status: 'unsubscribed' }],
      ['skip c', { status: 'filtered' }],
      ['skip d', failed(boom)],
      ['e', failed(boom)],
      ['f', { status: 'stopped' }],
      ['skip g', skipped('stopped', 'f')],
      [EVENT, { status: 'stopped' }],
    ]);
  });

  it('that a dispatch ran to its end', async () => {
    const { events, add, ends } = watched();
    add('a');
    await send(events);
    expect(ends).toEqual([
      ['a', RAN],
      [EVENT, RAN],
    ]);
  });

  it('who cut a dispatch short', async () => {
    const { events, add, ends } = watched();
    add('a', {}, throwing(boom));
    add('b');
    await rejectionOf(send(events));
    expect(ends).toEqual([
      ['a', failed(boom)],
      ['skip b', skipped('failed', 'a')],
      [EVENT, failed(boom)],
    ]);
  });

  it('the very error that the caller gets', async () => {
    const { events, add, ends } = watched({ errorPolicy: 'collect' });
    add('a', {}, throwing(boom));
    const error = await rejectionOf(send(events));
    expect(ends.map(([, outcome]) => 'error' in outcome && outcome.error === error)).toEqual([false, true]);
  });

  it('of a dispatch that is too deep', async () => {
    const { events, add, ends } = watched({ maxDepth: 1 });
    add('a', {}, () => events.dispatchSync('inner'));
    await rejectionOf(send(events));
    expect(ends).toEqual(['inner', 'a', EVENT].map((name) => [name, failed(expect.any(CycleError))]));
  });

  it('of a listener that could not be booked', async () => {
    const { events, add, ends } = watched({ maxDeferred: 1 });
    add('a', { delivery: 'background' });
    add('b', { delivery: 'background' });
    add('c');
    await rejectionOf(send(events));
    expect(ends).toEqual([
      ['skip b', failed(expect.any(BacklogError))],
      ['skip c', skipped('failed', 'b')],
      [EVENT, failed(expect.any(BacklogError))],
    ]);
  });
});

describe('an interceptor learns', () => {
  it('of the end of asynchronous work only when it has come', async () => {
    const { events, add, ends } = watched();
    const work = gate();
    add('a', {}, () => work.passed);
    add('b', {}, rejecting(boom));
    const done = rejectionOf(events.dispatch(EVENT));
    await nextTurn();
    expect(ends).toEqual([]);
    work.open();
    await done;
    expect(ends).toEqual([
      ['a', RAN],
      ['b', failed(boom)],
      [EVENT, failed(boom)],
    ]);
  });

  it('that a listener and its dispatch failed, even if it stopped the propagation first', async () => {
    const { events, add, ends } = watched({ errorPolicy: 'collect' });
    add('a', {}, async (_, context) => {
      context.stopPropagation();
      throw boom;
    });
    const error = await rejectionOf(events.dispatch(EVENT));
    expect(ends).toEqual([
      ['a', failed(boom)],
      [EVENT, failed(error)],
    ]);
  });

  it('once of a listener that dispatchSync could not wait for', async () => {
    const { events, add, ends } = watched();
    add('a', {}, rejecting(boom));
    expect(() => events.dispatchSync(EVENT)).toThrow(AsyncListenerError);
    await nextTurn();
    expect(ends).toEqual(['a', EVENT].map((name) => [name, failed(expect.any(AsyncListenerError))]));
  });

  it('the unit of work of a dispatch, and whether it was rolled back', async () => {
    const { events } = setUp();
    const units: (UnitInfo | undefined)[] = [];
    events.use({ dispatch: ({ unit }, proceed) => units.push(unit) && proceed() });
    const unit = () => events.unitOfWork(() => events.dispatch(EVENT));
    await events.dispatch(EVENT);
    await unit();
    await rejectionOf(events.unitOfWork(() => unit().then(throwing(boom))));
    expect(units.map((unit) => unit?.rolledBack)).toEqual([undefined, false, true]);
  });
});

describe('a booking', () => {
  function followed() {
    const kit = setUp();
    const settled: [string, Outcome][] = [];
    kit.events.use({ book: () => ({ settle: ({ listener }, outcome) => settled.push([listener.name, outcome]) }) });
    return { ...kit, settled };
  }

  it('is seen at its turn, wrapped outside the deliver hooks and then settled, as one object', async () => {
    const { events, add, ran } = setUp();
    const seen = new Set();
    const mark = (label: string, delivery: unknown) => seen.add(delivery) && ran.push(label);
    events.use({
      deliver(delivery, proceed) {
        if (delivery.listener.delivery !== 'inline') mark('deliver', delivery);
        proceed();
      },
    });
    events.use({
      book(delivery) {
        mark('book', delivery);
        return {
          deliver: (delivery, proceed) => mark('restore', delivery) && proceed(),
          settle: (delivery) => mark('settle', delivery),
        };
      },
    });
    add('mail', { delivery: 'background' }, () => nextTurn().then(() => ran.push('sent')));
    add('inline');
    await events.dispatch(EVENT);
    await events.drain();
    expect(ran).toEqual(['book', 'inline', 'restore', 'deliver', 'mail', 'sent', 'settle']);
    expect(seen.size).toBe(1);
  });

  it('is settled once, as run, failed or held', async () => {
    const { events, add, settled } = followed();
    events.use({ deliver: ({ listener }, proceed) => listener.name === 'c' || proceed() });
    add('a', { delivery: 'afterCommit' });
    add('b', { delivery: 'afterCommit' }, rejecting(boom));
    add('c', { delivery: 'afterCommit' });
    await events.dispatch(EVENT);
    expect(settled).toEqual([
      ['a', RAN],
      ['b', failed(boom)],
      ['c', { status: 'held' }],
    ]);
  });

  it('is settled as dropped, with the reason', async () => {
    const { events, add, settled } = followed();
    add('commit', { delivery: 'afterCommit' });
    add('fails', { filter: (fail) => !!fail }, throwing(boom));
    events.on('other', () => {}, { name: 'rollback', delivery: 'afterRollback' });
    await rejectionOf(events.dispatch(EVENT, true));
    await rejectionOf(events.unitOfWork(() => events.dispatch(EVENT).then(throwing(boom))));
    await events.unitOfWork(() => events.dispatch('other'));
    expect(settled).toEqual([
      ['commit', { status: 'dropped', reason: 'dispatchFailed' }],
      ['commit', { status: 'dropped', reason: 'rolledBack' }],
      ['rollback', { status: 'dropped', reason: 'notRolledBack' }],
    ]);
  });

  it('that a hook refuses fails the dispatch, and is settled for those that saw it', async () => {
    const { events, add, ran, settled } = followed();
    events.use({ book: throwing(boom) });
    add('mail', { delivery: 'afterCommit' });
    add('never');
    await expect(events.dispatch(EVENT)).rejects.toBe(boom);
    expect([ran, settled]).toEqual([[], [['mail', { status: 'dropped', reason: 'dispatchFailed' }]]]);
  });

  it('is not disturbed by a settle hook that throws', async () => {
    const { events, add, ran, reported, settled } = followed();
    events.use({ book: () => ({ settle: throwing(boom) }) });
    add('mail', { delivery: 'afterCommit' });
    await events.dispatch(EVENT);
    expect([ran, settled]).toEqual([['mail'], [['mail', RAN]]]);
    expect(reported).toEqual([{ error: boom, event: EVENT, listener: 'interceptor' }]);
  });
});
