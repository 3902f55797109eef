import { type Dispatcher, matcher, quote, type Target } from '@tidings/dispatcher';

/** What one option accepts: the words for the error, and the test. */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

export const aBoolean: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const aLimit: Rule = ['a whole number above 0', (value) => Number.isInteger(value) && (value as number) > 0];
export const aTarget: Rule = [
  'an event, a name, a pattern or an array of these',
  (value) => typeof value === 'string' || (typeof value === 'object' && value !== null),
];

/** Unknown options are refused too: a misspelt one would otherwise do nothing, in silence. */
export function checkSettings(owner: string, events: Dispatcher, options: object, rules: Record<string, Rule>): void {
  if (typeof events?.use !== 'function') throw new TypeError(`The first argument of ${owner} must be a Dispatcher.`);
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw new TypeError(`The options of ${owner} must be an object.`);
  }
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, key)) {
      throw new TypeError(`${owner} has no option ${quote(key)}. It has ${Object.keys(rules).join(', ')}.`);
    }
    const [expected, accepts] = rules[key] as Rule;
    if (value !== undefined && !accepts(value)) throw new TypeError(`Option ${key} of ${owner} must be ${expected}.`);
  }
}

export function selectorOf(only: Target | undefined): (event: string) => boolean {
  return only === undefined ? () => true : matcher(only);
}
