import type { Dispatcher, ResponseScope } from '@tidings/dispatcher';
import { bindCallbacks } from './bind-callbacks.js';
import { type NodeRequest, type NodeResponse, whenOver } from './exchange.js';

// Shared by a dispatcher's adapters, so that a middleware mounted twice opens only one scope.
const scopesByDispatcher = new WeakMap<Dispatcher, WeakMap<NodeRequest, ResponseScope>>();

/** Returns a function that gives a request's scope, and opens it the first time. */
export function requestScopes(events: Dispatcher): (request: NodeRequest, response: NodeResponse) => ResponseScope {
  const scopes = scopesByDispatcher.get(events) ?? new WeakMap<NodeRequest, ResponseScope>();
  scopesByDispatcher.set(events, scopes);
  return (request, response) => {
    // Not `surroundings()`: the scope around this call may belong to another request.
    const scope = scopes.get(request) ?? open(events, request, response);
    scopes.set(request, scope);
    return scope;
  };
}

function open(events: Dispatcher, request: NodeRequest, response: NodeResponse): ResponseScope {
  const scope = events.responseScope({ request });
  const responded = bindCallbacks(request, scope);
  whenOver(request, response, () => {
    responded();
    void scope.finish();
  });
  return scope;
}
