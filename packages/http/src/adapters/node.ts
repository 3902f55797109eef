import type { Dispatcher } from '@tidings/dispatcher';
import { checkDispatcher } from '../check-dispatcher.js';
import type { NodeRequest, NodeResponse } from '../node/exchange.js';
import { requestScopes } from '../node/request-scope.js';

/** Middleware for Express, node:http and node:http2. It returns what `next` returns. */
export type NodeMiddleware = <Result>(request: NodeRequest, response: NodeResponse, next: () => Result) => Result;

/**
 * Holds back each request's `'afterResponse'` listeners until its last byte is written or its client has gone.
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
