import type { Dispatcher } from '@tidings/dispatcher';
import { checkDispatcher } from '@tidings/dispatcher/integration';
import { respondInScope, type WaitUntilContext } from '../fetch/respond-in-scope.js';
import type { NodeRequest, NodeResponse } from '../node/exchange.js';
import { requestScopes } from '../node/request-scope.js';

interface HonoContext {
  readonly env: unknown;
  readonly req: { readonly raw: Request };
  readonly executionCtx: WaitUntilContext;
  readonly finalized: boolean;
  res: Response;
}

/** What @hono/node-server passes as `env`. */
interface NodeBindings {
  readonly incoming?: NodeRequest;
  readonly outgoing?: NodeResponse;
}

/** Middleware for `app.use`. */
export type HonoMiddleware = (context: HonoContext, next: () => Promise<void>) => Promise<void>;

/**
 * Holds back each request's `'afterResponse'` listeners until its response has ended or its client has gone.
 * Where the runtime has `waitUntil`, it keeps the runtime alive until they have run.
 *
 * On `@hono/node-server` it watches the socket and leaves the response untouched. That server reads a `ReadableStream`
 * from outside the scope, so an event dispatched in the stream's `pull` may run as `'background'`. The callbacks of
 * Hono's `stream` and `streamSSE` are inside the scope.
 *
 * Everywhere else it works as `respondInScope` does, with `c.executionCtx` if the runtime passed one.
 *
 * @example
 * app.use(afterResponse(events));
 */
export function afterResponse(events: Dispatcher): HonoMiddleware {
  checkDispatcher('afterResponse', events, 'app.use(afterResponse(events))');
  const scopeOf = requestScopes(events);

  const onFetchRuntime: HonoMiddleware = async (context, next) => {
    const respond = (): Promise<Response> => next().then(() => context.res);
    const response = await respondInScope(events, context.req.raw, respond, waitUntilOf(context));
    // Setting it would hide Hono's error for a handler that returned nothing.
    if (context.finalized && response !== context.res) context.res = response;
  };

  return (context, next) => {
    const { incoming, outgoing } = (context.env ?? {}) as NodeBindings;
    // Elsewhere `env` holds the user's bindings, which may have these names too.
    const onNode = typeof incoming?.httpVersionMajor === 'number' && outgoing;
    return onNode ? scopeOf(incoming, outgoing).run(next) : onFetchRuntime(context, next);
  };
}

function waitUntilOf(context: HonoContext): WaitUntilContext | undefined {
  try {
    return typeof context.executionCtx.waitUntil === 'function' ? context.executionCtx : undefined;
  } catch {
    // The getter throws where the runtime passed none, and there is no other way to ask.
    return undefined;
  }
}
