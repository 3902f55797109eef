import { ModuleRef, ModulesContainer } from '@nestjs/core';
import { Dispatcher, TidingsError } from '@tidings/dispatcher';
import { Ambient } from '@tidings/dispatcher/integration';
import { markOffered } from '../declare/declarations.js';
import { holdClasses } from '../register/subscriptions.js';
import { functionSource } from '../resolve/function-source.js';
import { resolveScoped } from './current-request.js';
import { inject } from './inject.js';
import { addMessageReader } from './messages.js';
import { isSettled, isSingleton, listenerClassOf, type NestModule, type Provider, providersOf } from './providers.js';
import { type ListenerProvider, offerForCheck } from './wiring-problems.js';

const partialLookUps = new Ambient<{ areAllowed: boolean }>('TidingsModule');

/** For work that asks for the listeners while providers are being built, and learns of the rest as they subscribe. */
export function withListenersSoFar<Result>(work: () => Promise<Result>): Promise<Result> {
  // A connection that the work opens keeps its async context.
  const lookUps = { areAllowed: true };
  return partialLookUps.run(lookUps, work).finally(() => {
    lookUps.areAllowed = false;
  });
}

/** Subscribes the `@On` methods of an application's providers and controllers, once. */
export class ProviderListeners {
  readonly #modules: ModulesContainer;
  /** Singletons by instance, so that an alias or a shared value listens once, and other providers by themselves. */
  readonly #subscribed = new Map<object, ListenerProvider>();
  #isDone = false;

  constructor(modules: ModulesContainer) {
    this.#modules = modules;
  }

  /** Nest has no hook between building the providers and the first `onModuleInit`, and a test may call no hook at all. */
  subscribeWhenNeeded(events: Dispatcher): void {
    events.subscribeLazily(() => {
      if (partialLookUps.get()?.areAllowed) return false;
      if (!this.#isDone && ![...this.#modules.values()].flatMap(providersOf).every(isSettled)) throw tooEarly();
      this.subscribe(events);
      return true;
    });
  }

  subscribe(events: Dispatcher): void {
    if (this.#isDone) return;
    for (const module of this.#modules.values()) {
      for (const provider of providersOf(module)) this.#subscribeOne(events, module, provider);
    }
    offerForCheck(events, [...this.#subscribed.values()]);
    addMessageReader(this.#modules);
    this.#isDone = true;
  }

  #subscribeOne(events: Dispatcher, module: NestModule, provider: Provider): void {
    const { token, metatype } = provider;
    if (token === Dispatcher && metatype === Dispatcher) {
      throw new TypeError(
        `${module.name} lists Dispatcher among its providers, and so gets an empty one. Remove it: TidingsModule provides it everywhere.`,
      );
    }
    const type = provider.isAlias ? undefined : listenerClassOf(provider);
    if (!type) return;
    const identity = (isSingleton(provider) && provider.instance) || provider;
    if (this.#subscribed.has(identity)) return;

    const resolve = isSingleton(provider)
      ? (): unknown => provider.instance
      : (): unknown => resolveScoped(module.providers.get(ModuleRef)?.instance as ModuleRef, token as string);
    markOffered(type);
    holdClasses(events, [{ source: functionSource(resolve), type }]);
    this.#subscribed.set(identity, { type, token, module: module.name });
  }
}
inject(ProviderListeners, ModulesContainer);

function tooEarly(): TidingsError {
  return new TidingsError(
    'TIDINGS_NOT_REGISTERED',
    'The dispatcher was used while Nest is still building providers, so listeners would be missed. Dispatch from onModuleInit or later, not from a constructor or a factory.',
  );
}
