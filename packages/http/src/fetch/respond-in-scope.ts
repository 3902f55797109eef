import type { Dispatcher } from '@tidings/dispatcher';
import { checkDispatcher } from '@tidings/dispatcher/integration';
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
 * A fetch runtime shows no socket, so the scope finishes one turn of the event loop after the first of these:
 * - The body was read to its end, failed or was cancelled.
 * - The handler returned or threw, and there is no body to send: a 204, a redirect, `HEAD` or an error.
 * - `request.signal` aborted, because the client has gone.
 * - Nobody began to read the body within one second, because a middleware or a test dropped the response.
 *
 * The runtime may still hold the last bytes in a buffer when the listeners start. The body is passed on as a stream, so
 * the runtime may send it chunked, without a `Content-Length` of its own. On Bun, a body with no `Content-Type` is sent
 * as plain text. Deno prints a notice about its legacy `request.signal` behaviour, which does not harm the scope.
 *
 * @param context A Worker's `ctx`, or `{ waitUntil }` where the platform exports a function. It gets a promise for this
 * request's work alone: the handler, the listeners and all that they cause, also after a hang-up.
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
