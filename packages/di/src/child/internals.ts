import type { DependencyContainer, Lifecycle } from 'tsyringe';

/** One provider of one token. tsyringe keeps a singleton or a container-scoped instance on it. */
export interface Registration {
  readonly provider: { readonly useFactory?: unknown };
  readonly options: { readonly lifecycle: Lifecycle };
  instance?: unknown;
}

/** What one call of `resolve` remembers. */
export interface Resolution {
  readonly scopedResolutions: Map<Registration, unknown>;
}

/** A container with its private members: tsyringe has no public way to choose who builds or disposes an instance. */
export interface Internals extends DependencyContainer {
  readonly parent: Internals | undefined;
  readonly _registry: { entries(): Iterable<[unknown, Registration[]]> };
  readonly disposables: Set<{ dispose(): unknown }>;
  disposed: boolean;
  getRegistration(token: unknown): Registration | null;
  resolveRegistration(registration: Registration, resolution: Resolution): unknown;
}

export function hasInternals(value: unknown): value is Internals {
  const container = value as Partial<Internals> | null | undefined;
  return (
    typeof container?.resolveRegistration === 'function' &&
    typeof container.getRegistration === 'function' &&
    typeof container._registry?.entries === 'function' &&
    container.disposables instanceof Set
  );
}

export function inheritsFrom(container: Internals | undefined, ancestor: DependencyContainer): boolean {
  while (container && container !== ancestor) container = container.parent;
  return container !== undefined;
}
