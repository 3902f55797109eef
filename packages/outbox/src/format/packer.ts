import { quote } from '@tidings/dispatcher';
import { type Codec, entryFor } from './codec.js';
import { PackedInstance, packKey } from './contents.js';
import { type Kind, kindOf } from './kind.js';
import { formatPath, type Step, stepToMapValue, stepToMember } from './path.js';
import { nodeUtil } from './platform.js';

/** As deep as a validated payload can be, and within what devalue can write and read on Node's default stack. */
const MAX_LEVELS = 1000;

const AS_DATA = 'Leave it out, or put plain data in its place.';

/** A value cannot be stored. The message says where, why and what to do. */
export class Refusal extends Error {}

/**
 * Copies values into what devalue stores without loss. Left to itself it would drop an array's extra properties, turn
 * a subclass into its parent and write out the whole pool behind a Buffer.
 */
export class Packer {
  /** The copies whose originals are frozen. */
  readonly frozen: object[] = [];
  readonly #codec: Codec;
  readonly #copies = new Map<object, object>();
  /** The objects that are being copied, each with the number of instances that it lies inside. */
  readonly #open = new Map<object, number>();
  #instancesOpen = 0;
  readonly #steps: Step[] = [];

  constructor(codec: Codec) {
    this.#codec = codec;
  }

  pack(value: unknown, root: string): unknown {
    try {
      return this.#copy(value);
    } catch (error) {
      // Nothing has unwound the steps, so they still lead to the fault.
      const path = formatPath(root, this.#steps);
      if (error instanceof Refusal) throw new Refusal(`${path} ${error.message}`);
      const reason = error instanceof Error ? ` ${quote(error.message)}` : '';
      throw new Refusal(`reading or encoding ${path} threw${reason}. Fix that, or leave it out.`, { cause: error });
    }
  }

  #copyAt(step: Step, value: unknown): unknown {
    this.#steps.push(step);
    const copy = this.#copy(value);
    this.#steps.pop();
    return copy;
  }

  #copy(value: unknown): unknown {
    if (typeof value === 'function' || typeof value === 'symbol') throw new Refusal(`is a ${typeof value}. ${AS_DATA}`);
    if (typeof value !== 'object' || value === null) return value;

    // `decode` needs its data whole before the instance exists, so no circle can pass through one.
    if ((this.#open.get(value) ?? this.#instancesOpen) < this.#instancesOpen) {
      throw new Refusal('closes a circle through an instance of a class. Have its encode leave that reference out.');
    }
    const known = this.#copies.get(value);
    if (known) return known;
    // An instance is stored as two levels: itself, and the pair of its name and its data.
    if (this.#open.size + this.#instancesOpen >= MAX_LEVELS) {
      throw new Refusal('is nested more than 1,000 levels deep. Flatten it.');
    }

    this.#open.set(value, this.#instancesOpen);
    const kind = kindOf(value);
    const copy = this.#copyInstance(value, kind) ?? this.#copyData(value, kind);
    this.#open.delete(value);
    this.#copies.set(value, copy);
    if (Object.isFrozen(value)) this.frozen.push(copy);
    return copy;
  }

  #copyInstance(instance: object, kind: Kind | undefined): PackedInstance | undefined {
    const found = kind === 'Object' || kind === 'Array' ? undefined : entryFor(instance, this.#codec);
    if (!found) return undefined;
    const [name, entry] = found;
    this.#instancesOpen++;
    const data = this.#copyAt(() => '<encoded>', entry.encode(instance));
    this.#instancesOpen--;
    return new PackedInstance(name, data);
  }

  #copyData(source: object, kind: Kind | undefined): object {
    switch (kind) {
      case 'Object':
      case 'Dictionary':
        return this.#copyObject(source, kind === 'Object' ? {} : Object.create(null));
      case 'Array':
        return this.#copyArray(source as unknown[]);
      case 'Map':
        return this.#copyMap(source as Map<unknown, unknown>);
      case 'Set':
        return this.#copySet(source as Set<unknown>);
      case 'Bytes':
        return this.#copyBytes(source as Uint8Array);
      case 'Date':
        // Fake timers give each date a hidden constructor.
        this.#refuseExtras(source, kind, (key) => key === 'constructor');
        return new Date((source as Date).getTime());
      case 'RegExp':
        this.#refuseExtras(source, kind, (key) => key === 'lastIndex' && (source as RegExp).lastIndex === 0);
        return source;
      case 'URL':
        // Some runtimes keep a URL's parts under symbols.
        this.#refuseExtras(source, kind, (key) => typeof key === 'symbol');
        return source;
      case 'ArrayBuffer':
        this.#refuseExtras(source, kind);
        return (source as ArrayBuffer).slice(0);
      case undefined:
        throw new Refusal(
          `is an instance of ${classOf(source)}. Add the class to the codec option, or use plain data.`,
        );
    }
  }

  #copyObject(source: object, copy: Record<string, unknown>): object {
    this.#copies.set(source, copy);
    for (const key of Reflect.ownKeys(source)) {
      this.#steps.push(key);
      if (typeof key === 'symbol') throw new Refusal('has a symbol as its key. Use a string, or leave it out.');
      if (!Object.prototype.propertyIsEnumerable.call(source, key)) {
        throw new Refusal('is not enumerable. Make it an ordinary property, or leave it out.');
      }
      copy[packKey(key)] = this.#copy(source[key as never]);
      this.#steps.pop();
    }
    return copy;
  }

  #copyArray(source: unknown[]): unknown[] {
    const copy = new Array(source.length);
    this.#copies.set(source, copy);
    // By keys, so holes stay holes and a vast length costs nothing. The indices come first, then length, then the rest.
    const keys = Reflect.ownKeys(source);
    const count = keys.lastIndexOf('length');
    if (count < keys.length - 1) this.#refuseExtra(keys[count + 1] as PropertyKey, 'array');
    for (let position = 0; position < count; position++) {
      const index = Number(keys[position]);
      this.#steps.push(index);
      copy[index] = this.#copy(source[index]);
      this.#steps.pop();
    }
    return copy;
  }

  #copyMap(source: Map<unknown, unknown>): object {
    this.#refuseExtras(source, 'Map');
    const copy = new Map();
    this.#copies.set(source, copy);
    for (const [key, value] of source) {
      copy.set(this.#copyAt(stepToMember('keys', copy.size), key), this.#copyAt(stepToMapValue(key, copy.size), value));
    }
    return copy;
  }

  #copySet(source: Set<unknown>): object {
    this.#refuseExtras(source, 'Set');
    const copy = new Set();
    this.#copies.set(source, copy);
    for (const member of source) copy.add(this.#copyAt(stepToMember('values', copy.size), member));
    return copy;
  }

  #copyBytes(source: Uint8Array): object {
    // Every typed array shares this method. A Buffer's own slice would not copy.
    const copy = Uint8Array.prototype.slice.call(source);
    // Listing the keys makes a string of each index, so that is done only once there is known to be another.
    if (!nodeUtil?.isDeepStrictEqual(source, copy))
      this.#refuseExtras(source, 'typed array', (key) => Object.hasOwn(copy, key));
    return copy;
  }

  #refuseExtras(source: object, owner: string, belongs?: (key: PropertyKey) => boolean): void {
    for (const key of Reflect.ownKeys(source)) if (!belongs?.(key)) this.#refuseExtra(key, owner);
  }

  #refuseExtra(key: PropertyKey, owner: string): never {
    this.#steps.push(key);
    throw new Refusal(`is an extra property of its ${owner}. Put it beside the ${owner}, or leave it out.`);
  }
}

function classOf(instance: object): string {
  const prototype: object | null = Object.getPrototypeOf(instance);
  const name: unknown = prototype && Object.hasOwn(prototype, 'constructor') && prototype.constructor?.name;
  return name && typeof name === 'string' ? quote(name) : 'a class with no name';
}
