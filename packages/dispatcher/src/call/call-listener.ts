import { refuse } from '../errors/arguments.js';
import type { EventContext, Filter, Listener } from '../route/listener.js';
import { isThenable, promiseOf } from '../runtime/thenable.js';
import { type Report, reportRejection } from './report.js';

/** Returns a promise if there is something to wait for. A listener that has been removed is `undefined`. */
export function callListener(
  listener: Listener | undefined,
  payload: unknown,
  context: EventContext,
): Promise<unknown> | undefined {
  const result = listener?.(payload, context);
  return result === undefined ? undefined : promiseOf(result);
}

/** Makes a filter answer true or false, or throw. A promise is truthy, so it would let every event through. */
export function strictFilter(filter: Filter, listener: string, report: Report): Filter {
  return (payload, context) => {
    const verdict: unknown = filter(payload, context);
    if (!isThenable(verdict)) return !!verdict;
    reportRejection(verdict, report, { event: context.event, listener });
    return refuse('The result of a filter', 'true or false, not a promise', verdict);
  };
}
