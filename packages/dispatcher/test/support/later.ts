import { BacklogError, type Dispatcher } from '@tidings/dispatcher';
import { expect } from 'vitest';
import { rejectionOf } from './errors.js';
import { gate } from './gate.js';

/** The kinds that run for work that was kept. */
export const ON_SUCCESS = ['afterCommit', 'afterResponse', 'background'] as const;
export const DEFERRED = [...ON_SUCCESS, 'afterRollback'] as const;

/** Runs work in a unit that then rejects. */
export async function rollBack(events: Dispatcher, work: () => unknown, options?: { independent: boolean }) {
  const undone = new Error('undone');
  const unit = events.unitOfWork(async () => {
    await work();
    throw undone;
  }, options);
  expect(await rejectionOf(unit)).toBe(undone);
}

/** Runs work in the setting that leads to a listener of this kind, and waits for all that follows. */
export async function provoke(events: Dispatcher, delivery: string, work: () => unknown) {
  const scope = events.responseScope();
  await scope.run(() => (delivery === 'afterRollback' ? rollBack(events, work) : events.unitOfWork(work)));
  await scope.finish();
  await events.drain();
}

/** Like a timer: `work` keeps the context of this call, and runs when the result is called. */
export function stray<Result>(work: () => Result) {
  const { passed, open } = gate();
  const done = passed.then(work);
  return () => {
    open();
    return done;
  };
}

/** How many more bookings the dispatcher takes, found by making them and rolling them back. */
export async function roomIn(events: Dispatcher) {
  const off = events.on('probe', () => {}, { delivery: 'afterCommit' });
  let room = 0;
  const filling = events.unitOfWork(() => {
    for (; room <= 100_000; room++) events.dispatchSync('probe');
  });
  expect(await rejectionOf(filling)).toBeInstanceOf(BacklogError);
  off();
  return room;
}
