import { covers, definitionFor, isClassDefinition, nameOf } from '../define/class-definition.js';
import type { AnyEvent, PayloadOf } from '../define/define-event.js';
import type { EventClass } from '../define/event-class.js';
import type { NameOrPattern, PayloadOfName } from '../define/typed-names.js';
import { refuse } from '../errors/arguments.js';
import { isPattern, PatternIndex, parsePattern } from './pattern-index.js';

/** What a listener listens to: a definition, an event class, a name, a pattern, or an array of these. */
export type Target = AnyEvent | EventClass | NameOrPattern | readonly (AnyEvent | EventClass | NameOrPattern)[];

/** The payload that a target delivers. That of a name or pattern which `Events` does not know is `unknown`. */
export type TargetPayload<T> = PayloadOf<T>;

/** The same, with `Otherwise` for such a name or pattern. */
export type TargetPayloadOr<T, Otherwise> = T extends readonly (infer Member)[]
  ? TargetPayloadOr<Member, Otherwise>
  : T extends string
    ? PayloadOfName<T, Otherwise>
    : PayloadOf<T>;

/** Each name once, through its definition if the target has that too. */
export function membersOf(target: Target): (AnyEvent | string)[] {
  if (!Array.isArray(target)) return [definitionFor(target as AnyEvent | EventClass | string)];
  if (target.length === 0) refuse('The length of an array of targets', 'at least 1', 0);
  const members: (AnyEvent | string)[] = Array.from(target, definitionFor);
  const defined = new Set(members.map((member) => (member as AnyEvent)?.name));
  return [...new Set(members)].filter((member) => typeof member !== 'string' || !defined.has(member));
}

export function textOf(member: AnyEvent | string): string {
  return isPattern(member) ? member : nameOf(member);
}

/**
 * Makes a test for event names that follows the rules of `on`. A class matches the names of those of its subclasses
 * that Tidings has met, in a dispatch or in any other call.
 *
 * @example
 * matcher(['order.*', StockReserved])('order.placed'); // true
 */
export function matcher(target: Target): (name: string) => boolean {
  const index = new PatternIndex<true>();
  const members = membersOf(target);
  for (const member of members) index.add(parsePattern(textOf(member)), true);
  const classes = members.filter(isClassDefinition);
  return (name) => index.find(name).length > 0 || classes.some((type) => covers(type, name));
}
