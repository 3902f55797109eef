import { type AnyEvent, nameOf, type PayloadOf } from '../define/define-event.js';
import { refuse } from '../errors/arguments.js';
import { isPattern, PatternIndex, parsePattern } from './pattern-index.js';

/** What a listener listens to: a definition, a name, a pattern, or an array of these. */
export type Target = AnyEvent | string | readonly (AnyEvent | string)[];

/** The payload that a target delivers. Names and patterns carry no type, so theirs is `unknown`. */
export type TargetPayload<T> = PayloadOf<T>;

/** Each name once, through its definition if the target has that too. */
export function membersOf(target: Target): (AnyEvent | string)[] {
  if (!Array.isArray(target)) return [target as AnyEvent | string];
  if (target.length === 0) refuse('The length of an array of targets', 'at least 1', 0);
  const defined = new Set(target.map((member) => member?.name));
  return [...new Set(target)].filter((member) => typeof member !== 'string' || !defined.has(member));
}

export function textOf(member: AnyEvent | string): string {
  return isPattern(member) ? member : nameOf(member);
}

/**
 * Makes a test for event names that follows the rules of `on`.
 *
 * @example
 * matcher(['order.*', StockReserved])('order.placed'); // true
 */
export function matcher(target: Target): (name: string) => boolean {
  const index = new PatternIndex<true>();
  for (const member of membersOf(target)) index.add(parsePattern(textOf(member)), true);
  return (name) => index.find(name).length > 0;
}
