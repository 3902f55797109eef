import type { AnyEvent } from '@tidings/dispatcher';
import { refuseChanges } from '@tidings/dispatcher/integration';
import { kindOf } from './kind.js';

/** By a value's own prototype, and not the global class's: fake timers replace `Date` with a subclass. */
const guards = new WeakMap<object, object>();

function guardOf(prototype: object, kind: 'Date' | 'Map' | 'Set'): object {
  const known = guards.get(prototype);
  if (known) return known;
  const guarded: object = Object.create(prototype);
  refuseChanges(guarded, kind);
  guards.set(prototype, guarded);
  return guarded;
}

/** Freezes one object, and the contents too of a `Date`, `Map` or `Set`, as they were for the inline listeners. */
export function freeze(value: object): void {
  const kind = kindOf(value);
  if ((kind === 'Date' || kind === 'Map' || kind === 'Set') && !Object.isFrozen(value)) {
    Object.setPrototypeOf(value, guardOf(Object.getPrototypeOf(value), kind));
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
