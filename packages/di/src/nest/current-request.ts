import { type ContextId, ContextIdFactory, type ModuleRef } from '@nestjs/core';
// Nest's own packages for GraphQL, microservices and WebSockets join a request's context by this key, and no other way.
import { REQUEST_CONTEXT_ID } from '@nestjs/core/router/request/request-constants.js';
import { Ambient } from '@tidings/dispatcher/integration';

/** What request-scoped listeners are built for. */
export interface CurrentRequest {
  /** What `REQUEST` and `CONTEXT` stand for. */
  readonly value: unknown;
  /** The context that holds its instances. Nest makes one only for a request-scoped handler, so this may be the first. */
  join(moduleRef: ModuleRef): ContextId;
  /** Under GraphQL: the operation that this HTTP request carries, for the field resolvers, which pass no guard. */
  operation?: CurrentRequest;
}

export const requests = new Ambient<CurrentRequest>('TidingsModule');

function innermost(): CurrentRequest | undefined {
  const request = requests.get();
  return request?.operation ?? request;
}

/**
 * The HTTP request, GraphQL context or message that is being handled, or the value of `withRequest`. Outside any, it is
 * `undefined`. It is for code that cannot inject `REQUEST`, such as the outbox's `capture`.
 *
 * @example
 * capture: () => currentRequest<Request>()?.headers['x-tenant']
 */
export function currentRequest<Request = unknown>(): Request | undefined {
  return innermost()?.value as Request | undefined;
}

/**
 * Runs `work` as one request, in a durable job, a cron job or a test. Inside it, request-scoped listeners share one set
 * of instances, and `REQUEST` is `value`.
 *
 * A `ContextIdStrategy` is given the value too. If that attaches a payload, `REQUEST` is a copy which has it as well.
 *
 * @example
 * restore: (tenant, run) => withRequest({ headers: { 'x-tenant': tenant } }, run)
 */
export function withRequest<Result>(value: unknown, work: () => Result): Result {
  if (typeof work !== 'function') throw new TypeError('withRequest takes the request, and a function to run in it.');
  let contextId: ContextId | undefined;
  const join = (moduleRef: ModuleRef): ContextId => {
    contextId ??= ContextIdFactory.getByRequest(value as object);
    // Nest adds it to a real request. This one may be frozen, or used again.
    const { payload } = contextId;
    const request = payload
      ? Object.assign(Object.create(Object.getPrototypeOf(Object(value))), value, payload)
      : value;
    moduleRef.registerRequestByContextId(request, contextId);
    return contextId;
  };
  return requests.run({ value, join }, work);
}

/** An HTTP request, a message or a WebSocket's client. It is joined as Nest's router does that. */
export function handledRequest(request: object): CurrentRequest {
  return sharedWithNest(request, ['raw'], ({ payload }) => Object.assign(request, payload));
}

/** It is joined as @nestjs/graphql does that. */
export function graphqlOperation(context: object): CurrentRequest {
  return sharedWithNest(context, ['req'], ({ getParent, payload }) => (getParent ? payload : context));
}

/** @param inner The properties that may hold an object which has a context already. */
function sharedWithNest(value: object, inner: string[], provided: (contextId: ContextId) => unknown): CurrentRequest {
  // Nest takes it off a client that disconnects, although a handler may still be running.
  const known = REQUEST_CONTEXT_ID in value && ContextIdFactory.getByRequest(value);
  const join = (moduleRef: ModuleRef): ContextId => {
    if (known) return known;
    const contextId = ContextIdFactory.getByRequest(value, inner);
    if (REQUEST_CONTEXT_ID in value) return contextId;
    Object.defineProperty(value, REQUEST_CONTEXT_ID, { value: contextId, configurable: true });
    moduleRef.registerRequestByContextId(provided(contextId), contextId);
    return contextId;
  };
  return { value, join };
}

/** Resolves a provider that is not a singleton: for the current request, or else for this delivery alone. */
export function resolveScoped(moduleRef: ModuleRef, token: Parameters<ModuleRef['resolve']>[0]): Promise<unknown> {
  return moduleRef.resolve(token, innermost()?.join(moduleRef) ?? ContextIdFactory.create());
}
