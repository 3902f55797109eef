import { quote } from '@tidings/dispatcher';
import type { Codec } from './codec.js';
import { PackedInstance, unpackKey } from './contents.js';
import { freeze } from './freeze.js';
import { kindOf } from './kind.js';

/** The data is sound, but this process's codec cannot make an instance of it. The message says why and what to do. */
export class CodecFault extends Error {}

/** Turns what `Packer` made back into the values that it was given. */
export class Unpacker {
  readonly #codec: Codec;
  readonly #frozen: ReadonlySet<object>;
  readonly #allowsStandIns: boolean;
  readonly #values = new Map<object, object>();

  /** @param allowsStandIns Whether an instance that the codec lacks becomes `{ $instance, data }`, or is a fault. */
  constructor(codec: Codec, frozen: readonly object[], allowsStandIns: boolean) {
    this.#allowsStandIns = allowsStandIns;
    this.#codec = codec;
    this.#frozen = new Set(frozen);
  }

  unpack(packed: unknown): unknown {
    if (typeof packed !== 'object' || packed === null) return packed;
    const known = this.#values.get(packed);
    if (known) return known;
    const value = packed instanceof PackedInstance ? this.#decode(packed) : this.#rebuild(packed);
    if (this.#frozen.has(packed)) freeze(value);
    return value;
  }

  #rebuild(packed: object): object {
    const kind = kindOf(packed);
    switch (kind) {
      case 'Object':
      case 'Dictionary': {
        const object = this.#remember(packed, kind === 'Object' ? {} : Object.create(null));
        for (const [key, item] of Object.entries(packed)) {
          // Assigning to __proto__ would run its setter.
          const property = { value: this.unpack(item), enumerable: true, writable: true, configurable: true };
          Object.defineProperty(object, unpackKey(key), property);
        }
        return object;
      }
      case 'Array': {
        const array = this.#remember(packed, packed as Record<string, unknown>);
        for (const index of Object.keys(array)) array[index] = this.unpack(array[index]);
        return array;
      }
      case 'Map': {
        const map = this.#remember(packed, new Map());
        for (const [key, item] of packed as Map<unknown, unknown>) map.set(this.unpack(key), this.unpack(item));
        return map;
      }
      case 'Set': {
        const set = this.#remember(packed, new Set());
        for (const member of packed as Set<unknown>) set.add(this.unpack(member));
        return set;
      }
      default:
        return this.#remember(packed, packed);
    }
  }

  #decode(packed: PackedInstance): object {
    const name = quote(packed.name);
    const entry = Object.hasOwn(this.#codec, packed.name) ? this.#codec[packed.name] : undefined;
    if (!entry && this.#allowsStandIns)
      return this.#remember(packed, { $instance: packed.name, data: this.unpack(packed.data) });
    if (!entry) throw new CodecFault(`it holds an instance of ${name}. Add that entry to the codec option here too`);

    const data = this.unpack(packed.data);
    let instance: object;
    try {
      instance = entry.decode(data);
    } catch (cause) {
      const reason = cause instanceof Error ? ` ${quote(cause.message)}` : '';
      throw new CodecFault(`the codec's decode for ${name} threw${reason}. Have it accept the stored data`, { cause });
    }
    if (!Object.prototype.isPrototypeOf.call(entry.type.prototype, instance)) {
      throw new CodecFault(`the codec's decode for ${name} returned no instance of its type. Have it return one`);
    }
    return this.#remember(packed, instance);
  }

  #remember<Value extends object>(packed: object, value: Value): Value {
    this.#values.set(packed, value);
    return value;
  }
}
