import { classNameOf } from '../payload/kind.js';
import { shorten, show, showBoth } from '../payload/show.js';

/** Extends the expression for a value to the one for a part of it, as from `payload` to `payload.total`. */
export type Step = (expression: string) => string;

/** A place where a payload is not what was expected, or where that cannot be told. */
export interface Difference {
  readonly path: readonly Step[];
  /** Set if the two may be equal, and nothing can show it. */
  readonly undecided?: true;
  /** The two values at that place. */
  readonly values?: { readonly actual: unknown; readonly expected: unknown };
  /** Words the difference. Most are never shown, so it is done on demand. */
  describe(place: string): string;
}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function property(key: PropertyKey): Step {
  return (owner) => (typeof key === 'string' && IDENTIFIER.test(key) ? `${owner}.${key}` : `${owner}[${show(key)}]`);
}

export function unequal(actual: unknown, expected: unknown): Difference {
  return differing(actual, expected, (place) => {
    const [found, wanted] = showBoth(actual, expected);
    return `${place} is ${found}, expected ${found === wanted ? 'another value that prints the same' : wanted}`;
  });
}

export function differing(actual: unknown, expected: unknown, describe: (place: string) => string): Difference {
  return { path: [], values: { actual, expected }, describe };
}

export function unreadable(value: object, what: string): Difference {
  return { path: [], undecided: true, describe: (place) => `the ${classNameOf(value)} at ${place} has ${what}` };
}

/** The same difference, as seen from the value one step further out. */
export function within(step: Step, difference: Difference | undefined): Difference | undefined {
  return difference && { ...difference, path: [step, ...difference.path] };
}

/** The first certain difference. An undecided one counts only if there is none, since any other settles the matter. */
export function firstOf(differences: Iterable<Difference | undefined>): Difference | undefined {
  let undecided: Difference | undefined;
  for (const difference of differences) {
    if (difference && !difference.undecided) return difference;
    undecided ??= difference;
  }
  return undecided;
}

export function explain(difference: Difference, root = 'payload'): string {
  return difference.describe(shorten(difference.path.reduce((expression, step) => step(expression), root)));
}

/** Not a failed assertion, which `.not` would turn into a pass. */
export function cannotCompare(subject: string, difference: Difference, root?: string): TypeError {
  return new TypeError(
    `Cannot compare ${subject}: ${explain(difference, root)}. Expect the very instance that was dispatched, a plain object with the properties that matter, or expect.any(TheClass), or pass a predicate.`,
  );
}
