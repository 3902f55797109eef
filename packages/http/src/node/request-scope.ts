import type { Dispatcher, ResponseScope } from '@tidings/dispatcher';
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
  const scope = events.responseScope();
  let watching = true;
  // Only when somebody listens: under Express, each property added to a request costs a share of the throughput.
  request.on('newListener', () => {
    if (watching) emitInScope(request, scope);
    watching = false;
  });
  whenOver(request, response, () => {
    // Node adds a listener of its own to each request that has been answered.
    watching = false;
    void scope.finish();
  });
  return scope;
}

/** 'data' and 'end' come from the socket, whose async context is older than the request. */
function emitInScope(request: NodeRequest, scope: ResponseScope): void {
  const { emit } = request;
  request.emit = (...args) => scope.run(() => emit.apply(request, args));
}
