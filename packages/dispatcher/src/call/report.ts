import { CycleError } from '../errors/errors.js';
import { quote } from '../errors/quote.js';
import { isA } from '../errors/tidings-error.js';
import type { Cause } from '../guard/cause.js';
import { causes } from '../guard/causes.js';
import type { LoopGuard } from '../guard/loop-guard.js';
import { currentFrame, runInFrame } from '../runtime/frame.js';
import { catchRejection, isThenable } from '../runtime/thenable.js';
import { type Entry, type Unfinished, withHandler } from './unfinished.js';

/**
 * Where a failure happened. `listener` is `'prepare'`, `'interceptor'` or `'subscriber'` when the fault was theirs, and
 * `event` is `'**'` when the failure belongs to no one event.
 */
export interface FailureSite {
  readonly event: string;
  readonly listener: string;
  /**
   * The listener's `context.id`. This and the next two are there for the failure of a listener, and are not enumerable:
   * read them by name.
   */
  readonly id?: string | undefined;
  /** The listener's `context.attempt`. */
  readonly attempt?: number | undefined;
  /** Whether another attempt follows. To alert only on a last failure, check `!willRetry`. */
  readonly willRetry?: boolean | undefined;
}

type Attempt = Pick<FailureSite, 'event' | 'id' | 'attempt'>;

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

export function reportingTo(onError: ErrorHandler | undefined, guard: LoopGuard, unfinished: Unfinished): Report {
  if (!onError) return log;
  return async (error, site, cause) => {
    let call: Cause | undefined;
    let entry: Entry | undefined;
    try {
      // What the handler dispatches is an effect of the failure, so a listener that fails on that too is in a loop.
      call = (cause ?? causes.current())?.forLater();
      guard.count(call?.occurrence, 1);
      entry = unfinished.beginHandler();
      const result = callHandler(() => onError(error, forHandler(site)), call, entry);
      if (isThenable(result)) await result;
    } catch (handlerError) {
      // If the stack ran out, there is room to log only after a wait.
      if (isA(handlerError, RangeError)) await undefined;
      log(error, site);
      console.error('So did onError:', handlerError);
    }
    guard.count(call?.occurrence, -1);
    call?.end();
    entry?.end();
  };
}

/** Programs compare a site with `{ event, listener }`, so the rest stays out of its keys. */
function forHandler({ event, listener, id, attempt, willRetry }: FailureSite): FailureSite {
  const details = { id: { value: id }, attempt: { value: attempt }, willRetry: { value: willRetry } };
  return Object.defineProperties({ event, listener }, details);
}

/** The site of a listener's failure. */
export function siteOf({ event, id, attempt }: Attempt, listener: string, willRetry = false): FailureSite {
  return { event, listener, id, attempt, willRetry };
}

function callHandler(handle: () => unknown, cause: Cause | undefined, entry: Entry | undefined): unknown {
  const frame = withHandler(currentFrame(), entry);
  return cause ? runInFrame(causes.addTo(frame, cause), () => causes.start(cause, handle)) : runInFrame(frame, handle);
}

/** Reports the rejection of a promise that nobody will await, as a failure of what is running now. */
export function reportRejection(promise: unknown, report: Report, site: FailureSite): void {
  const cause = causes.current();
  catchRejection(promise, (error) => report(error, site, cause));
}
