// For a request-scoped controller, Nest makes each message into a request that it shows to nothing but request-scoped
// providers. An interceptor that was one would make every controller request-scoped, and break Nest 11's gateways. So
// `MessageReader` is one, and is added only to the controllers that are request-scoped already.
import { type ExecutionContext, Injectable, Scope, UseGuards } from '@nestjs/common';
import { type ModulesContainer, REQUEST } from '@nestjs/core';
import { inject } from './inject.js';
import { methodsOf } from './providers.js';

/** The shape of `RequestContext` in @nestjs/microservices. */
interface Message {
  readonly pattern: unknown;
  readonly data: unknown;
  readonly context: unknown;
  getPattern(): unknown;
  getData(): unknown;
  getContext(): unknown;
}

const PATTERNS = 'microservices:pattern';

/** By the transport's context, or by the data if a custom transport gives none. */
const madeByNest = new WeakMap<object, Message>();

class MessageReader {
  constructor(request: Partial<Message> | undefined) {
    if (typeof request?.getPattern === 'function')
      madeByNest.set(Object(request.context ?? request.data), request as Message);
  }

  canActivate(): boolean {
    return true;
  }
}
inject(MessageReader, REQUEST);
Injectable({ scope: Scope.REQUEST })(MessageReader);

/** A provider that is there only to have Nest know the reader as an enhancer. */
export class MessageReaderHost {}
UseGuards(MessageReader)(MessageReaderHost);

/** Has Nest build the reader with each request-scoped controller, as it does a request-scoped global guard. */
export function addMessageReader(modules: ModulesContainer): void {
  const all = [...modules.values()];
  const [reader] = all.flatMap(({ injectables }) => injectables.get(MessageReader) ?? []);
  for (const controller of all.flatMap(({ controllers }) => [...controllers.values()])) {
    // A durable one shares its instances by the application's strategy, which a listener follows too.
    if (controller.isDependencyTreeStatic() || controller.isDependencyTreeDurable()) continue;
    if (reader && handlesMessages(controller.metatype?.prototype)) controller.addEnhancerMetadata(reader);
  }
}

/** The request that Nest has made of the handler's message, or else one like it. */
export function messageOf(execution: ExecutionContext): object {
  const [data, context] = execution.getArgs();
  const [pattern] = Reflect.getMetadata(PATTERNS, execution.getHandler()) ?? [];
  return (
    madeByNest.get(context ?? data) ?? {
      pattern,
      data,
      context,
      getPattern: () => pattern,
      getData: () => data,
      getContext: () => context,
    }
  );
}

function handlesMessages(prototype: object): boolean {
  return methodsOf(prototype).some((method) => Reflect.hasMetadata(PATTERNS, method));
}
