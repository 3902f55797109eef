import type { CanActivate, ExecutionContext } from '@nestjs/common';
import type { AbstractHttpAdapter } from '@nestjs/core';
import type { Dispatcher } from '@tidings/dispatcher';
import { keepForRequest, stayInFrame } from '@tidings/dispatcher/integration';
import { afterResponse, type NodeMiddleware } from '@tidings/http';
import { graphqlOperation, handledRequest, requests } from './current-request.js';

/** Runs work in one request's response scope, with that request as the current one. */
type Enter = <Result>(work: () => Result) => Result;

/** Makes each HTTP request the current one, first as middleware and then as a global guard, which refuses nothing. */
export class HttpRequests implements CanActivate {
  readonly #inScope: NodeMiddleware;
  /** By the request as Express or Fastify gives it. */
  readonly #enterByRequest = new WeakMap<object, Enter>();

  constructor(events: Dispatcher) {
    this.#inScope = afterResponse(events);
  }

  mount(adapter: AbstractHttpAdapter | undefined): void {
    const middleware = (request: object, response: object, next: () => unknown): unknown => {
      const enter = this.#enterByRequest.get(request) ?? this.#enterFor(request, response);
      this.#enterByRequest.set(request, enter);
      return enter(next);
    };
    // Under Fastify, Nest's middleware runs ahead of the hooks, through a plugin that may be left out.
    if (adapter?.getInstance()?.use) adapter.use(middleware);
    if (adapter?.getType() === 'fastify') adapter.getInstance().addHook('onRequest', middleware);
  }

  /**
   * It has to be the first guard. Until one awaits, Nest is still in the call that goes on to the handler, and so the
   * handler has the frame that is entered here.
   */
  canActivate(context: ExecutionContext): boolean {
    if (context.getType<string>() === 'graphql') this.#enterOperation(context.getArgByIndex(2));
    else this.#returnTo(context.getArgByIndex(0));
    return true;
  }

  #enterFor(request: object, response: object): Enter {
    const current = handledRequest(request);
    return (work) =>
      this.#inScope(nodeObjectOf(request), nodeObjectOf(response), () => {
        if (requests.get() === current) return work();
        keepForRequest(requests, current);
        return requests.run(current, work);
      });
  }

  /** After middleware that has lost the async context. Other libraries' handlers come here too, with any argument. */
  #returnTo(request: object): void {
    const enter = this.#enterByRequest.get(request);
    if (enter && requests.get()?.value !== request) stayInFrame(enter);
  }

  #enterOperation(context: { readonly req: object } | undefined): void {
    if (typeof context !== 'object' || !context || requests.get()?.value === context) return;
    this.#returnTo(context.req);
    const [around, operation] = [requests.get(), graphqlOperation(context)];
    if (around && this.#enterByRequest.has(around.value as object)) around.operation = operation;
    // One request may carry a batch of operations, and one on a WebSocket has no request.
    stayInFrame((work) => requests.run(operation, work));
  }
}

/** Express's request and response are Node's. Fastify's have Node's under `raw`. */
function nodeObjectOf(given: { raw?: object }): never {
  return ('on' in given ? given : given.raw) as never;
}
