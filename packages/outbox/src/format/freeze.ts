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
