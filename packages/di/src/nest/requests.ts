import type { NestInterceptor } from '@nestjs/common';
import { type AbstractHttpAdapter, ContextIdFactory, type ModuleRef } from '@nestjs/core';
import type { Dispatcher } from '@tidings/dispatcher';
import { Ambient, keepForRequest } from '@tidings/dispatcher/integration';
import { afterResponse } from '@tidings/http';

type ContextId = ReturnType<typeof ContextIdFactory.create>;

/** The request as Nest's `REQUEST` provider gives it: Express's or Fastify's. */
const currentRequest = new Ambient<object>('TidingsModule');
const contextIds = new WeakMap<object, ContextId>();

type Middleware = <Result>(request: object, response: object, next: () => Result) => Result;

/** Express's request and response are Node's. Fastify's have Node's under `raw`. */
function nodeObjectOf(given: { raw?: object }): never {
  return ('on' in given ? given : given.raw) as never;
}

/** The HTTP adapter, which here also makes the request the current one. */
function requestMiddleware(events: Dispatcher): Middleware {
  const inScope = afterResponse(events);
  return (request, response, next) =>
    inScope(nodeObjectOf(request), nodeObjectOf(response), () => {
      if (currentRequest.get() === request) return next();
      keepForRequest(currentRequest, request);
      return currentRequest.run(request, next);
    });
}

export function mountAdapter(events: Dispatcher, adapter: AbstractHttpAdapter | undefined): void {
  const middleware = requestMiddleware(events);
  // Under Fastify, Nest's middleware runs ahead of the hooks, through a plugin that may be left out.
  if (adapter?.getInstance()?.use) adapter.use(middleware);
  if (adapter?.getType() === 'fastify') adapter.getInstance().addHook('onRequest', middleware);
}

/** Brings each handler back into its own request, whatever middleware and guards have done to the async context. */
export function restoringInterceptor(events: Dispatcher): NestInterceptor {
  const inRequest = requestMiddleware(events);
  return {
    intercept(context, next): ReturnType<typeof next.handle> {
      if (context.getType() !== 'http') return next.handle();
      const http = context.switchToHttp();
      return inRequest(http.getRequest(), http.getResponse(), () => next.handle());
    },
  };
}

/** Resolves a provider that is not a singleton: for the current request, or else for this delivery alone. */
export function resolveScoped(moduleRef: ModuleRef, token: Parameters<ModuleRef['resolve']>[0]): Promise<unknown> {
  const request = currentRequest.get();
  if (!request) return moduleRef.resolve(token, ContextIdFactory.create());
  // Nest has a context for the request only if its controller is request-scoped. Otherwise it makes one at each call.
  const contextId = contextIds.get(request) ?? ContextIdFactory.getByRequest(request);
  contextIds.set(request, contextId);
  moduleRef.registerRequestByContextId(request, contextId);
  return moduleRef.resolve(token, contextId);
}
