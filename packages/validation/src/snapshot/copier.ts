import { FrozenDate, FrozenMap, FrozenSet } from './frozen-classes.js';
import { type Kind, kindOf } from './kind.js';

const MAX_LEVELS = 1000;

/** The payload nests too deeply. The message is worded as an issue of a `PayloadValidationError`. */
export class NestingError extends Error {}

interface Entry {
  readonly copy: object;
  /** How many levels it spans. 0 while it is being filled. */
  height: number;
}

/** Deep-copies plain data. What it meets twice it copies once, so circular and shared references survive. */
export class Copier {
  metCycle = false;
  readonly #frozen: boolean;
  // Made on first use: most payloads need no copy at all.
  #entries: Map<object, Entry> | undefined;
  /** The deepest level reached inside the object that is being filled. */
  #deepest = 0;

  constructor(mode: 'frozen' | 'mutable') {
    this.#frozen = mode === 'frozen';
  }

  copies(): object[] {
    return Array.from(this.#entries?.values() ?? [], (entry) => entry.copy);
  }

  copy(source: unknown, level = 1): unknown {
    if (typeof source !== 'object' || source === null) return source;
    const kind = kindOf(source);
    if (!kind) return source;

    this.#entries ??= new Map();
    const known = this.#entries.get(source);
    if (known) {
      if (known.height === 0) this.metCycle = true;
      // A chain of shared objects can be far deeper than the walk that copies it ever goes.
      this.#reach(level - 1 + known.height);
      return known.copy;
    }

    const entry: Entry = { copy: this.#create(source, kind), height: 0 };
    this.#entries.set(source, entry);
    const deepestOutside = this.#deepest;
    this.#deepest = 0;
    this.#reach(level);
    this.#copyMembers(source, entry.copy, kind, level + 1);
    this.#copyProperties(source, entry.copy, level + 1);
    entry.height = this.#deepest - level + 1;
    this.#reach(deepestOutside);
    return this.#frozen ? Object.freeze(entry.copy) : entry.copy;
  }

  #reach(level: number): void {
    if (level > MAX_LEVELS) throw new NestingError('Nested more than 1,000 levels deep');
    if (level > this.#deepest) this.#deepest = level;
  }

  #create(source: object, kind: Kind): object {
    switch (kind) {
      case 'Object': {
        const prototype = Object.getPrototypeOf(source);
        return prototype === Object.prototype ? {} : Object.create(prototype);
      }
      case 'Array':
        return new Array((source as unknown[]).length);
      case 'Date':
        return new (this.#frozen ? FrozenDate : Date)((source as Date).getTime());
      case 'Map':
        return this.#frozen ? new FrozenMap() : new Map();
      case 'Set':
        return this.#frozen ? new FrozenSet() : new Set();
    }
  }

  #copyMembers(source: object, target: object, kind: Kind, level: number): void {
    if (kind === 'Map') {
      for (const [key, value] of source as Map<unknown, unknown>) {
        Map.prototype.set.call(target, this.copy(key, level), this.copy(value, level));
      }
    } else if (kind === 'Set') {
      for (const member of source as Set<unknown>) Set.prototype.add.call(target, this.copy(member, level));
    }
  }

  #copyProperties(source: object, target: object, level: number): void {
    const from = source as Record<PropertyKey, unknown>;
    const to = target as Record<PropertyKey, unknown>;
    const keys = Object.keys(source);
    if (isDenseArray(source, keys)) {
      for (let index = 0; index < keys.length; index++) to[index] = this.copy(from[index], level);
    } else {
      // Other arrays go by their keys: holes stay holes, and a vast length with few items costs nothing.
      for (const key of keys) {
        const value = this.copy(from[key], level);
        // Assigning to an inherited key such as __proto__ would run its setter.
        if (key in to) define(to, key, value, true);
        else to[key] = value;
      }
    }

    for (const key of unlistedKeys(source, keys)) {
      if (Object.hasOwn(to, key)) continue;
      define(to, key, this.copy(from[key], level), Object.prototype.propertyIsEnumerable.call(source, key));
    }
  }
}

function isDenseArray(value: object, keys: readonly string[]): boolean {
  // Indices are listed first and in order, so the last key tells whether they are all there is.
  return Array.isArray(value) && keys.length === value.length && keys.at(-1) === String(keys.length - 1);
}

/** The own keys that `Object.keys` has left out. It is much quicker than `Reflect.ownKeys` where there are none. */
function unlistedKeys(value: object, listed: readonly string[]): PropertyKey[] {
  const names = Object.getOwnPropertyNames(value);
  const symbols = Object.getOwnPropertySymbols(value);
  if (names.length === listed.length + (Array.isArray(value) ? 1 : 0)) return symbols;
  return [...names.filter((name) => !Object.prototype.propertyIsEnumerable.call(value, name)), ...symbols];
}

function define(target: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}
