import type { AnyEvent } from '@tidings/dispatcher';
import { kindOf } from './kind.js';

// Object.freeze does not reach the contents of these three. A worker that has no definition to freeze a payload with
// must still refuse the changes that inline listeners were refused.
const GUARDS = new Map<string | undefined, object>([
  guard(Date, /^set/),
  guard(Map, /^(?:set|delete|clear|getOrInsert.*)$/),
  guard(Set, /^(?:add|delete|clear)$/),
]);

function guard(type: { readonly name: string; readonly prototype: object }, mutators: RegExp): [string, object] {
  const guarded: object = Object.create(type.prototype);
  for (const method of Object.getOwnPropertyNames(type.prototype).filter((name) => mutators.test(name))) {
    const refuse = (): never => {
      throw new TypeError(
        `Cannot call ${method} on this ${type.name}: it is part of an event's payload, which is frozen. Change a copy instead: new ${type.name}(value).`,
      );
    };
    Object.defineProperty(guarded, method, { value: refuse, writable: true, configurable: true });
  }
  return [type.name, guarded];
}

/** Freezes one object, and the contents too of a `Date`, `Map` or `Set`. */
export function freeze(value: object): void {
  const guarded = GUARDS.get(kindOf(value));
  if (guarded) Object.setPrototypeOf(value, guarded);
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
