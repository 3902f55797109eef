import type { Dispatcher, ResponseScope } from '@tidings/dispatcher';
import { bindCallbacks } from './bind-callbacks.js';
import { type NodeRequest, type NodeResponse, whenOver } from './exchange.js';
import { KeepAlive } from './keep-alive.js';

// Shared by a dispatcher's adapters, so that a middleware mounted twice opens only one scope.
const byDispatcher = new WeakMap<Dispatcher, { scopes: WeakMap<NodeRequest, ResponseScope>; keepAlive: KeepAlive }>();

/** Returns a function that gives a request's scope, and opens it the first time. */
export function requestScopes(events: Dispatcher): (request: NodeRequest, response: NodeResponse) => ResponseScope {
  const shared = byDispatcher.get(events) ?? { scopes: new WeakMap(), keepAlive: new KeepAlive(events.shutdownSignal) };
  byDispatcher.set(events, shared);
  const { scopes, keepAlive } = shared;
  return (request, response) => {
    // Not `surroundings()`: the scope around this call may belong to another request.
    const scope = scopes.get(request) ?? open(events, keepAlive, request, response);
    scopes.set(request, scope);
    return scope;
  };
}

function open(events: Dispatcher, keepAlive: KeepAlive, request: NodeRequest, response: NodeResponse): ResponseScope {
  const scope = events.responseScope({ request });
  const responded = bindCallbacks(request, scope);
  const endConnection = keepAlive.watch(request, response);
  whenOver(request, response, () => {
    endConnection?.();
    responded();
    void scope.finish();
  });
  return scope;
}
