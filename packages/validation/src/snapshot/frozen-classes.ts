// For a frozen date, map or set, a prototype that refuses changes is far cheaper than own guards.
import { refuseChanges } from '@tidings/dispatcher/integration';
import { NativeDate } from './native-date.js';

export class FrozenMap extends Map<unknown, unknown> {}
export class FrozenSet extends Set<unknown> {}

guard(FrozenMap.prototype, Map, 'Map');
guard(FrozenSet.prototype, Set, 'Set');

/** By the prototype of the global `Date`, so that `instanceof Date` holds while that is a fake subclass, and after. */
const frozenDateClasses = new WeakMap<object, new (time: number) => Date>();

export function frozenDate(time: number): Date {
  const base = Date.prototype instanceof NativeDate ? Date.prototype : NativeDate.prototype;
  let FrozenDate = frozenDateClasses.get(base);
  if (!FrozenDate) {
    FrozenDate = class extends NativeDate {};
    Object.setPrototypeOf(FrozenDate.prototype, base);
    guard(FrozenDate.prototype, NativeDate, 'Date');
    frozenDateClasses.set(base, FrozenDate);
  }
  return new FrozenDate(time);
}

function guard(prototype: object, base: object, kind: 'Date' | 'Map' | 'Set'): void {
  // Equality checks compare constructors, and cloning libraries call them to get a copy that they can change.
  Object.defineProperty(prototype, 'constructor', { value: base });
  refuseChanges(prototype, kind);
}
