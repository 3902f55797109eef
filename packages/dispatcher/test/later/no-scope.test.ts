import { defineEvent } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { rejectionOf, throwing } from '../support/errors.js';
import { gate, isPending, quiet } from '../support/gate.js';
import { ON_SUCCESS } from '../support/later.js';
import { EVENT, setUp, WAYS } from '../support/set-up.js';

describe('with no unit or scope open', () => {
  it('runs afterCommit listeners after the inline ones, whatever their priority, and awaits them', async () => {
    const { events, ran, add } = setUp();
    const [inline, later] = [gate(), gate()];
    add('later', { delivery: 'afterCommit', priority: 9 }, () => later.passed);
    add('inline', {}, () => inline.passed);
    const dispatch = events.dispatch(EVENT);
    await quiet();
    expect(ran).toEqual(['inline']);
    inline.open();
    expect(await isPending(dispatch)).toBe(true);
    expect(ran).toEqual(['inline', 'later']);
    later.open();
    expect(await dispatch).toEqual({ stopped: false });
  });

  it('has dispatchSync start afterCommit listeners, which may be async', async () => {
    const { events, ran, reported, add } = setUp();
    const slow = gate();
    add('first', { delivery: 'afterCommit' }, () => slow.passed);
    add('second', { delivery: 'afterCommit' });
    add('inline');
    expect(events.dispatchSync(EVENT)).toEqual({ stopped: false });
    expect(ran).toEqual(['inline', 'first']);
    slow.open();
    await events.drain();
    expect(ran).toEqual(['inline', 'first', 'second']);
    expect(reported).toEqual([]);
  });

  it('has dispatchAll await the afterCommit listeners of one event before the next', async () => {
    const { events, ran, note } = setUp();
    const slow = gate();
    events.on(
      'a',
      note('a', () => slow.passed),
      { delivery: 'afterCommit' },
    );
    events.on('b', note('b'));
    const all = events.dispatchAll([defineEvent('a').with(), defineEvent('b').with()]);
    await quiet();
    expect(ran).toEqual(['a']);
    slow.open();
    await all;
    expect(ran).toEqual(['a', 'b']);
  });

  describe.each(WAYS)('$way', ({ send }) => {
    it('never runs an afterRollback listener, even if the dispatch fails', async () => {
      const { events, ran, reported, add } = setUp();
      add('undo', { delivery: 'afterRollback' });
      await send(events);
      add('broken', {}, throwing(new Error('no')));
      await rejectionOf(send(events));
      await events.drain();
      expect(ran).toEqual(['broken']);
      expect(reported).toEqual([]);
    });

    it.each(['background', 'afterResponse'] as const)(
      'runs %s listeners on a later turn, unawaited',
      async (delivery) => {
        const { events, ran, add } = setUp();
        add('later', { delivery }, () => gate().passed);
        await send(events);
        for (let microtask = 0; microtask < 100; microtask++) await undefined;
        expect(ran).toEqual([]);
        await quiet();
        expect(ran).toEqual(['later']);
      },
    );
  });

  it('starts no background listener while its dispatch may still fail', async () => {
    const { events, ran, add } = setUp();
    const slow = gate();
    add('later', { delivery: 'background' });
    add('inline', {}, () => slow.passed);
    const dispatch = events.dispatch(EVENT);
    await quiet();
    expect(ran).toEqual(['inline']);
    slow.open();
    await dispatch;
    await events.drain();
    expect(ran).toEqual(['inline', 'later']);
  });

  it.each(ON_SUCCESS)('does not hold up one dispatch’s %s listener for another’s', async (delivery) => {
    const { events, ran, add } = setUp();
    add('stuck', { delivery }, () => gate().passed);
    events.dispatchSync(EVENT);
    events.dispatchSync(EVENT);
    await quiet();
    expect(ran).toEqual(['stuck', 'stuck']);
  });
});
