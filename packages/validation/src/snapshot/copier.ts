import { FrozenMap, FrozenSet, frozenDate } from './frozen-classes.js';
import { type Kind, kindOf } from './kind.js';

const MAX_LEVELS = 1000;

/** The payload nests too deeply. The message is worded as an issue of a `PayloadValidationError`. */
export class NestingError extends Error {}

export type Container = Record<PropertyKey, unknown>;

interface Entry {
  readonly copy: object;
  /** How many levels it spans. 0 while it is being filled. */
  height: number;
}

/** Deep-copies plain data. What it meets twice it copies once, so circular and shared references survive. */
export class Copier {
  readonly #frozen: boolean;
  // Made on first use: most payloads need no copy at all.
  #entries: Map<object, Entry> | undefined;
  /** The deepest level reached inside the object that is being filled. */
  #deepest = 0;

  constructor(mode: 'frozen' | 'mutable') {
    this.#frozen = mode === 'frozen';
  }

  copy(source: unknown, level = 1): unknown {
    if (typeof source !== 'object' || source === null) return source;
    const kind = kindOf(source);
    if (!kind) return source;

    this.#entries ??= new Map();
    const known = this.#entries.get(source);
    if (known) {
      this.onRepeat?.(known.height === 0 ? 'ancestor' : 'elsewhere');
      // A chain of shared objects can be far deeper than the walk that copies it ever goes.
      this.#reach(level - 1 + known.height);
      return known.copy;
    }

    const entry: Entry = { copy: this.create(source, kind, level), height: 0 };
    this.#entries.set(source, entry);
    this.onCopy?.(entry.copy);
    const deepestOutside = this.#deepest;
    this.#deepest = 0;
    this.#reach(level);
    this.#copyMembers(source, entry.copy, kind, level + 1);
    this.#copyProperties(source as Container, entry.copy as Container, level + 1);
    entry.height = this.#deepest - level + 1;
    this.#reach(deepestOutside);
    return this.#frozen ? Object.freeze(entry.copy) : entry.copy;
  }

  protected onCopy?(copy: object): void;

  /** An object was met again: inside itself, or in another place. */
  protected onRepeat?(where: 'ancestor' | 'elsewhere'): void;

  protected copyProperty(source: Container, target: Container, key: PropertyKey, level: number): void {
    setProperty(target, key, this.copy(source[key], level));
  }

  #reach(level: number): void {
    if (level > MAX_LEVELS) throw new NestingError('Nested more than 1,000 levels deep');
    if (level > this.#deepest) this.#deepest = level;
  }

  protected create(source: object, kind: Kind, _level: number): object {
    switch (kind) {
      case 'Object': {
        const prototype = Object.getPrototypeOf(source);
        return prototype === Object.prototype ? {} : Object.create(prototype);
      }
      case 'Array':
        return new Array((source as unknown[]).length);
      case 'Date':
        return this.#frozen ? frozenDate((source as Date).getTime()) : new Date((source as Date).getTime());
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

  #copyProperties(source: Container, target: Container, level: number): void {
    const keys = Object.keys(source);
    if (isDenseArray(source, keys)) {
      for (let index = 0; index < keys.length; index++) target[index] = this.copy(source[index], level);
    } else {
      // Other arrays go by their keys: holes stay holes, and a vast length with few items costs nothing.
      for (const key of keys) this.copyProperty(source, target, key, level);
    }

    for (const key of unlistedKeys(source, keys)) {
      if (Object.hasOwn(target, key)) continue;
      this.copyProperty(source, target, key, level);
      Object.defineProperty(target, key, { enumerable: Object.prototype.propertyIsEnumerable.call(source, key) });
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

export function setProperty(target: Container, key: PropertyKey, value: unknown): void {
  // Assigning to an inherited key such as __proto__ would run its setter.
  if (key in target)
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  else target[key] = value;
}
