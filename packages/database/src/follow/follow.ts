import { AsyncResource } from 'node:async_hooks';
import { transactionEnded } from '../errors.js';
import { judge } from '../outcome/verdict.js';
import { Attempt, type Plan } from './attempt.js';
import type { Turns } from './turns.js';

/**
 * Starts an attempt, each time that the library calls back.
 *
 * @param where `'here'` makes it a part of the unit that the calling code is in, which `begin` has opened.
 */
export type Open = (transaction: unknown, where?: 'here') => Attempt;

/** Calls the library's transaction function. */
export type Begin<Result> = (open: Open) => PromiseLike<Result>;

/**
 * Makes one transaction or savepoint a unit of work, with a unit for each attempt. They all end when the library has let
 * go of its connection, which their listeners may need.
 */
export async function follow<Result>(
  plan: Plan,
  begin: Begin<Result>,
  turns: Turns | undefined = plan.parent?.turns,
): Promise<Result> {
  // A unit's listeners run in the async context in which it began. In the callback that may hold the library's transaction.
  const caller = new AsyncResource('tidings');
  const earlier: Attempt[] = [];
  let attempt = new Attempt(plan);

  const open: Open = (transaction, where) => {
    if (attempt.state === 'ended') throw transactionEnded();
    if (attempt.state !== 'new' || where) {
      attempt.abandon();
      earlier.push(attempt);
      attempt = where ? new Attempt(plan, 'nested') : caller.runInAsyncScope(() => new Attempt(plan));
    }
    return attempt.start(transaction);
  };
  const beginInTurn = async (): Promise<Result> => {
    if (plan.parent?.isOpen === false) throw transactionEnded();
    const noteRollback = plan.parent?.watchQueries();
    try {
      return await begin(open);
    } finally {
      if (attempt.state === 'failed') noteRollback?.();
    }
  };
  let settled: PromiseSettledResult<Result>;
  try {
    settled = { status: 'fulfilled', value: await (turns ? turns.take(beginInTurn) : begin(open)) };
  } catch (reason) {
    settled = { status: 'rejected', reason };
  }

  const { outcome, result } = await judge(attempt, settled, plan.source.sql?.outside);
  for (const failed of earlier) await failed.end('rolledBack');
  // The caller does not wait for a transaction around it, which may be waiting for the caller.
  if (attempt.hostOutcome) void attempt.hostOutcome.then((final) => attempt.end(final));
  else await attempt.end(outcome);
  if (result.status === 'rejected') throw result.reason;
  return result.value as Result;
}
