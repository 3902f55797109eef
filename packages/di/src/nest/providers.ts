import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
// An instance's state can be asked for only with this, although `instance` reads it by default.
import { STATIC_CONTEXT } from '@nestjs/core/injector/constants.js';
import { declarationsOf } from '../declare/declarations.js';
import { type Class, isClass } from '../declare/listener-class.js';

export type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;
export type Provider = NonNullable<ReturnType<NestModule['providers']['get']>>;

/** Controllers too. */
export function providersOf(module: NestModule): Provider[] {
  return [...module.providers.values(), ...module.controllers.values()];
}

export function isSingleton(provider: Provider): boolean {
  return provider.isDependencyTreeStatic() && !provider.isTransient;
}

/** Whether Nest's start-up, which builds only the singletons, is done with it. */
export function isSettled(provider: Provider): boolean {
  return provider.getInstanceByContextId(STATIC_CONTEXT).isResolved || !isSingleton(provider);
}

/**
 * The class whose `@On` methods apply. A factory's shows only in its instance. The token stands in for a double, and for
 * a factory that is called for each request.
 */
export function listenerClassOf({ instance, inject, metatype, token }: Provider): Class | undefined {
  const built = typeof instance === 'object' ? instance?.constructor : undefined;
  const candidates: unknown[] = [metatype && !inject ? metatype : built, token];
  return candidates.filter(isClass).find((type) => declarationsOf(type).size > 0);
}

export function methodsOf(prototype: object): object[] {
  return new MetadataScanner().getAllMethodNames(prototype).map((name) => Reflect.get(prototype, name));
}
