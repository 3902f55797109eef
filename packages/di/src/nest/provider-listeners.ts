import { ModuleRef, type ModulesContainer } from '@nestjs/core';
import type { Dispatcher } from '@tidings/dispatcher';
import { declarationsOf, markOffered } from '../declare/declarations.js';
import { type Class, isClass } from '../declare/listener-class.js';
import { holdClasses } from '../register/subscriptions.js';
import { functionSource } from '../resolve/function-source.js';
import { resolveScoped } from './requests.js';

type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;
type Provider = NonNullable<ReturnType<NestModule['providers']['get']>>;

const NEED_LISTENERS = ['dispatch', 'dispatchSync', 'dispatchAll', 'listeners', 'hasListeners'] as const;

/** Subscribes the `@On` methods of an application's providers and controllers. */
export class ProviderListeners {
  /** Singletons by instance, so that an alias or a shared value listens once, and other providers by themselves. */
  readonly #subscribed = new WeakSet<object>();

  constructor(
    private readonly events: Dispatcher,
    private readonly modules: ModulesContainer,
  ) {
    // Nest has no hook between building the providers and the first `onModuleInit`, which may be another module's. So
    // until this module's own, the dispatcher looks for listeners whenever it needs them.
    for (const name of NEED_LISTENERS) {
      const method = events[name];
      const afterScan = (...parameters: unknown[]): unknown => {
        this.#scan();
        return Reflect.apply(method, events, parameters);
      };
      Object.assign(events, { [name]: afterScan });
    }
  }

  finish(): void {
    for (const name of NEED_LISTENERS) Reflect.deleteProperty(this.events, name);
    this.#scan();
  }

  #scan(): void {
    for (const module of this.modules.values()) {
      for (const provider of [...module.providers.values(), ...module.controllers.values()])
        this.#subscribe(module, provider);
    }
  }

  #subscribe(module: NestModule, provider: Provider): void {
    if (provider.isAlias || this.#subscribed.has(provider)) return;
    const isSingleton = provider.isDependencyTreeStatic() && !provider.isTransient;
    const type = classOf(provider);
    if (!type || declarationsOf(type).size === 0 || (isSingleton && this.#subscribed.has(provider.instance as object)))
      return;

    const resolve = isSingleton
      ? (): unknown => provider.instance
      : (): unknown => resolveScoped(module.providers.get(ModuleRef)?.instance as ModuleRef, provider.token as string);
    markOffered(type);
    holdClasses(this.events, functionSource(resolve), [type]);
    this.#subscribed.add(provider);
    if (isSingleton && provider.instance) this.#subscribed.add(provider.instance);
  }
}

/** A factory's class shows only in its instance. One that is built for each request has none yet, but may have a class for a token. */
function classOf({ instance, inject, metatype, token }: Provider): Class | undefined {
  const built = typeof instance === 'object' ? instance?.constructor : undefined;
  const type = metatype && !inject ? metatype : (built ?? (metatype && token));
  return isClass(type) ? type : undefined;
}
