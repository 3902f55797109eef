import { quote } from './quote.js';

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value.slice(0, 300));
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Promise) return 'a promise';
  return typeof value === 'object' && value ? 'an object' : String(value);
}

/**
 * Throws the `TypeError` for a wrong argument: what it was for, what was expected, what came and perhaps what to do.
 */
export function refuse(what: string, expected: string, value: unknown, advice?: string): never {
  throw new TypeError(`${what} must be ${expected}, but got ${describe(value)}.${advice ? ` ${advice}` : ''}`);
}

/** What one option accepts: the words for the error, and the test. */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

export const aFunction: Rule = ['a function', (value) => typeof value === 'function'];
export const aBoolean: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const anObject: Rule = ['an object', (value) => typeof value === 'object' && value !== null];
export const aSignal: Rule = [
  'an AbortSignal',
  (value) => typeof (value as AbortSignal)?.aborted === 'boolean' && 'addEventListener' in (value as object),
];
export const aLimit: Rule = [
  'a whole number above 0',
  (value) => typeof value === 'number' && value > 0 && Math.floor(value) === value,
];

export function oneOf(...choices: unknown[]): Rule {
  return [`one of '${choices.join("', '")}'`, (value) => choices.includes(value)];
}

/** Whose options they are. It is put into words only when they are wrong. */
type Owner = { toString(): string };

export function checkObject(owner: Owner, options: unknown): asserts options is object {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    refuse(`The options of ${owner}`, 'an object', options);
  }
}

/**
 * Throws a `TypeError` for options that break their rules. Unknown keys are refused too: a misspelt option would
 * otherwise do nothing, in silence. For integrations.
 */
export function checkOptions(owner: Owner, options: unknown, rules: Record<string, Rule>): void {
  checkObject(owner, options);
  for (const key in options) {
    const value: unknown = options[key as never];
    if (!Object.hasOwn(rules, key)) refuse(`An option of ${owner}`, oneOf(...Object.keys(rules))[0], key);
    const [expected, accepts] = rules[key] as Rule;
    if (value !== undefined && !accepts(value)) refuse(`Option ${key} of ${owner}`, expected, value);
  }
}
