import { defineEvent } from '@tidings/dispatcher';
import { describe, expect, it, vi } from 'vitest';
import { expectError, thrownBy } from '../support/errors.js';
import { gate, quiet } from '../support/gate.js';
import { DEFERRED, provoke } from '../support/later.js';
import { EVENT, setUp, WAYS } from '../support/set-up.js';
import { thenable } from '../support/thenable.js';

describe.each(DEFERRED)('a booking for %s', (delivery) => {
  it('is skipped by an earlier stopPropagation, and not by a later one', async () => {
    const { events, ran, add } = setUp();
    add('too late', { delivery, priority: -1 });
    add('stop', {}, (_, context) => context.stopPropagation());
    add('in time', { delivery, priority: 1 });
    await provoke(events, delivery, async () => expect(await events.dispatch(EVENT)).toEqual({ stopped: true }));
    expect(ran).toEqual(['stop', 'in time']);
  });

  it('runs though the listener was unsubscribed or aborted meanwhile', async () => {
    const { events, ran, add } = setUp();
    const controller = new AbortController();
    const off = add('unsubscribed', { delivery });
    add('aborted', { delivery, signal: controller.signal });
    await provoke(events, delivery, async () => {
      await events.dispatch(EVENT);
      off();
      controller.abort();
      await events.dispatch(EVENT);
    });
    expect(ran).toEqual(['unsubscribed', 'aborted']);
  });

  it('is not made for a listener removed before its turn, or added after the dispatch', async () => {
    const { events, ran, add } = setUp();
    const off = add('removed', { delivery });
    add('remover', { priority: 1 }, off);
    await provoke(events, delivery, async () => {
      await events.dispatch(EVENT);
      add('added', { delivery });
    });
    expect(ran).toEqual(['remover']);
  });

  it('asks its filter once, at its turn', async () => {
    const { events, ran, add } = setUp();
    add('later', { delivery, filter: (wanted) => ran.push(`asked ${wanted}`) > 0 && wanted === true });
    add('inline');
    await provoke(events, delivery, async () => {
      await events.dispatch(EVENT, true);
      await events.dispatch(EVENT, false);
    });
    expect(ran).toEqual(['asked true', 'inline', 'asked false', 'inline', 'later']);
  });

  it('gets the payload, name and id that the inline listeners got, with no second prepare', async () => {
    const { events } = setUp();
    const prepare = vi.fn(async (total: number) => ({ total }));
    const Placed = defineEvent(EVENT, { prepare });
    const seen: { payload: unknown; event: string; id: string }[] = [];
    for (const kind of [delivery, 'inline'] as const) {
      events.on('order.*', (payload, { event, id }) => seen.push({ payload, event, id }), { delivery: kind });
    }
    await provoke(events, delivery, () => events.dispatch(Placed, 30));
    expect(seen).toEqual([{ payload: { total: 30 }, event: EVENT, id: expect.any(String) }, seen[0]]);
    expect(seen[1]?.payload).toBe(seen[0]?.payload);
    expect(prepare).toHaveBeenCalledOnce();
  });

  it('runs in the one order, one at a time', async () => {
    const { events, ran, note, add } = setUp();
    const slow = gate();
    add('fourth', { delivery, priority: 9, after: 'third' });
    add('third', { delivery });
    events.on('order.*', note('second'), { delivery, priority: 1 });
    add('first', { delivery, priority: 2 }, () => thenable(() => slow.passed));
    const done = provoke(events, delivery, () => events.dispatch(EVENT));
    await quiet();
    expect(ran).toEqual(['first']);
    slow.open();
    await done;
    expect(ran).toEqual(['first', 'second', 'third', 'fourth']);
  });

  it('keeps the order of booking when a nested dispatch ends first', async () => {
    const { events, ran, note, add } = setUp();
    add('before', { delivery });
    add('inline', {}, () => events.unitOfWork(() => events.dispatch('nested')));
    add('after', { delivery });
    events.on('nested', note('nested'), { delivery });
    await provoke(events, delivery, () => events.dispatch(EVENT));
    expect(ran).toEqual(['inline', 'before', 'nested', 'after']);
  });

  it('cannot stop propagation', async () => {
    const { events, ran, add } = setUp();
    add('first', { delivery }, (_, context) => context.stopPropagation());
    add('second', { delivery });
    await provoke(events, delivery, () => events.dispatch(EVENT));
    expect(ran).toEqual(['first', 'second']);
  });

  it('refuses once and errorPolicy', () => {
    const { events, add, note } = setUp();
    expectError(
      thrownBy(() => add('mail', { delivery, once: true })),
      TypeError,
      'once',
      'mail',
      EVENT,
    );
    expectError(
      thrownBy(() => add('mail', { delivery, errorPolicy: 'report' })),
      TypeError,
      'errorPolicy',
      'mail',
      EVENT,
    );
    expectError(
      thrownBy(() => events.once(EVENT, note('mail'), { delivery })),
      TypeError,
      'once',
      EVENT,
    );
    expect(events.hasListeners()).toBe(false);
  });
});

it.each(WAYS)('leaves the result of $way alone when an afterCommit listener stops propagation', async ({ send }) => {
  const { events, add } = setUp();
  add('later', { delivery: 'afterCommit' }, (_, context) => context.stopPropagation());
  expect(await send(events)).toEqual({ stopped: false });
});

it('orders only the booking with before and after between different kinds', async () => {
  const { events, ran, add } = setUp();
  const booked: string[] = [];
  add('commit', { delivery: 'afterCommit', filter: () => booked.push('commit') > 0 });
  add('response', { delivery: 'afterResponse', before: 'commit', filter: () => booked.push('response') > 0 });
  await provoke(events, 'afterResponse', () => events.dispatch(EVENT));
  expect(booked).toEqual(['response', 'commit']);
  expect(ran).toEqual(['commit', 'response']);
});
