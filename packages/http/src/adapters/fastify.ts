import type { Dispatcher } from '@tidings/dispatcher';
import { checkDispatcher } from '@tidings/dispatcher/integration';
import type { NodeRequest, NodeResponse } from '../node/exchange.js';
import { requestScopes } from '../node/request-scope.js';

type OnRequest = (request: { raw: NodeRequest }, reply: { raw: NodeResponse }, done: () => void) => void;

/** A plugin for `app.register`. */
export type FastifyPlugin = (app: { addHook(name: 'onRequest', hook: OnRequest): unknown }) => Promise<void>;

/**
 * Holds back each request's `'afterResponse'` listeners until its last byte is written or its client has gone.
 * It covers the instance that registers it, and that instance's children.
 *
 * The plugin is named `tidings`, and adds an `onRequest` hook. Register it before other such hooks that dispatch.
 *
 * @example
 * app.register(afterResponse(events));
 */
export function afterResponse(events: Dispatcher): FastifyPlugin {
  checkDispatcher('afterResponse', events, 'app.register(afterResponse(events))');
  const scopeOf = requestScopes(events);
  const plugin: FastifyPlugin = async (app) => {
    // With a callback, since what follows an async hook runs outside that hook's async context.
    app.addHook('onRequest', (request, reply, done) => scopeOf(request.raw, reply.raw).run(done));
  };
  return Object.assign(plugin, {
    // Otherwise Fastify gives the plugin a context of its own, and the hook reaches no route.
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: 'tidings',
    [Symbol.for('plugin-meta')]: { name: 'tidings' },
  });
}
