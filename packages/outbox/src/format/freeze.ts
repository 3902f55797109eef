import type { AnyEvent } from '@tidings/dispatcher';
import { kindOf } from './kind.js';

// Object.freeze does not reach the contents of these three. A worker that has no definition to freeze a payload with
// must still refuse the changes that inline listeners were refused.
const MUTATORS = new Map<string | undefined, RegExp>([
  ['Date', /^set/],
  ['Map', /^(?:set|delete|clear|getOrInsert.*)$/],
  ['Set', /^(?:add|delete|clear)$/],
]);

/** By a value's own prototype, and not the global class's: fake timers replace `Date` with a subclass. */
const guards = new WeakMap<object, object>();

function guardOf(prototype: object, kind: string, mutators: RegExp): object {
  const known = guards.get(prototype);
  if (known) return known;
  const guarded: object = Object.create(prototype);
  for (const method of methodsOf(prototype).filter((name) => mutators.test(name))) {
    const refuse = (): never => {
      throw new TypeError(
        `Cannot call ${method} on this ${kind}: it is part of an event's payload, which is frozen. Change a copy instead: new ${kind}(value).`,
      );
    };
    Object.defineProperty(guarded, method, { value: refuse, writable: true, configurable: true });
  }
  guards.set(prototype, guarded);
  return guarded;
}

function methodsOf(prototype: object | null): string[] {
  return prototype ? [...Object.getOwnPropertyNames(prototype), ...methodsOf(Object.getPrototypeOf(prototype))] : [];
}

/** Freezes one object, and the contents too of a `Date`, `Map` or `Set`. */
export function freeze(value: object): void {
  const kind = kindOf(value);
  const mutators = MUTATORS.get(kind);
  if (kind && mutators && !Object.isFrozen(value)) {
    Object.setPrototypeOf(value, guardOf(Object.getPrototypeOf(value), kind, mutators));
  }
  Object.freeze(value);
}

/** A validated event's own freezing gives dates, maps and sets the very prototypes that inline listeners see. */
export function freezerOf(definition: AnyEvent | undefined): ((payload: unknown) => unknown) | undefined {
  return (definition?.prepare as { freeze?(payload: unknown): unknown } | undefined)?.freeze;
}

/** Freezes plain data at every depth, in place. */
export function freezeDeeply(payload: unknown): unknown {
  // The loop also visits what is added meanwhile.
  const found = new Set([payload]);
  for (const value of found) {
    const kind = typeof value === 'object' && value !== null ? kindOf(value) : undefined;
    if (!kind || kind === 'Bytes') continue;
    const members =
      kind === 'Map' || kind === 'Set' ? [...(value as Set<unknown>).entries()].flat() : Object.values(value as object);
    for (const member of members) found.add(member);
    if (!Object.isFrozen(value)) freeze(value as object);
  }
  return payload;
}
