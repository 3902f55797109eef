import type { Difference } from './difference.js';

/**
 * Remembers the pairs of objects that showed no certain difference. That ends circles, and keeps an object that is
 * reached by two ways at each level, as through a field and through `toJSON`, from doubling the work at each level.
 */
export class PairCache {
  readonly #outcomes = new Map<object, Map<object, Difference | undefined>>();
  /** The pairs that count as matching, oldest first. */
  readonly #matching: [actual: object, expected: object][] = [];

  outcomeOf(actual: object, expected: object, compare: () => Difference | undefined): Difference | undefined {
    const partners = this.#outcomes.get(expected) ?? new Map<object, Difference | undefined>();
    if (partners.has(actual)) return partners.get(actual);

    // The pair counts as matching while it is compared: meeting it again closes a circle, which adds no difference.
    this.#outcomes.set(expected, partners.set(actual, undefined));
    const position = this.#matching.push([actual, expected]) - 1;
    const difference = compare();
    if (!difference) return undefined;

    // What has matched since may have relied on that.
    for (const [one, other] of this.#matching.splice(position)) this.#outcomes.get(other)?.delete(one);
    if (difference.undecided) partners.set(actual, difference);
    return difference;
  }
}
