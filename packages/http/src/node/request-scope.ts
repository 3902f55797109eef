import type { Dispatcher, ResponseScope } from '@tidings/dispatcher';
import { scopeKey } from '../scope-key.js';
import { type NodeRequest, type NodeResponse, whenOver } from './exchange.js';

/** Returns a function that gives a request's scope, and opens it the first time. */
export function requestScopes(events: Dispatcher): (request: NodeRequest, response: NodeResponse) => ResponseScope {
  const key = scopeKey(events);
  return (request, response) => {
    // Not `surroundings()`: the scope around this call may belong to another request.
    const marked = request as NodeRequest & Record<symbol, ResponseScope | undefined>;
    marked[key] ??= open(events, request, response);
    return marked[key];
  };
}

function open(events: Dispatcher, request: NodeRequest, response: NodeResponse): ResponseScope {
  const scope = events.responseScope();
  // 'data' and 'end' come from the socket, whose async context is older than the request.
  const { emit } = request;
  request.emit = (...args) => scope.run(() => emit.apply(request, args));
  whenOver(request, response, scope.finish);
  return scope;
}
