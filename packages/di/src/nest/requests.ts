import { type AbstractHttpAdapter, ContextIdFactory, type ModuleRef } from '@nestjs/core';
import type { Dispatcher } from '@tidings/dispatcher';
import { Ambient } from '@tidings/dispatcher/integration';
import { afterResponse } from '@tidings/http';

type NodeArguments = Parameters<ReturnType<typeof afterResponse>>;
type ContextId = ReturnType<typeof ContextIdFactory.create>;

/** The request as Nest's `REQUEST` provider gives it: Express's or Fastify's. */
const currentRequest = new Ambient<object>('TidingsModule');
const contextIds = new WeakMap<object, ContextId>();

export function mountAdapter(events: Dispatcher, adapter: AbstractHttpAdapter | undefined): void {
  const inScope = afterResponse(events);
  if (adapter?.getType() === 'fastify') {
    adapter
      .getInstance()
      .addHook('onRequest', (request: { raw: NodeArguments[0] }, reply: { raw: NodeArguments[1] }, done: () => void) =>
        inScope(request.raw, reply.raw, () => currentRequest.run(request, done)),
      );
  } else {
    adapter?.use((...[request, response, next]: NodeArguments) =>
      inScope(request, response, () => currentRequest.run(request, next)),
    );
  }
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
