import { bytesOf, isObject, kindOf, type Tester } from '../payload/kind.js';
import { nodeUtil } from '../payload/node-util.js';

/** The tool that decides on whatever is compared whole. */
export interface Equality {
  /** Takes two primitives or functions, two dates or two regular expressions. */
  equals(actual: unknown, expected: unknown): boolean;
  /** The user's own rules. They are asked first about every pair, at any depth. */
  readonly testers: readonly Tester[];
}

/** node:util's equality. A browser has none, and compares what the values are made from. */
export const nodeEquality: Equality = {
  equals(actual, expected) {
    const same = nodeUtil?.isDeepStrictEqual ?? Object.is;
    return same(contentOf(actual), contentOf(expected));
  },
  testers: [],
};

/** The first offset at which two pieces of binary data differ, or `undefined` if they are equal. */
export function firstDifferingByte(actual: object, expected: object): number | undefined {
  const [one, other] = [bytesOf(actual), bytesOf(expected)];
  if (nodeUtil?.isDeepStrictEqual(one, other)) return undefined;
  const offset = one.findIndex((byte, index) => byte !== other[index]);
  if (offset >= 0) return offset;
  return one.length === other.length ? undefined : one.length;
}

/** node:util compares prototypes, by which a frozen date, a faked one and one from Jest's other realm all differ. */
function contentOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  return kindOf(value) === 'Date' ? (value as Date).getTime() : String(value);
}
