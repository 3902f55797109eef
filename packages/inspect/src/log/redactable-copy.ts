// Some loggers redact by writing over a property, serialising, and writing the old value back: pino does before 9.14.
// On a frozen payload the write fails in silence, and on any other the application's own object is changed meanwhile.

import { types } from 'node:util';
import { gettersOf } from '@tidings/dispatcher/integration';

const UNREADABLE = '[unreadable]';

/** What loggers read of an error, though it may be not enumerable, or a getter of its class as in `DOMException`. */
const ERROR_MEMBERS = ['name', 'message', 'stack', 'code', 'cause', 'errors'];

interface Serialisable {
  toJSON(): unknown;
}

/** A deep copy that a logger shows as it would the original, and can write to anywhere. It never throws. */
export function redactableCopy(value: unknown): unknown {
  return new Copier().copyOf(() => value);
}

class Copier {
  /** By original, which keeps circles and shared references as they are. */
  readonly #copies = new Map<object, unknown>();

  /** A part that cannot be read or copied is left out: the original might not be redacted. */
  copyOf(read: () => unknown): unknown {
    try {
      const value = read();
      if (typeof value !== 'object' || value === null) return value;
      return this.#copies.has(value) ? this.#copies.get(value) : this.#copyObject(value);
    } catch {
      return UNREADABLE;
    }
  }

  #copyObject(original: object): unknown {
    if (types.isDate(original) || types.isBoxedPrimitive(original) || ArrayBuffer.isView(original)) return original;
    if (original instanceof URL) return new URL(original.href);
    if (types.isNativeError(original) || original instanceof Error) return this.#copyError(original);
    if (isSerialisable(original)) return this.#copySerialisable(original);
    if (Array.isArray(original)) return this.#copyMembers(original, new Array(original.length));
    if (types.isMap(original)) return this.#copyMap(original);
    if (types.isSet(original)) return this.#copySet(original);
    // Such as a RegExp or a Promise. It shows nothing to redact, and a copy would lack its hidden state.
    if (!isPlain(original) && Object.keys(original).length === 0) return original;
    return this.#copyMembers(original, Object.create(this.#prototypeFor(original)));
  }

  /** A logger reads a getter in order to redact it. One over a `#private` field has to be read from the original. */
  #prototypeFor(original: object): object | null {
    const prototype: object | null = Object.getPrototypeOf(original);
    const getters = new Set(gettersOf(original));
    if (getters.size === 0) return prototype;
    const forwarding: object = Object.create(prototype);
    for (const key of getters) this.#copyOnDemand(original, forwarding, key);
    return forwarding;
  }

  #copyMap(original: Map<unknown, unknown>): object {
    const copy = this.#copyMembers(original, new Map<unknown, unknown>());
    for (const [key, value] of original) {
      const copiedValue = this.copyOf(() => value);
      copy.set(key, copiedValue);
    }
    return copy;
  }

  #copySet(original: Set<unknown>): object {
    const copy = this.#copyMembers(original, new Set<unknown>());
    for (const value of original) copy.add(this.copyOf(() => value));
    return copy;
  }

  #copyError(original: Error): object {
    const copy: Error = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(original));
    delete copy.stack;
    this.#copyMembers(original, copy);
    for (const key of ERROR_MEMBERS.filter((member) => member in original)) this.#copyNow(original, copy, key);
    if (isSerialisable(original) && !serialisesAlike(original, copy)) {
      const toJSON = (): unknown => this.copyOf(() => original.toJSON());
      Object.defineProperty(copy, 'toJSON', { value: toJSON, writable: true, configurable: true });
    }
    return copy;
  }

  /** If its `toJSON` needs what a copy lacks, such as `#private` fields, the result of that stands in for it. */
  #copySerialisable(original: Serialisable): unknown {
    const blank = Array.isArray(original) ? new Array(original.length) : {};
    const copy = this.#copyMembers(original, Object.setPrototypeOf(blank, Object.getPrototypeOf(original)));
    if (serialisesAlike(original, copy)) return copy;
    // In a circle, the copy that does not work must not stand for it.
    this.#copies.set(original, '[Circular]');
    const shown = original.toJSON();
    const isWhole = typeof shown !== 'object' || shown === null;
    const standIn = isWhole ? original : this.copyOf(() => shown);
    this.#copies.set(original, standIn);
    return standIn;
  }

  /** What no line shows is copied only if it is asked for: an entity may lead to its ORM's whole connection pool. */
  #copyMembers<Copy extends object>(original: object, copy: Copy): Copy {
    this.#copies.set(original, copy);
    const shown = new Set<PropertyKey>(isSerialisable(original) ? [] : Object.keys(original));
    for (const key of Reflect.ownKeys(original)) {
      if (Object.hasOwn(copy, key)) continue;
      if (shown.has(key)) this.#copyNow(original, copy, key);
      else this.#copyOnDemand(original, copy, key);
    }
    return copy;
  }

  #copyNow(original: object, copy: object, key: PropertyKey): unknown {
    const value = this.copyOf(() => Reflect.get(original, key));
    setMember(copy, key, value, isEnumerable(original, key));
    return value;
  }

  #copyOnDemand(original: object, copy: object, key: PropertyKey): void {
    const enumerable = isEnumerable(original, key);
    Object.defineProperty(copy, key, {
      get: () => this.#copyNow(original, copy, key),
      set: (value) => setMember(copy, key, value, enumerable),
      enumerable,
      configurable: true,
    });
  }
}

/** Defined and not assigned, which would call a setter of the class, or that of `__proto__`. */
function setMember(copy: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
}

/** Also for an inherited key, since pino goes through an error with `for…in`. */
function isEnumerable(object: object | null, key: PropertyKey): boolean {
  if (!object) return false;
  return Object.getOwnPropertyDescriptor(object, key)?.enumerable ?? isEnumerable(Object.getPrototypeOf(object), key);
}

function isPlain(object: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(object);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function isSerialisable(object: object): object is Serialisable {
  return typeof (object as Partial<Serialisable>).toJSON === 'function';
}

function serialisesAlike(original: Serialisable, copy: object): boolean {
  // A `toJSON` of its own may be bound to the original, and would then pass over what is redacted in the copy.
  if (Object.hasOwn(original, 'toJSON')) return false;
  const withBigInts = (_key: string, value: unknown): unknown => (typeof value === 'bigint' ? `${value}` : value);
  try {
    return JSON.stringify(copy, withBigInts) === JSON.stringify(original, withBigInts);
  } catch {
    return false;
  }
}
