import type { Dispatcher } from '@tidings/dispatcher';
import { checkDispatcher } from '@tidings/dispatcher/integration';
import type { NodeRequest, NodeResponse } from '../node/exchange.js';
import { requestScopes } from '../node/request-scope.js';

/** Middleware for Express, node:http and node:http2. It returns what `next` returns. */
export type NodeMiddleware = <Result>(request: NodeRequest, response: NodeResponse, next: () => Result) => Result;

/**
 * Holds back each request's `'afterResponse'` listeners until its last byte is written or its client has gone.
 *
 * - Keep-alive requests, pipelined requests and HTTP/2 streams each have their own scope, which finishes exactly once.
 * - A response has ended when it is sent, even if the upload was not read.
 * - A callback on the request, such as `req.on('end')` or a body parser's, runs with the scope, unit of work and
 *   container of the code that added it.
 * - At an adapter, a request leaves behind all that Tidings holds for another request. So mount it again after
 *   middleware that calls `next` from a pooled connection's callback. Otherwise Tidings notices only once the other
 *   request's unit has rolled back, its transaction has ended, or its container is needed and gone.
 * - Mounted again, it opens no second scope. It restores the request's scope, unit of work and container, but not your
 *   own AsyncLocalStorage values, nor a unit or child container opened before the first adapter or after the callback.
 *   Where it can tell, it reports that loss to `onError` as `TIDINGS_FOREIGN_CONTEXT`. Each dispatcher needs its own
 *   adapter.
 * - After a hang-up, and on a WebSocket route after the upgrade, `'afterResponse'` listeners run as `'background'`.
 * - The deliveries that a response holds count towards `maxDeferred`.
 *
 * @example
 * app.use(afterResponse(events));
 *
 * @example
 * const scoped = afterResponse(events);
 * createServer((req, res) => scoped(req, res, () => handle(req, res)));
 */
export function afterResponse(events: Dispatcher): NodeMiddleware {
  checkDispatcher('afterResponse', events, 'app.use(afterResponse(events))');
  const scopeOf = requestScopes(events);
  return (request, response, next) => {
    if (typeof next !== 'function' || typeof response?.prependListener !== 'function') {
      throw new TypeError(
        "This afterResponse middleware takes Node's request, its response and a function to run in the scope: " +
          "(req, res, () => handle(req, res)). For Fastify or Hono, import it from 'tidings/http/fastify' or 'tidings/http/hono'.",
      );
    }
    return scopeOf(request, response).run(next);
  };
}
