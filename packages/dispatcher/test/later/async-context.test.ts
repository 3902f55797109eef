import { AsyncLocalStorage } from 'node:async_hooks';
import { describe, expect, it } from 'vitest';
import { nextTurn } from '../support/gate.js';
import { DEFERRED, ON_SUCCESS, rollBack, stray } from '../support/later.js';
import { EVENT, setUp } from '../support/set-up.js';

const user = new AsyncLocalStorage<string>();

describe.each(DEFERRED)('the user’s AsyncLocalStorage, in a listener for %s', (delivery) => {
  function setUpWatcher() {
    const { events } = setUp();
    const seen: unknown[] = [];
    const watch = async () => {
      const atFirst = user.getStore();
      await nextTurn();
      seen.push(user.getStore() === atFirst ? atFirst : 'changed by await');
    };
    const unit = (work: () => unknown, options?: { independent: boolean }) =>
      delivery === 'afterRollback' ? rollBack(events, work, options) : events.unitOfWork(work, options);
    events.on(EVENT, watch, { delivery });
    return { events, seen, unit, send: () => events.dispatch(EVENT) };
  }

  it('is as it was where the outermost unit was called', async () => {
    const { events, seen, unit, send } = setUpWatcher();
    const scope = events.responseScope();
    const savepoint = () => events.unitOfWork(() => user.run('savepoint', send));
    await scope.run(() => user.run('request', () => unit(() => user.run('transaction', savepoint))));
    await user.run('finisher', scope.finish);
    await events.drain();
    expect(seen).toEqual(['request']);
  });

  it('is empty if it was empty there', async () => {
    const { events, seen, unit, send } = setUpWatcher();
    await unit(() => user.run('transaction', send));
    await events.drain();
    expect(seen).toEqual([undefined]);
  });

  it('is as it was where an independent unit was called', async () => {
    const { events, seen, unit, send } = setUpWatcher();
    const audit = () => unit(() => user.run('own transaction', send), { independent: true });
    await user.run('request', () => events.unitOfWork(() => user.run('outer transaction', audit)));
    await events.drain();
    expect(seen).toEqual(['outer transaction']);
  });

  it('is not changed by an earlier listener’s enterWith', async () => {
    const { events, seen, unit, send } = setUpWatcher();
    events.on(EVENT, () => user.enterWith('another listener'), { delivery, priority: 1 });
    await user.run('request', () => unit(send));
    await events.drain();
    expect(seen).toEqual(['request']);
  });
});

it('keeps what a unit enters with enterWith, such as its transaction, inside that unit', async () => {
  const { events } = setUp();
  const seen = await user.run('request', async () => {
    const inside = await events.unitOfWork(async () => {
      user.enterWith('transaction');
      await nextTurn();
      return user.getStore();
    });
    return [inside, user.getStore()];
  });
  expect(seen).toEqual(['transaction', 'request']);
});

describe.each(ON_SUCCESS)('outside a unit, a listener for %s', (delivery) => {
  it('sees every storage as it was at its own dispatch', async () => {
    const { events, ran } = setUp();
    const tenant = new AsyncLocalStorage<string>();
    events.on(EVENT, () => ran.push(`${tenant.getStore()} ${user.getStore()}`), { delivery });
    const scope = events.responseScope();
    for (const id of ['a', 'b'])
      scope.run(() => tenant.run('shop', () => user.run(id, () => events.dispatchSync(EVENT))));
    await user.run('finisher', scope.finish);
    await events.drain();
    expect(ran).toEqual(['shop a', 'shop b']);
  });

  it('sees the values of a timer that has outlived a resolved unit', async () => {
    const { events, ran } = setUp();
    events.on(EVENT, () => ran.push(`${user.getStore()}`), { delivery });
    const job = () => user.run('job', () => events.dispatch(EVENT));
    const fire = await user.run('request', () => events.unitOfWork(() => stray(job)));
    await fire();
    await events.drain();
    expect(ran).toEqual(['job']);
  });
});
