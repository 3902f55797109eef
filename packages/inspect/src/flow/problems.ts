import { type ListenerInfo, matcher, type OrderingError, quote } from '@tidings/dispatcher';
import type { SourceLocation } from './call-site.js';

/** Something in the wiring that is probably a mistake. */
export interface FlowProblem {
  /** An event has no listener, a pattern no event, a `before` or `after` no listener; or the order is contradictory. */
  readonly kind: 'unheardEvent' | 'unmatchedPattern' | 'unmatchedName' | 'ordering';
  /** A sentence for people. */
  readonly message: string;
  /** Set for `'unheardEvent'` and `'ordering'`. */
  readonly event?: string;
  /** Set for `'unmatchedPattern'` and `'unmatchedName'`. */
  readonly listener?: string;
  /** Where that listener was subscribed, if `captureLocations` was on. */
  readonly location?: SourceLocation | undefined;
}

/** Who hears one event: in running order, unless `error` says that there is none. */
export interface Audience {
  readonly event: string;
  readonly listeners: readonly ListenerInfo[];
  readonly error?: OrderingError;
}

export const isPattern = (target: string): boolean => target.includes('*');
export const targetsOf = ({ target }: ListenerInfo): string[] => [target].flat();

export function eventProblems({ event, listeners, error }: Audience): FlowProblem[] {
  if (error) return [{ kind: 'ordering', event, message: error.message }];
  if (listeners.length > 0) return [];
  return [{ kind: 'unheardEvent', event, message: `Nobody listens to ${quote(event)}.` }];
}

/** @param audiences Those of all known events that the listener is in. */
export function listenerProblems(
  listener: ListenerInfo,
  audiences: readonly Audience[],
  isWanted: (name: string) => boolean,
): FlowProblem[] {
  const { name, id } = listener;
  const heard = audiences.map(({ event }) => event);
  const patterns = targetsOf(listener).filter((target) => isWanted(target) && !heard.some(matcher(target)));
  const problems = patterns.map(
    (pattern): FlowProblem => ({
      kind: 'unmatchedPattern',
      listener: name,
      message: `Pattern ${quote(pattern)} of listener ${quote(name)} matches no known event.`,
    }),
  );
  if (![...heard, ...targetsOf(listener)].some(isWanted)) return problems;

  // A listener of several events may well name one that it meets in only some of them.
  const entries = audiences.flatMap(({ listeners }) => listeners.filter((entry) => entry.id === id));
  const isMet = (other: string): boolean =>
    (entries.length > 0 ? entries : [listener]).some(({ unmatched }) => !unmatched.includes(other));
  for (const side of ['before', 'after'] as const) {
    for (const other of new Set(listener[side])) {
      if (isMet(other)) continue;
      const message = `Listener ${quote(name)} is to run ${side} ${quote(other)}, but none of its events has such a listener.`;
      problems.push({ kind: 'unmatchedName', listener: name, message });
    }
  }
  return problems;
}
