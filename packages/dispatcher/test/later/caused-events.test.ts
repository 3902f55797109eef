import { CycleError } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { throwing } from '../support/errors.js';
import { nextTurn } from '../support/gate.js';
import { DEFERRED, provoke, rollBack } from '../support/later.js';
import { EVENT, setUp } from '../support/set-up.js';

describe.each(DEFERRED)('a listener for %s', (delivery) => {
  it('has the events that it dispatches delivered in full', async () => {
    const { events, ran, reported, note, add } = setUp();
    for (const kind of [...DEFERRED, 'inline'] as const) events.on('caused', note(kind), { delivery: kind });
    add('cause', { delivery }, async () => {
      await nextTurn();
      await events.dispatch('caused');
      ran.push('returned');
    });
    await provoke(events, delivery, () => events.dispatch(EVENT));
    expect(ran.slice(0, 4)).toEqual(['cause', 'inline', 'afterCommit', 'returned']);
    expect(ran.slice(4).sort()).toEqual(['afterResponse', 'background']);
    expect(reported).toEqual([]);
  });

  it('opens units that are outermost', async () => {
    const { events, ran, note, add } = setUp();
    for (const kind of ['afterCommit', 'afterRollback'] as const) events.on('caused', note(kind), { delivery: kind });
    add('cause', { delivery }, async () => {
      await events.unitOfWork(() => events.dispatch('caused'));
      await rollBack(events, () => events.dispatch('caused'));
      ran.push('returned');
    });
    await provoke(events, delivery, () => events.dispatch(EVENT));
    expect(ran).toEqual(['cause', 'afterCommit', 'afterRollback', 'returned']);
  });

  it('is stopped by the loop guard when it causes its own event for ever', async () => {
    const { events, ran, reported, add } = setUp({ maxDepth: 5 });
    const send = () => events.dispatch(EVENT);
    const again = () =>
      delivery === 'afterRollback' ? events.unitOfWork(() => send().then(throwing('undone'))) : send();
    // The bound turns a guard that fails into a test that fails, not one that hangs.
    add('again', { delivery }, () => ran.length < 2000 && nextTurn().then(again));
    await provoke(events, delivery, send);
    expect(ran.length).toBeGreaterThanOrEqual(5);
    expect(ran.length).toBeLessThanOrEqual(1005);
    expect(reported[0]).toEqual({ error: expect.any(CycleError), event: EVENT, listener: 'again' });
  });
});

it.each(['afterCommit', 'background'] as const)(
  'holds what a listener for %s causes until the response',
  async (delivery) => {
    const { events, ran, note, add } = setUp();
    add('cause', { delivery }, () => events.dispatch('caused'));
    events.on('caused', note('receipt'), { delivery: 'afterResponse' });
    const scope = events.responseScope();
    await scope.run(() => events.unitOfWork(() => events.dispatch(EVENT)));
    await events.drain();
    expect(ran).toEqual(['cause']);
    await scope.finish();
    expect(ran).toEqual(['cause', 'receipt']);
  },
);

it('keeps an afterResponse listener out of the unit and the scope that call finish', async () => {
  const { events, ran, note, add } = setUp();
  add('cause', { delivery: 'afterResponse' }, () => events.dispatch('caused'));
  events.on('caused', note('receipt'), { delivery: 'afterResponse' });
  const [scope, other] = [events.responseScope(), events.responseScope()];
  await scope.run(() => events.dispatch(EVENT));
  await other.run(() => rollBack(events, scope.finish));
  await events.drain();
  expect(ran).toEqual(['cause', 'receipt']);
});
