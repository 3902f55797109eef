import { NativeDate } from './native-date.js';

export type Kind = 'Object' | 'Array' | 'Date' | 'Map' | 'Set';

/** The sort of data that a value is, or `undefined` for an instance of any other class, subclasses included. */
export function kindOf(value: object): Kind | undefined {
  const prototype: object | null = Object.getPrototypeOf(value);
  // Array.prototype is itself an array, in every realm. The prototype of a subclass is not.
  if (Array.isArray(value)) return prototype === null || Array.isArray(prototype) ? 'Array' : undefined;
  if (prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null)
    return 'Object';
  const type: unknown = value.constructor;
  if (type === Date || type === NativeDate) return 'Date';
  if (type === Map) return 'Map';
  if (type === Set) return 'Set';
  return value instanceof Object ? undefined : kindInOtherRealm(value, prototype);
}

// Under Jest or node:vm, even what structuredClone returns has another realm's classes.
function kindInOtherRealm(value: object, prototype: object): Kind | undefined {
  const name = prototype.constructor?.name;
  const isBuiltIn = name === 'Date' || name === 'Map' || name === 'Set';
  return isBuiltIn && Object.prototype.toString.call(value) === `[object ${name}]` ? name : undefined;
}
