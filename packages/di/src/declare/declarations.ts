import type { ListenerOptions, Target } from '@tidings/dispatcher';
import { type Class, lineageOf } from './listener-class.js';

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
const byOwner = new WeakMap<object, Declarations>();

export function declareListener(owner: object, key: MethodKey, declaration: Declaration): void {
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
