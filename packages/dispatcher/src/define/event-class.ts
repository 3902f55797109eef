/**
 * A class whose instances are events. It may be abstract, and its constructor may be private.
 *
 * An upgrade gets an instance's fields as a plain object, and a subclass inherits `version` and `upgrades`. A listener
 * that reads a `#private` field of a stored instance fails its job, unless the class is in the outbox's codec. Its
 * upgrades then get what `decode` returns, and have to return an instance.
 */
// biome-ignore lint/complexity/noBannedTypes: a construct signature would not fit a private constructor
export type EventClass<Instance extends object = object> = Function & { readonly prototype: Instance };

/** Only in types: it marks a `PendingEvent`, whose members an event of yours may have too. */
export declare const isPending: unique symbol;

/** An instance of an event class. The members rule out a definition, an array, a class, a promise and an object literal. */
export type EventInstance = object & {
  readonly with?: undefined;
  readonly [Symbol.unscopables]?: undefined;
  readonly prototype?: undefined;
  readonly then?: undefined;
  readonly [isPending]?: undefined;
};

/** Any function that can have instances, other than the language's own classes. */
export function isEventClass(value: unknown): value is EventClass {
  if (typeof value !== 'function' || typeof value.prototype !== 'object') return false;
  // Not by identity: under Jest or node:vm, values come with another realm's classes.
  return !(value.name in globalThis && Function.prototype.toString.call(value).includes('[native code]'));
}

/** Whether this is an object of any class but `Object`. A definition is not. */
export function isInstance(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

/** Its nearest base class. By prototypes, since a decorator that swaps a class for a function keeps only those. */
export function baseOf(type: EventClass): EventClass | undefined {
  const base: unknown = Object.getPrototypeOf(type.prototype)?.constructor;
  return isEventClass(base) && base !== type ? base : undefined;
}

export function hasOwnEventName(type: EventClass): boolean {
  return Object.hasOwn(type, 'eventName');
}

/** It may be no valid name. */
export function eventNameOf(type: EventClass): unknown {
  return hasOwnEventName(type) ? Reflect.get(type, 'eventName') : type.name;
}

/** For the error about a class that was given in place of its instance, or the reverse. */
export function adviceOnClass(value: unknown): string | undefined {
  const type: unknown = isInstance(value) ? value.constructor : value;
  if (!isEventClass(type) || !type.name) return undefined;
  return `Listen to the class ${type.name}, and dispatch an instance of it: new ${type.name}(…), as the only argument.`;
}
