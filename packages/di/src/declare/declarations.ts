import type { ListenerOptions, Target } from '@tidings/dispatcher';
import { type Class, lineageOf, nameOf } from './listener-class.js';

export type MethodKey = string | symbol;

/** The arguments of one `@On`. */
export interface Declaration {
  readonly target: Target;
  readonly options: ListenerOptions<unknown>;
}

type Declarations = Map<MethodKey, readonly Declaration[]>;

// tsc gives standard decorators no metadata object unless this symbol exists before the class does.
// The registered symbol is the one that esbuild, SWC and Babel fall back on.
const symbols = Symbol as { metadata?: symbol };
symbols.metadata ??= Symbol.for('Symbol.metadata');

// Keyed by what a decorator can see of its class: the prototype (experimental) or the metadata object (standard).
// A mark on the method itself would be lost under a decorator that wraps it.
// All copies of this package share them, so that one may register what another has decorated.
const SHARED = Symbol.for('tidings.declarations.1');
const globals = globalThis as { [SHARED]?: { byOwner: WeakMap<object, Declarations>; offered: WeakSet<object> } };
globals[SHARED] ??= { byOwner: new WeakMap(), offered: new WeakSet() };
const { byOwner, offered } = globals[SHARED];

// The owners that no registration has been given yet, for the wiring check. Held weakly, as hot reload replaces classes.
const loaded = new Set<WeakRef<object>>();
const forgetting = new FinalizationRegistry<WeakRef<object>>((reference) => loaded.delete(reference));

function watchOwner(owner: object): void {
  const reference = new WeakRef(owner);
  loaded.add(reference);
  forgetting.register(owner, reference);
}

/** The class was given to a registration, even if `only` left it out. That goes for its base classes too. */
export function markOffered(type: Class): void {
  for (const level of lineageOf(type)) offered.add(level.prototype).add(ownMetadata(level) ?? level);
}

/** The first `@On` of each class that was never given to a registration. A standard decorator does not see its class. */
export function neverOffered(): { name: string; declaration: Declaration }[] {
  return [...loaded].flatMap((reference) => {
    const owner = reference.deref();
    const [first] = (owner && !offered.has(owner) && byOwner.get(owner)) || [];
    if (!owner || !first) return [];
    const prefix = Object.hasOwn(owner, 'constructor') ? `${nameOf(owner.constructor as Class)}.` : '';
    return { name: prefix + methodName(first[0]), declaration: first[1][0] as Declaration };
  });
}

export function declareListener(owner: object, key: MethodKey, declaration: Declaration): void {
  if (!byOwner.has(owner)) watchOwner(owner);
  const declarations: Declarations = byOwner.get(owner) ?? new Map();
  // Decorators are applied from the bottom up; this keeps them in reading order.
  byOwner.set(owner, declarations.set(key, [declaration, ...(declarations.get(key) ?? [])]));
}

/** Lets a class that replaces another go on from the declarations of that method, where a subclass would start afresh. */
export function carryOver(replacement: Class, key: MethodKey): void {
  const declarations: Declarations = byOwner.get(replacement.prototype) ?? new Map();
  const earlier = declarationsOf(replacement).get(key);
  if (earlier) byOwner.set(replacement.prototype, declarations.set(key, earlier));
}

/** What a class declares or inherits. For each method, the nearest class that has an `@On` for it decides. */
export function declarationsOf(type: Class): Declarations {
  return new Map(
    lineageOf(type)
      .reverse()
      .flatMap((level) => [level.prototype, ownMetadata(level)])
      .flatMap((owner) => [...(byOwner.get(owner) ?? [])]),
  );
}

function ownMetadata(type: Class): object | undefined {
  return Object.getOwnPropertyDescriptor(type, symbols.metadata as symbol)?.value;
}

export function methodName(key: MethodKey): string {
  return typeof key === 'symbol' ? `[${key.description ?? ''}]` : String(key);
}
