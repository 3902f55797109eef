import { interiorOf, isBuiltIn } from '../payload/interior.js';
import {
  type AsymmetricMatcher,
  bytesOf,
  classNameOf,
  enumerableKeys,
  isAsymmetricMatcher,
  isObject,
  type Kind,
  kindOf,
  type Tester,
  tagOf,
} from '../payload/kind.js';
import { show } from '../payload/show.js';
import {
  cannotCompare,
  type Difference,
  differing,
  firstOf,
  property,
  unequal,
  unreadable,
  within,
} from './difference.js';
import { type Equality, firstDifferingByte } from './equality.js';
import { PairCache } from './pair-cache.js';
import { firstUnpaired } from './pairing.js';

type Findings = Generator<Difference | undefined>;

/** An iterable may have no end. */
const MAX_ITEMS = 100_000;

/** What an error holds without listing it. `errors` is an AggregateError's, and the last two a SuppressedError's. */
const ERROR_KEYS = ['name', 'message', 'cause', 'errors', 'error', 'suppressed'];

/** Plain objects in `expected` may leave keys out, at any depth. Everything else must be there whole. */
export function compare(actual: unknown, expected: unknown, equality: Equality): Difference | undefined {
  return new Comparison(equality, 'partial').of(actual, expected);
}

/**
 * Walks two values side by side, and leaves those that have no parts to an `Equality`. Neither node:util nor
 * vitest can be given the whole payload: they do not match partially inside maps and sets, name no path, and call two
 * objects equal when they cannot see into them.
 */
class Comparison {
  readonly #equality: Equality;
  readonly #partial: boolean;
  readonly #cache = new PairCache();
  /** For what an instance says of itself, of which nothing may be left out. */
  readonly #whole: Comparison;

  constructor(equality: Equality, mode: 'partial' | 'whole') {
    this.#equality = equality;
    this.#partial = mode === 'partial';
    this.#whole = this.#partial ? new Comparison(equality, 'whole') : this;
  }

  of(actual: unknown, expected: unknown): Difference | undefined {
    const verdict = this.#verdictOfTools(actual, expected);
    if (verdict !== undefined) return verdict ? undefined : unequal(actual, expected);
    const [one, other] = [actual as object, expected as object];
    return this.#cache.outcomeOf(one, other, () => this.#ofObjects(one, other));
  }

  /** `undefined` for two objects that have to be looked into. */
  #verdictOfTools(actual: unknown, expected: unknown): boolean | undefined {
    if (isAsymmetricMatcher(expected)) return this.#accepts(expected, actual);
    // A matcher such as `objectContaining` passes its sample to a tester on either side.
    if (!this.#partial && isAsymmetricMatcher(actual)) return this.#accepts(actual, expected);
    for (const tester of this.#equality.testers) {
      const verdict = tester(actual, expected);
      if (verdict !== undefined) return verdict;
    }
    if (isObject(actual) && isObject(expected)) return actual === expected ? true : undefined;
    return !isObject(actual) && !isObject(expected) && this.#equality.equals(actual, expected);
  }

  /** Without a tester, vitest's `objectContaining` and `arrayContaining` take any two sets or headers for equal. */
  #accepts(matcher: AsymmetricMatcher, value: unknown): boolean {
    const tester: Tester = (one, other) => {
      if (!isObject(one) || !isObject(other) || classNameOf(one) !== classNameOf(other)) return undefined;
      if (kindOf(one) === 'Object' || kindOf(one) === 'Array' || kindOf(one) === 'Error') return undefined;
      const difference = this.#whole.of(one, other);
      if (difference?.undecided) throw cannotCompare(`a value inside ${show(matcher)}`, difference, 'value');
      return difference === undefined;
    };
    return Boolean(matcher.asymmetricMatch(value, [...this.#equality.testers, tester]));
  }

  #ofObjects(actual: object, expected: object): Difference | undefined {
    const kind = kindOf(expected);
    if (kind === 'Object' && this.#partial) {
      const keys = enumerableKeys(expected);
      // `{}` asks for no property, and would otherwise match a date or an array too.
      if (keys.length === 0 && !hasFields(kindOf(actual))) return unequal(actual, expected);
      return firstOf(this.#properties(actual, expected, keys));
    }
    if (kind !== kindOf(actual)) return unequal(actual, expected);
    // Classes go by name, since Jest's other realm and a module that is loaded twice have classes of their own.
    if ((kind === 'Error' || kind === 'Instance') && classNameOf(actual) !== classNameOf(expected)) {
      return unequal(actual, expected);
    }
    return firstOf(this.#parts(actual, expected, kind));
  }

  *#parts(actual: object, expected: object, kind: Kind): Findings {
    switch (kind) {
      case 'Date':
      case 'RegExp':
        if (!this.#equality.equals(actual, expected)) yield unequal(actual, expected);
        break;
      case 'Bytes':
        yield differenceInBytes(actual, expected);
        return;
      case 'Array':
        yield* this.#items(actual as unknown[], expected as unknown[]);
        break;
      case 'Map':
        yield* this.#entries(actual as Map<unknown, unknown>, expected as Map<unknown, unknown>);
        break;
      case 'Set':
        yield* this.#members(actual as Set<unknown>, expected as Set<unknown>);
        break;
      case 'Error': {
        const keys = ERROR_KEYS.filter((key) => key in expected || (!this.#partial && key in actual));
        yield* this.#properties(actual, expected, keys);
      }
    }
    yield* this.#state(actual, expected, kind);
  }

  *#properties(actual: object, expected: object, keys: Iterable<PropertyKey>): Findings {
    for (const key of keys) yield within(property(key), this.of(Reflect.get(actual, key), Reflect.get(expected, key)));
  }

  /** The own properties, and what a class keeps out of sight. */
  *#state(actual: object, expected: object, kind: Kind): Findings {
    const { description, iterable, getters, opaque } = interiorOf(expected);
    if (description) {
      const [one, other] = [actual, expected].map((value) => Reflect.get(value, description)?.call(value));
      yield within((owner) => `${owner}.${description}()`, this.#whole.of(one, other));
    }
    // After the description, which reads better in a message, and may have been cached in a property just now.
    const keys = new Set(namedKeys(expected, kind));
    if (kind === 'Instance' || !this.#partial) for (const key of namedKeys(actual, kind)) keys.add(key);
    yield* this.#properties(actual, expected, keys);

    if (iterable) {
      const [one, other] = [itemsOf(actual), itemsOf(expected)];
      yield within((owner) => `[...${owner}]`, this.#whole.of(one, other));
      if (other.length === MAX_ITEMS) yield unreadable(expected, 'too many items');
    }
    for (const getter of getters) {
      // Such as a relation that neither has loaded.
      if (refusesRead(actual, getter) && refusesRead(expected, getter)) continue;
      const [one, other] = [actual, expected].map((value) => Reflect.get(value, getter));
      // A getter that derives another of its kind, as `negated` does, would lead on without end.
      const isDerived = isObject(other) && classNameOf(other) === classNameOf(expected);
      if (!isDerived) yield within(property(getter), this.#whole.of(one, other));
    }
    if (opaque) yield unreadable(expected, 'contents that cannot be read');
  }

  *#items(actual: readonly unknown[], expected: readonly unknown[]): Findings {
    yield differenceInCount(actual, expected, 'length');
    yield* this.#properties(actual, expected, expected.keys());
  }

  *#entries(actual: ReadonlyMap<unknown, unknown>, expected: ReadonlyMap<unknown, unknown>): Findings {
    yield differenceInCount(actual, expected, 'size');
    const isShared = (key: unknown): boolean => !isObject(key) && actual.has(key) && expected.has(key);
    for (const [key, value] of expected) {
      if (isShared(key)) yield within((map) => `${map}.get(${show(key)})`, this.of(actual.get(key), value));
    }
    const rest = (map: ReadonlyMap<unknown, unknown>): unknown[] => [...map].filter(([key]) => !isShared(key));
    yield this.#pairOff(rest(actual), rest(expected), (entry) =>
      differing(actual, expected, (place) => `${place} lacks an entry that matches ${show(entry)}`),
    );
  }

  *#members(actual: ReadonlySet<unknown>, expected: ReadonlySet<unknown>): Findings {
    yield differenceInCount(actual, expected, 'size');
    const isShared = (member: unknown): boolean => !isObject(member) && actual.has(member) && expected.has(member);
    const rest = (set: ReadonlySet<unknown>): unknown[] => [...set].filter((member) => !isShared(member));
    yield this.#pairOff(rest(actual), rest(expected), (member) =>
      differing(actual, expected, (place) => `${place} lacks a member that matches ${show(member)}`),
    );
  }

  #pairOff(actual: unknown[], expected: unknown[], lacking: (member: unknown) => Difference): Difference | undefined {
    let undecided: Difference | undefined;
    const unpaired = firstUnpaired(actual, expected, (one, other) => {
      const difference = this.of(one, other);
      if (difference?.undecided) undecided ??= within((owner) => `[...${owner}][${actual.indexOf(one)}]`, difference);
      return difference === undefined;
    });
    if (unpaired === undefined) return undefined;
    if (!undecided) return lacking(expected[unpaired]);

    // The difference is certain only if it remains when all that cannot be compared is taken to match.
    const mayFit = (one: unknown, other: unknown): boolean => {
      const difference = this.of(one, other);
      return difference === undefined || difference.undecided === true;
    };
    const stillUnpaired = firstUnpaired(actual, expected, mayFit);
    return stillUnpaired === undefined ? undecided : lacking(expected[stillUnpaired]);
  }
}

function hasFields(kind: Kind): boolean {
  return kind === 'Object' || kind === 'Instance' || kind === 'Error';
}

/** The own keys, without an array's indices, what fake timers put on a date, and a built-in class's symbols. */
function namedKeys(value: object, kind: Kind): (string | symbol)[] {
  if (kind === 'Date') return [];
  const keys = enumerableKeys(value);
  if (kind === 'Instance' && isBuiltIn(value)) return keys.filter((key) => typeof key === 'string');
  return kind === 'Array' ? keys.filter((key) => typeof key === 'symbol' || !/^\d+$/.test(key)) : keys;
}

function refusesRead(value: object, key: string): boolean {
  try {
    Reflect.get(value, key);
    return false;
  } catch {
    return true;
  }
}

function itemsOf(iterable: object): unknown[] {
  const items: unknown[] = [];
  for (const item of iterable as Iterable<unknown>) if (items.push(item) === MAX_ITEMS) break;
  return items;
}

function differenceInCount(actual: object, expected: object, key: 'length' | 'size'): Difference | undefined {
  const [found, wanted] = [Reflect.get(actual, key), Reflect.get(expected, key)];
  if (found === wanted) return undefined;
  return differing(actual, expected, (place) => `${place}.${key} is ${found}, expected ${wanted}`);
}

function differenceInBytes(actual: object, expected: object): Difference | undefined {
  if (tagOf(actual) !== tagOf(expected)) return unequal(actual, expected);
  const offset = firstDifferingByte(actual, expected);
  if (offset === undefined) return undefined;
  const [found, wanted] = [actual, expected].map((bytes) => bytesOf(bytes)[offset] ?? 'absent');
  return differing(actual, expected, (place) => `byte ${offset} of ${place} is ${found}, expected ${wanted}`);
}
