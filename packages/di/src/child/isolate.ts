import 'reflect-metadata';
import { type DependencyContainer, instanceCachingFactory, Lifecycle, predicateAwareClassFactory } from 'tsyringe';
import type { Internals, Registration } from './internals.js';

// These keep their instance in a closure, so they are singletons that only their source gives away. It is taken from
// samples, which a minifier changes in the same way.
const CACHING_FACTORIES = [
  instanceCachingFactory(() => undefined),
  predicateAwareClassFactory(() => true, Object, Object),
].map(String);

/**
 * Keeps a fresh child's values out of everything that outlives it. Left alone, tsyringe builds an ancestor's singleton
 * from whichever child asks first, and disposes it with that child.
 *
 * @param outside Runs the parent's building, so that a timer started by a singleton is no part of the request.
 */
export function isolate(child: Internals, outside = (build: () => unknown): unknown => build()): Internals {
  const { register, getRegistration, resolveRegistration, createChildContainer } = child;
  const parent = child.parent as Internals;
  /** The child's own registrations stand for themselves; an ancestor's container-scoped one has a copy. */
  const own = new Map<Registration, Registration>();
  for (const [, registrations] of child._registry.entries()) {
    for (const registration of registrations) if (isContainerScoped(registration)) own.set(registration, registration);
  }
  const tokens = new Map<Registration | null, unknown>();

  child.getRegistration = (token): Registration | null => {
    const registration = getRegistration.call(child, token);
    tokens.set(registration, token);
    return registration;
  };

  /** By its token where possible, so that the parent's `afterResolution` sees an instance that the parent will keep. */
  const buildInParent = (registration: Registration): unknown => {
    const token = tokens.get(registration);
    if (token !== undefined && parent.getRegistration(token) === registration) return parent.resolve(token as never);
    // A resolution of its own, since the running one holds instances made from the child's values.
    return parent.resolveRegistration(registration, { scopedResolutions: new Map() });
  };

  child.register = (token: unknown, ...rest: unknown[]): DependencyContainer => {
    Reflect.apply(register, child, [token, ...rest]);
    const registration = child.getRegistration(token) as Registration;
    own.set(registration, registration);
    return child;
  };

  // Every way to an instance leads through here: a dependency at any depth, an alias, `delay` and `resolveAll`.
  child.resolveRegistration = (registration, resolution): unknown => {
    if (!own.has(registration)) {
      if (outlivesChild(registration)) return registration.instance ?? outside(() => buildInParent(registration));
      // tsyringe copies only the parent's, and so misses what a grandparent got after the parent was made.
      if (isContainerScoped(registration)) own.set(registration, { ...registration, instance: undefined });
    }
    return resolveRegistration.call(child, own.get(registration) ?? registration, resolution);
  };

  child.createChildContainer = (): DependencyContainer => isolate(createChildContainer.call(child) as Internals);
  return child;
}

function isContainerScoped({ options }: Registration): boolean {
  return options.lifecycle === Lifecycle.ContainerScoped;
}

function outlivesChild({ options, provider: { useFactory } }: Registration): boolean {
  if (options.lifecycle === Lifecycle.Singleton) return true;
  return typeof useFactory === 'function' && CACHING_FACTORIES.includes(String(useFactory));
}
