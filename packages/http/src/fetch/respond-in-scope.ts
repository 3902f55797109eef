import type { Dispatcher } from '@tidings/dispatcher';
import { checkDispatcher } from '../check-dispatcher.js';
import { FetchScope } from './fetch-scope.js';

/** The part of a runtime that keeps it alive after the response, such as a Worker's `ctx`. */
export interface WaitUntilContext {
  /** Keeps the runtime alive until `work` has settled. */
  waitUntil(work: Promise<unknown>): unknown;
}

const USAGE = 'respondInScope(events, request, () => handle(request), ctx)';

/**
 * Runs a fetch-style handler in a response scope, which finishes when the response's body has been read or the client
 * has gone. Send the response that this returns, not the handler's own.
 *
 * @example
 * export default {
 *   fetch: (request, env, ctx) => respondInScope(events, request, () => handle(request, env), ctx),
 * };
 */
export async function respondInScope(
  events: Dispatcher,
  request: Request,
  respond: () => Response | PromiseLike<Response>,
  context?: WaitUntilContext,
): Promise<Response> {
  checkDispatcher('respondInScope', events, USAGE);
  if (typeof request?.signal?.aborted !== 'boolean') refuse('second', 'a fetch Request');
  if (typeof respond !== 'function') refuse('third', 'a function that returns the Response');
  if (context !== undefined && typeof context?.waitUntil !== 'function') refuse('fourth', 'an object with waitUntil');

  const outer = FetchScope.of(events, request);
  const scope = outer ?? new FetchScope(events, request);
  context?.waitUntil(scope.done);
  return outer ? scope.resume(respond) : scope.respond(respond);
}

function refuse(position: string, expected: string): never {
  throw new TypeError(`The ${position} argument of respondInScope must be ${expected}. Write ${USAGE}.`);
}
