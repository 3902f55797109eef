// Object.freeze does not reach the contents of a date, map or set. A prototype that refuses is far cheaper than own guards.
import { NativeDate } from './native-date.js';

export class FrozenMap extends Map<unknown, unknown> {}
export class FrozenSet extends Set<unknown> {}

guard(FrozenMap.prototype, Map, ['set', 'delete', 'clear', 'getOrInsert', 'getOrInsertComputed']);
guard(FrozenSet.prototype, Set, ['add', 'delete', 'clear']);

const DATE_SETTERS = Object.getOwnPropertyNames(NativeDate.prototype).filter((name) => name.startsWith('set'));

/** By the prototype of the global `Date`, so that `instanceof Date` holds while that is a fake subclass, and after. */
const frozenDateClasses = new WeakMap<object, new (time: number) => Date>();

export function frozenDate(time: number): Date {
  const base = Date.prototype instanceof NativeDate ? Date.prototype : NativeDate.prototype;
  let FrozenDate = frozenDateClasses.get(base);
  if (!FrozenDate) {
    FrozenDate = class extends NativeDate {};
    Object.setPrototypeOf(FrozenDate.prototype, base);
    guard(FrozenDate.prototype, NativeDate, DATE_SETTERS);
    frozenDateClasses.set(base, FrozenDate);
  }
  return new FrozenDate(time);
}

function guard(prototype: object, base: { readonly name: string }, mutators: readonly string[]): void {
  // Equality checks compare constructors, and cloning libraries call them to get a copy that they can change.
  Object.defineProperty(prototype, 'constructor', { value: base });
  for (const mutator of mutators.filter((name) => name in prototype)) {
    const refuse = (): never => {
      throw new TypeError(
        `Cannot call ${mutator} on this ${base.name}: it is part of an event's payload, which is frozen. Change a copy instead: new ${base.name}(value).`,
      );
    };
    Object.defineProperty(prototype, mutator, { value: refuse, writable: true, configurable: true });
  }
}
