import { refuse } from '../errors/arguments.js';
import type { EventContext, Filter, Listener } from '../route/listener.js';
import { catchRejection, isThenable } from '../runtime/thenable.js';

/** Returns a promise if there is something to wait for. */
export function callListener(
  listener: Listener,
  payload: unknown,
  context: EventContext,
): Promise<unknown> | undefined {
  const result = listener(payload, context);
  return isThenable(result) ? adopt(result) : undefined;
}

/** Done once and at once: a query builder starts its work, in the ambient context, at each call of `then`. */
export function adopt(thenable: PromiseLike<unknown>): Promise<unknown> {
  return thenable.constructor === Promise ? (thenable as Promise<unknown>) : Promise.resolve(thenable);
}

export function passes(
  filter: Filter,
  payload: unknown,
  context: EventContext,
  report: (error: unknown) => void,
): boolean {
  const verdict: unknown = filter(payload, context);
  if (!isThenable(verdict)) return !!verdict;
  // A promise is truthy, so it would let every event through.
  catchRejection(verdict, report);
  return refuse('The result of a filter', 'true or false, not a promise', verdict);
}
