import fc from 'fast-check';
import { expect, it } from 'vitest';
import { recorded, verdict } from './support/verdict.js';

class Point {
  constructor(
    readonly x: unknown,
    readonly y: unknown,
  ) {}
}

/** Builds a value anew at each call. Few leaves make equal and nearly equal pairs common. */
type Recipe = (leaf: () => number) => unknown;

const LEAVES: ((n: number) => unknown)[] = [
  (n) => [0, -0, Number.NaN][n],
  (n) => ['', 'a', null][n],
  (n) => BigInt(n),
  (n) => new Date([0, 1, Number.NaN][n]),
  (n) => new RegExp('a', ['', 'g', 'i'][n]),
  (n) => Buffer.from([7, n]),
  (n) => new Uint16Array([n]),
  (n) => new URL(`https://shop.example/${n}`),
  (n) => new URLSearchParams({ a: `${n}` }),
  (n) => new Headers({ a: `${n}` }),
  (n) => new TypeError(`${n}`),
];

// Both values of a pair have the same keys, so that a partial match and an equal one are the same thing.
const { recipe } = fc.letrec<{ recipe: Recipe }>((tie) => {
  const child = tie('recipe');
  const holding = (wrap: (one: unknown, other: unknown) => unknown) =>
    fc.tuple(child, child).map(
      ([one, other]): Recipe =>
        (leaf) =>
          wrap(one(leaf), other(leaf)),
    );
  return {
    recipe: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...LEAVES).map(
        (make): Recipe =>
          (leaf) =>
            make(leaf()),
      ),
      holding((a, b) => ({ a, b })),
      holding((a, b) => [a, b]),
      holding((a, b) => new Point(a, b)),
      holding((a, b) => new Map([[a, b]])),
      holding(
        (a, b) =>
          new Set([
            [0, a],
            [1, b],
          ]),
      ),
      holding((a, b) => new AggregateError([a], 'x', { cause: b })),
    ),
  };
});

function isEqualInVitest(actual: unknown, expected: unknown): boolean {
  try {
    expect(actual).toEqual(expected);
    return true;
  } catch {
    return false;
  }
}

it("agrees with vitest's toEqual on generated values that differ in one leaf or in none", () => {
  const seen = { matches: 0, differs: 0 };
  const choices = fc.array(fc.nat(2), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(recipe, choices, fc.nat(3), fc.nat(2), (build, leaves, position, replacement) => {
      const [actual, expected] = [leaves, leaves.with(position, replacement)].map((list) => {
        let next = 0;
        return build(() => list[next++ % list.length]);
      });
      const answer = isEqualInVitest(actual, expected) ? 'matches' : 'differs';
      expect(verdict(recorded(actual), expected)).toBe(answer);
      seen[answer]++;
    }),
    { seed: 15, numRuns: 500 },
  );
  expect(Math.min(seen.matches, seen.differs)).toBeGreaterThan(100);
});

it("agrees with vitest's toMatchObject on generated parts of plain data", () => {
  const { part } = fc.letrec<{ part: object; value: unknown }>((tie) => ({
    part: fc.dictionary(fc.constantFrom('a', 'b'), tie('value'), { minKeys: 1, noNullPrototype: true }),
    value: fc.oneof({ maxDepth: 2 }, fc.constantFrom(0, 1), tie('part'), fc.array(tie('value'), { maxLength: 2 })),
  }));
  const seen = new Set<string>();
  fc.assert(
    fc.property(part, part, fc.boolean(), (expected, other, expectedWins) => {
      const actual = expectedWins ? { ...other, ...expected } : { ...expected, ...other };
      const answer = verdict(recorded(actual), expected);
      if (answer === 'matches') expect(actual).toMatchObject(expected);
      else expect(actual).not.toMatchObject(expected);
      seen.add(answer);
    }),
    { seed: 15, numRuns: 300 },
  );
  expect(seen).toEqual(new Set(['matches', 'differs']));
});
