import {
  bytesOf,
  classNameOf,
  enumerableKeys,
  isAsymmetricMatcher,
  isObject,
  type Kind,
  kindOf,
  selfDescriptionOf,
  tagOf,
} from './kind.js';

/** The first place where a payload is not what was expected. */
interface Difference {
  readonly path: readonly PropertyKey[];
  readonly actual: unknown;
  readonly expected: unknown;
}

/** Plain objects in `expected` may leave keys out, at any depth. Everything else must be there whole. */
export function compare(actual: unknown, expected: unknown): Difference | undefined {
  return new Comparison().at([], actual, expected);
}

class Comparison {
  /** The pairs being compared further up. Meeting one again closes a circle, which adds no difference. */
  readonly #open = new Map<object, Set<object>>();

  at(path: readonly PropertyKey[], actual: unknown, expected: unknown): Difference | undefined {
    const here = { path, actual, expected };
    if (isAsymmetricMatcher(expected)) return expected.asymmetricMatch(actual) ? undefined : here;
    if (actual === expected || Object.is(actual, expected)) return undefined;
    if (!isObject(actual) || !isObject(expected)) return here;

    const partners = this.#open.get(expected) ?? new Set();
    if (partners.has(actual)) return undefined;
    this.#open.set(expected, partners.add(actual));
    const difference = this.#alike(actual, expected) ? this.#inside(path, actual, expected) : here;
    partners.delete(actual);
    return difference;
  }

  #inside(path: readonly PropertyKey[], actual: object, expected: object): Difference | undefined {
    for (const key of keysToCompare(actual, expected)) {
      const difference = this.at([...path, key], Reflect.get(actual, key), Reflect.get(expected, key));
      if (difference) return difference;
    }
    return undefined;
  }

  /** Compares all that is not a property. */
  #alike(actual: object, expected: object): boolean {
    const kind = kindOf(expected);
    if (kind === 'Object') return enumerableKeys(expected).length > 0 || hasFields(kindOf(actual));
    if (kind !== kindOf(actual)) return false;
    switch (kind) {
      case 'Array':
        return (actual as unknown[]).length === (expected as unknown[]).length;
      case 'Date':
        return Object.is((actual as Date).getTime(), (expected as Date).getTime());
      case 'Map':
      case 'Set':
        return this.#pairOff([...(actual as Iterable<unknown>)], [...(expected as Iterable<unknown>)]);
      case 'RegExp':
        return String(actual) === String(expected);
      case 'Error':
        return classNameOf(actual) === classNameOf(expected);
      case 'Bytes':
        return tagOf(actual) === tagOf(expected) && sameBytes(bytesOf(actual), bytesOf(expected));
      case 'Instance':
        return this.#sameInstance(actual, expected);
    }
  }

  #sameInstance(actual: object, expected: object): boolean {
    if (classNameOf(actual) !== classNameOf(expected)) return false;
    const description = selfDescriptionOf(expected);
    // With nothing to see, any two instances would look equal.
    if (description === undefined) return enumerableKeys(expected).length > 0;
    const other = selfDescriptionOf(actual);
    return !this.at([], other, description) && !this.at([], description, other);
  }

  /** Gives each expected member its own actual one. A loose one yields its partner if another will do for it. */
  #pairOff(actual: readonly unknown[], expected: readonly unknown[]): boolean {
    const takenBy = new Map<number, unknown>();
    const place = (wanted: unknown, tried: Set<number>): boolean => {
      const fits = (index: number): boolean => !this.at([], actual[index], wanted);
      let found = actual.findIndex((_, index) => !takenBy.has(index) && fits(index));
      if (found < 0) {
        found = actual.findIndex(
          (_, index) =>
            takenBy.has(index) && !tried.has(index) && fits(index) && place(takenBy.get(index), tried.add(index)),
        );
      }
      if (found >= 0) takenBy.set(found, wanted);
      return found >= 0;
    };
    return actual.length === expected.length && expected.every((wanted) => place(wanted, new Set()));
  }
}

function hasFields(kind: Kind): boolean {
  return kind === 'Object' || kind === 'Instance' || kind === 'Error';
}

function sameBytes(one: Uint8Array, other: Uint8Array): boolean {
  return one.length === other.length && one.every((byte, index) => byte === other[index]);
}

function keysToCompare(actual: object, expected: object): Iterable<PropertyKey> {
  switch (kindOf(expected)) {
    case 'Object':
      return enumerableKeys(expected);
    case 'Array':
      return (expected as unknown[]).keys();
    case 'Error':
      return ['name', 'message', ...('cause' in expected ? ['cause'] : []), ...enumerableKeys(expected)];
    case 'Instance':
      return new Set([...enumerableKeys(expected), ...enumerableKeys(actual)]);
    default:
      return [];
  }
}
