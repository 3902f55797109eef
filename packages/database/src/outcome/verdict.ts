import { commitUnknown, ENDED_EARLY, LOST_IN_COMMIT } from '../errors.js';
import type { Attempt } from '../follow/attempt.js';
import type { Query } from '../sql/query.js';
import { isConnectionLoss, isRefusal } from './driver-errors.js';
import { statusOf } from './postgres.js';

/** What the database did, and what the caller is to get. */
export interface Verdict {
  readonly outcome: 'committed' | 'rolledBack' | 'unknown';
  readonly result: PromiseSettledResult<unknown>;
}

const NOT_CALLED =
  'The function that begins the transaction has ended without calling its work. Return the promise of the transaction.';
const NOT_AWAITED =
  'The library ended the transaction before its callback had ended. Its transaction function has to await the callback.';

/**
 * @param attempt The last one.
 * @param result What the library's transaction function gave.
 * @param query Runs outside the transaction.
 */
export function judge(
  attempt: Attempt,
  result: PromiseSettledResult<unknown>,
  query: Query | undefined,
): Verdict | Promise<Verdict> {
  const succeeded = result.status === 'fulfilled';
  switch (attempt.state) {
    case 'new':
      return { outcome: 'rolledBack', result: succeeded ? rejected(new TypeError(NOT_CALLED)) : result };
    case 'working':
    case 'preparing':
      return succeeded ? unknown(commitUnknown(NOT_AWAITED)) : { outcome: 'rolledBack', result };
    case 'committing':
      if (succeeded) return { outcome: 'committed', result };
      return attempt.isSavepoint ? { outcome: 'rolledBack', result } : judgeFailedCommit(attempt, result, query);
    case 'committed':
      return { outcome: 'committed', result };
    case 'endedEarly':
      return { outcome: 'unknown', result: succeeded ? rejected(commitUnknown(ENDED_EARLY)) : result };
    default:
      return { outcome: 'rolledBack', result };
  }
}

async function judgeFailedCommit(
  attempt: Attempt,
  result: PromiseRejectedResult,
  query: Query | undefined,
): Promise<Verdict> {
  const { reason } = result;
  // A hook that fails after the COMMIT may throw anything, so the error is only asked when the database cannot be.
  const lost = isConnectionLoss(reason) && !isRefusal(reason);
  const status = attempt.id && query ? await statusOf(attempt.id, query) : undefined;
  if (status !== 'committed' && isRefusal(reason)) return { outcome: 'rolledBack', result };
  const outcome = status ?? (lost ? 'unknown' : 'rolledBack');
  if (outcome === 'unknown') return unknown(commitUnknown(LOST_IN_COMMIT, { cause: reason }));
  // Any other error after a commit, as from a hook of the library's, is still for the caller to hear.
  return outcome === 'committed' && lost
    ? { outcome, result: { status: 'fulfilled', value: attempt.value } }
    : { outcome, result };
}

function unknown(reason: unknown): Verdict {
  return { outcome: 'unknown', result: rejected(reason) };
}

function rejected(reason: unknown): PromiseRejectedResult {
  return { status: 'rejected', reason };
}
