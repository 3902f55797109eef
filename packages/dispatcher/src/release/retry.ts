import { refuse } from '../errors/arguments.js';
import { isIncurable } from '../errors/tidings-error.js';
import type { Retry } from '../route/listener.js';
import { catchRejection, isThenable } from '../runtime/thenable.js';

/** The doubling stops at this, or at `delaySeconds` if that is more. */
const MAX_DELAY_SECONDS = 3600;

/** Waits one to two times `delaySeconds` before the second attempt, and twice as long before each further one. */
export function backOff({ delaySeconds = 0 }: Retry, nextAttempt: number): Promise<void> | undefined {
  if (delaySeconds === 0) return undefined;
  const seconds = delaySeconds * 2 ** (nextAttempt - 2) * (1 + Math.random());
  const capped = Math.min(seconds, Math.max(delaySeconds, MAX_DELAY_SECONDS));
  return new Promise((resolve) => setTimeout(resolve, capped * 1000));
}

/** Asks `when`. One that throws or returns a promise counts as a no, and `onFault` gets that failure. */
export function isWorthRetrying(when: Retry['when'], error: unknown, onFault: (error: unknown) => void): boolean {
  if (isIncurable(error)) return false;
  try {
    const verdict: unknown = when ? when(error) : true;
    if (!isThenable(verdict)) return !!verdict;
    catchRejection(verdict, onFault);
    return refuse('The result of retry.when', 'true or false, not a promise', verdict);
  } catch (whenError) {
    onFault(whenError);
    return false;
  }
}
