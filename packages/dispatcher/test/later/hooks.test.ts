import { Dispatcher } from '@tidings/dispatcher';
import { expect, it, vi } from 'vitest';
import { throwing, thrownBy } from '../support/errors.js';
import { rollBack, stray } from '../support/later.js';
import { EVENT, setUp } from '../support/set-up.js';

it('an interceptor of dispatches still sees inline events beside one that only follows bookings', () => {
  const { events, add } = setUp();
  const dispatch = vi.fn((_, proceed) => proceed());
  events.use({ book: () => {} });
  events.use({ dispatch });
  add('a');
  events.dispatchSync(EVENT);
  expect(dispatch).toHaveBeenCalledOnce();
});

it('the followers of a booking wrap it in the order of use, and need no settle', async () => {
  const { events, add, ran, reported } = setUp();
  const wrapping = (label) => ({
    deliver(_, proceed) {
      ran.push(label);
      proceed();
    },
  });
  events.use(wrapping('interceptor'));
  events.use({ dispatch: (_, proceed) => proceed(), book: () => wrapping('first') });
  events.use({ book: () => wrapping('second') });
  add('listener', { delivery: 'afterCommit' });
  await events.dispatch(EVENT);
  expect([ran, reported]).toEqual([['first', 'second', 'interceptor', 'listener'], []]);
});

it('a skip hook hears why a listener was never booked', async () => {
  const { events, add } = setUp();
  const skipped = [];
  events.use({ skip: (_, outcome) => skipped.push(outcome) });
  const off = add('undo', { delivery: 'afterRollback' });
  await events.dispatch(EVENT);
  off();

  add('mail', { delivery: 'afterCommit' });
  let late: () => Promise<unknown>;
  await rollBack(events, () => {
    late = stray(() => events.dispatch(EVENT));
  });
  await late();
  expect(skipped).toEqual([
    { status: 'dropped', reason: 'notRolledBack' },
    { status: 'dropped', reason: 'rolledBack' },
  ]);
});

it('a stray timer of a committed unit finds itself in none', async () => {
  const events = new Dispatcher();
  const late = await events.unitOfWork(() => stray(() => events.surroundings().unit));
  expect(await late()).toBeUndefined();
});

it('detaching a store again leaves its successor attached', async () => {
  const { events, add } = setUp();
  const aStore = () => ({ book: () => 'job', keep: vi.fn(async () => {}) });
  const old = events.attachStore(aStore());
  old.detach();
  const successor = aStore();
  events.attachStore(successor);
  old.detach();
  add('mail', { delivery: 'durable' });
  await events.dispatch(EVENT);
  expect(successor.keep).toHaveBeenCalledExactlyOnceWith(['job']);
});

it('a skip hook hears which failure a listener was skipped for', () => {
  const { events, add } = setUp();
  const skip = vi.fn();
  events.use({ skip });
  add('broken', {}, throwing('down'));
  add('next');
  expect(thrownBy(() => events.dispatchSync(EVENT))).toBe('down');
  expect(skip.mock.calls).toMatchObject([[{}, { status: 'skipped', reason: 'failed', by: { name: 'broken' } }]]);
});
