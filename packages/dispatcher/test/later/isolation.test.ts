import { describe, expect, it } from 'vitest';
import { rejectionOf } from '../support/errors.js';
import { gate, isPending, nextTurn, quiet } from '../support/gate.js';
import { DEFERRED, ON_SUCCESS, provoke, rollBack, roomIn } from '../support/later.js';
import { EVENT, setUp } from '../support/set-up.js';

it('keeps concurrent units apart', async () => {
  const { events, ran } = setUp();
  for (const delivery of ['afterCommit', 'afterRollback'] as const) {
    events.on(EVENT, (label) => ran.push(`${label} ${delivery}`), { delivery });
  }
  const start = (label: string) => {
    const end = gate();
    const done = events.unitOfWork(async () => {
      await events.dispatch(EVENT, `${label}1`);
      await nextTurn();
      await events.dispatch(EVENT, `${label}2`);
      await end.passed;
    });
    return { ...end, done };
  };
  const [a, b, c] = [start('a'), start('b'), start('c')];
  await quiet();
  b.open();
  await b.done;
  expect(ran.splice(0)).toEqual(['b1 afterCommit', 'b2 afterCommit']);
  a.fail(new Error('no'));
  await rejectionOf(a.done);
  expect(ran.splice(0)).toEqual(['a1 afterRollback', 'a2 afterRollback']);
  c.open();
  await c.done;
  expect(ran).toEqual(['c1 afterCommit', 'c2 afterCommit']);
});

it('keeps concurrent scopes apart, and one does not wait for another', async () => {
  const { events, ran } = setUp();
  events.on(EVENT, (label) => ran.push(label as string) && label === 'b' && gate().passed, {
    delivery: 'afterResponse',
  });
  const [a, b] = [events.responseScope(), events.responseScope()];
  const send = (label: string) => () => nextTurn().then(() => events.dispatch(EVENT, label));
  await Promise.all([a.run(send('a')), b.run(send('b'))]);
  expect(await isPending(b.finish())).toBe(true);
  expect(ran).toEqual(['b']);
  await a.finish();
  expect(ran).toEqual(['b', 'a']);
});

describe('two dispatchers', () => {
  function setUpTwo() {
    const both = [setUp(), setUp()] as const;
    for (const { add } of both) for (const delivery of DEFERRED) add(delivery, { delivery });
    return both;
  }

  it('do not see each other’s units and scopes', async () => {
    const [one, two] = setUpTwo();
    await provoke(one.events, 'afterRollback', async () => {
      await two.events.dispatch(EVENT);
      await two.events.drain();
      expect(two.ran.toSorted()).toEqual(ON_SUCCESS);
    });
    expect(one.ran).toEqual([]);
  });

  it('each keep their own unit when these are nested', async () => {
    const [one, two] = setUpTwo();
    await rollBack(one.events, async () => {
      await provoke(two.events, 'afterCommit', () =>
        Promise.all([one.events.dispatch(EVENT), two.events.dispatch(EVENT)]),
      );
      expect(one.ran).toEqual([]);
      expect(two.ran.toSorted()).toEqual(ON_SUCCESS);
    });
    await one.events.drain();
    expect(one.ran).toEqual(['afterRollback']);
  });

  it('have their own backlog and their own drain', async () => {
    const [one, two] = [setUp({ maxDeferred: 1 }), setUp({ maxDeferred: 1 })];
    one.add('stuck', { delivery: 'background' }, () => gate().passed);
    await one.events.dispatch(EVENT);
    expect(await roomIn(two.events)).toBe(1);
    expect(await isPending(two.events.drain())).toBe(false);
  });
});
