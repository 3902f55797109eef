import { ModuleRef, type ModulesContainer } from '@nestjs/core';
import { Dispatcher, TidingsError } from '@tidings/dispatcher';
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
  static readonly #byDispatcher = new WeakMap<Dispatcher, ProviderListeners>();

  static of(events: Dispatcher, modules: ModulesContainer): ProviderListeners {
    const known = ProviderListeners.#byDispatcher.get(events);
    const listeners = known?.modules === modules ? known : new ProviderListeners(events, modules);
    ProviderListeners.#byDispatcher.set(events, listeners);
    return listeners;
  }

  /** Singletons by instance, so that an alias or a shared value listens once, and other providers by themselves. */
  readonly #subscribed = new WeakSet<object>();

  private constructor(
    private readonly events: Dispatcher,
    private readonly modules: ModulesContainer,
  ) {
    // Nest has no hook between building the providers and the first `onModuleInit`, which may be another module's. So
    // until this module's own, the dispatcher looks for listeners whenever it needs them.
    for (const name of NEED_LISTENERS) {
      const method = events[name];
      const afterScan = (...parameters: unknown[]): unknown => {
        this.#checkAllBuilt(name);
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

  #checkAllBuilt(call: string): void {
    if ([...this.modules.values()].flatMap(providersOf).every(isBuilt)) return;
    throw new TidingsError(
      'TIDINGS_NOT_REGISTERED',
      `${call} was called while Nest is still building providers, so listeners would be missed. Call it from onModuleInit or later, not from a constructor or a factory.`,
    );
  }

  #scan(): void {
    for (const module of this.modules.values()) {
      for (const provider of providersOf(module)) this.#subscribe(module, provider);
    }
  }

  #subscribe(module: NestModule, provider: Provider): void {
    if (provider.token === Dispatcher && provider.metatype === Dispatcher) {
      throw new TypeError(
        `${module.name} lists Dispatcher among its providers, and so gets an empty one. Remove it: TidingsModule provides it everywhere.`,
      );
    }
    if (provider.isAlias || this.#subscribed.has(provider)) return;
    const singleton = isSingleton(provider);
    const type = classOf(provider);
    if (!type || (singleton && this.#subscribed.has(provider.instance as object))) return;

    const resolve = singleton
      ? (): unknown => provider.instance
      : (): unknown => resolveScoped(module.providers.get(ModuleRef)?.instance as ModuleRef, provider.token as string);
    markOffered(type);
    holdClasses(this.events, [{ source: functionSource(resolve), type }]);
    this.#subscribed.add(provider);
    if (singleton && provider.instance) this.#subscribed.add(provider.instance);
  }
}

function isSingleton(provider: Provider): boolean {
  return provider.isDependencyTreeStatic() && !provider.isTransient;
}

/** At start-up Nest builds the singletons, other than values and `ModuleRef`, and notes how long each one took. */
function isBuilt(provider: Provider): boolean {
  const { initTime, metatype } = provider;
  return initTime !== undefined || !metatype || metatype === ModuleRef || !isSingleton(provider);
}

function providersOf(module: NestModule): Provider[] {
  return [...module.providers.values(), ...module.controllers.values()];
}

/**
 * The class whose `@On` methods apply. A factory's shows only in its instance. The token stands in for a double, and for
 * a factory that is called for each request.
 */
function classOf({ instance, inject, metatype, token }: Provider): Class | undefined {
  const built = typeof instance === 'object' ? instance?.constructor : undefined;
  const candidates: unknown[] = [metatype && !inject ? metatype : built, token];
  return candidates.filter(isClass).find((type) => declarationsOf(type).size > 0);
}
