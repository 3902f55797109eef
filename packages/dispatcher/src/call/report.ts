import { CycleError } from '../errors/errors.js';
import { quote } from '../errors/quote.js';
import { isA } from '../errors/tidings-error.js';
import { type Cause, causes } from '../guard/cause.js';
import { type LoopGuard, WEIGHT_AT_WORK } from '../guard/loop-guard.js';
import { catchRejection, isThenable } from '../runtime/thenable.js';

/**
 * Where a failure happened. `listener` is `'prepare'`, `'interceptor'` or `'subscriber'` when the fault was theirs, and
 * `event` is `'**'` when the failure belongs to no one event.
 */
export interface FailureSite {
  readonly event: string;
  readonly listener: string;
}

/** Gets each failure that has no caller left to tell. */
export type ErrorHandler = (error: unknown, site: FailureSite) => unknown;

/** Passes a failure to `onError`, and never throws. `cause` is where it arose, if the calling code is not there. */
export type Report = (error: unknown, site: FailureSite, cause?: Cause) => void;

/** All the branches of a loop fail with one error, and there may be 100,000 of them. */
const loggedLoops = new WeakSet<object>();

function log(error: unknown, { event, listener }: FailureSite): void {
  if (loggedLoops.has(error as object)) return;
  if (isA(error, CycleError)) loggedLoops.add(error as object);
  // With the names in the first argument, a `%` in them would be read as a format.
  console.error('%s', `Listener ${quote(listener)} of ${quote(event)} failed:`, error);
}

export function reportingTo(onError: ErrorHandler | undefined, guard: LoopGuard): Report {
  if (!onError) return log;
  return async (error, site, cause) => {
    let call: Cause | undefined;
    try {
      // What the handler dispatches is an effect of the failure, so a listener that fails on that too is in a loop.
      call = (cause ?? causes.current())?.permanentCopy();
      guard.count(call?.occurrence, 1, WEIGHT_AT_WORK);
      const result = call ? causes.follow(call, () => onError(error, site)) : onError(error, site);
      if (isThenable(result)) await result;
    } catch (handlerError) {
      // If the stack ran out, there is room to log only after a wait.
      if (isA(handlerError, RangeError)) await undefined;
      log(error, site);
      console.error('So did onError:', handlerError);
    }
    guard.count(call?.occurrence, -1, WEIGHT_AT_WORK);
    causes.end(call);
  };
}

/** Reports the rejection of a promise that nobody will await, as a failure of what is running now. */
export function reportRejection(promise: unknown, report: Report, site: FailureSite): void {
  const cause = causes.current();
  catchRejection(promise, (error) => report(error, site, cause));
}
