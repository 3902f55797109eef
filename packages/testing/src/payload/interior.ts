import { gettersOf } from '@tidings/dispatcher/integration';
import { enumerableKeys, kindOf, tagOf } from './kind.js';

/** How to see what an object holds besides its own properties. */
export interface Interior {
  /** The method by which it describes itself. */
  readonly description: 'toJSON' | 'toString' | 'valueOf' | undefined;
  /** Whether it has items that can be read without using them up. */
  readonly iterable: boolean;
  /** The getters that stand in for its private fields. */
  readonly getters: readonly string[];
  /** Whether all of that can still leave two different values looking equal. */
  readonly opaque: boolean;
}

/** node:util and vitest see only own properties, and so call any two ids with a `#value` equal, or any two promises. */
export function interiorOf(value: object): Interior {
  const prototypes = prototypesOf(value);
  const isInstance = kindOf(value) === 'Instance';
  const description = isInstance ? descriptionOf(value) : undefined;
  const iterable = isInstance && hasMethod(value, Symbol.iterator) && !hasMethod(value, 'next');
  if (description || iterable) return { description, iterable, getters: [], opaque: false };

  const showsNothing = isInstance && (isBuiltIn(value) ? Object.keys(value) : enumerableKeys(value)).length === 0;
  // Other getters only compute from the visible properties, and may load a relation or read the clock.
  const getters = showsNothing || prototypes.some(usesPrivateFields) ? gettersOf(value) : [];
  const hasMembers = prototypes.some((prototype) => Reflect.ownKeys(prototype).length > 1);
  const opaque = showsNothing && (isBuiltIn(value) || (getters.length === 0 && hasMembers));
  return { description, iterable, getters, opaque };
}

/** Such as `Headers` or a `Promise`. Node keeps their workings under symbols, which are no part of their value. */
export function isBuiltIn(value: object): boolean {
  return tagOf(value) !== 'Object';
}

/** Leaves out `Object.prototype`, of whichever realm. */
function prototypesOf(value: object): object[] {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype) ? [prototype, ...prototypesOf(prototype)] : [];
}

function descriptionOf(value: object): Interior['description'] {
  if (hasMethod(value, 'toJSON')) return 'toJSON';
  if (hasMethod(value, 'toString') && value.toString() !== `[object ${tagOf(value)}]`) return 'toString';
  return hasMethod(value, 'valueOf') && value.valueOf() !== value ? 'valueOf' : undefined;
}

function usesPrivateFields(prototype: object): boolean {
  return String(prototype.constructor).includes('this.#');
}

function hasMethod(value: object, key: PropertyKey): boolean {
  return typeof Reflect.get(value, key) === 'function';
}
