import type { AnyEvent, PayloadOf } from '../define/define-event.js';
import { nameOf } from '../define/meaning.js';
import { refuse } from '../errors/arguments.js';
import { isPattern, matches, parsePattern } from './pattern.js';

/** What a listener listens to: a definition, a name, a pattern, or an array of these. */
export type Target = AnyEvent | string | readonly (AnyEvent | string)[];

/** The payload that a target delivers. Names and patterns carry no type, so theirs is `unknown`. */
export type TargetPayload<T> = T extends readonly (infer Member)[]
  ? TargetPayload<Member>
  : T extends string
    ? unknown
    : PayloadOf<T>;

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
  const patterns = membersOf(target).map((member) => parsePattern(textOf(member)));
  return (name) => patterns.some((pattern) => matches(pattern, name.split('.')));
}
