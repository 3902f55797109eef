import {
  type AnyEvent,
  checkOptions,
  type Dispatcher,
  type EventClass,
  type ListenerInfo,
  matcher,
  type OptionRule,
  type OrderingError,
  type Target,
} from '@tidings/dispatcher';
import { checkDispatcher, definitionFor, isDefinition } from '@tidings/dispatcher/integration';
import { aTarget } from '../check-arguments.js';
import type { Limits } from '../watch/limits.js';
import type { SourceLocation } from './call-site.js';
import { locationOf } from './locations.js';
import { type Audience, eventProblems, type FlowProblem, isPattern, listenerProblems, targetsOf } from './problems.js';

/** The options of `listFlow`. */
export interface ListFlowOptions {
  /** Keeps only these events, and the problems that concern them. */
  readonly only?: Target | undefined;
  /** Events that exist, besides the dispatcher's definitions and the names subscribed to. */
  readonly known?: readonly (AnyEvent | EventClass | string)[] | undefined;
}

export const LIST_RULES: Record<keyof ListFlowOptions, OptionRule> = {
  only: aTarget,
  known: [
    'an array of event definitions or names, or event classes',
    (value) =>
      Array.isArray(value) && value.every((event) => typeof event === 'string' || isDefinition(definitionFor(event))),
  ],
};

/** One listener of one event. */
export interface ListedListener
  extends Pick<
      ListenerInfo,
      | 'name'
      | 'className'
      | 'priority'
      | 'delivery'
      | 'once'
      | 'before'
      | 'after'
      | 'key'
      | 'delaySeconds'
      | 'formerly'
      | 'exactlyOnce'
    >,
    Limits {
  /** The pattern or base class through which it hears the event, unless it names the event itself. */
  readonly pattern: string | undefined;
  /** Where it was subscribed, if `captureLocations` was on. */
  readonly location: SourceLocation | undefined;
}

/** One event, with its listeners in running order. */
export interface ListedEvent {
  readonly name: string;
  /** False if the constraints contradict each other. The listeners are then in the order of subscription. */
  readonly ordered: boolean;
  readonly listeners: readonly ListedListener[];
}

/**
 * What `listFlow` finds. It is plain data, fit for JSON.
 *
 * `tidings list --json` prints this shape. `check --json` prints `{ problems }`, and `graph --json` prints
 * `{ events, deliveries, causes }`. The command writes an infinite priority as a string.
 */
export interface Listing {
  /** Sorted by name. */
  readonly events: readonly ListedEvent[];
  /** Those of events first, then those of listeners. */
  readonly problems: readonly FlowProblem[];
}

/**
 * Lists each known event's listeners in running order, and what looks wrong. It runs and resolves no listener.
 *
 * @example
 * expect(listFlow(events).problems).toEqual([]);
 */
export function listFlow(events: Dispatcher, options: ListFlowOptions = {}): Listing {
  checkDispatcher('listFlow', events);
  checkOptions('listFlow', options, LIST_RULES);
  const { only = '**', known = [] } = options;
  const isWanted = matcher(only);
  const all = events.listeners();
  const named = [
    ...all.flatMap(targetsOf).filter((target) => !isPattern(target)),
    ...known.map(definitionFor),
    ...events.definitions(),
  ];
  // A definition takes the place of its name, since one for a class brings its base classes.
  const byName = new Map<string, AnyEvent | string>();
  for (const event of named) if (typeof event !== 'string' || !byName.has(event)) byName.set(nameOf(event), event);
  const targetOf = (name: string): AnyEvent | string => byName.get(name) ?? name;
  const audiences = [...byName.keys()].sort().map((name) => audienceOf(events, targetOf(name), all, targetOf));
  const wanted = audiences.filter(({ event }) => isWanted(event));

  const joined = new Map<number, Audience[]>(all.map(({ id }) => [id, []]));
  for (const audience of audiences) for (const { id } of audience.listeners) joined.get(id)?.push(audience);
  const ofListeners = all.flatMap((listener) =>
    listenerProblems(listener, joined.get(listener.id) ?? [], isWanted).map((problem) => ({
      ...problem,
      location: locationOf(events, listener.id),
    })),
  );

  return {
    events: wanted.map(({ event, listeners, error }) => ({
      name: event,
      ordered: !error,
      listeners: listeners.map((listener) => describe(events, event, listener, targetOf)),
    })),
    problems: [...wanted.flatMap(eventProblems), ...ofListeners],
  };
}

/** Kept out of the listing, which is the same in every run. */
export const subscriptionIds = new WeakMap<ListedListener, number>();

/** Gives the definition behind the name in a listener's target, if there is one. */
type TargetOf = (name: string) => AnyEvent | string;

function nameOf(event: AnyEvent | string): string {
  return typeof event === 'string' ? event : event.name;
}

function audienceOf(
  events: Dispatcher,
  known: AnyEvent | string,
  all: readonly ListenerInfo[],
  targetOf: TargetOf,
): Audience {
  const event = nameOf(known);
  try {
    return { event, listeners: events.listeners(known) };
  } catch (error) {
    if ((error as OrderingError).code !== 'TIDINGS_ORDERING') throw error;
    const listeners = all.filter((listener) => matcher(targetsOf(listener).map(targetOf))(event));
    return { event, listeners, error: error as OrderingError };
  }
}

function describe(events: Dispatcher, event: string, listener: ListenerInfo, targetOf: TargetOf): ListedListener {
  const { id, target: _target, unmatched: _unmatched, ...options } = listener;
  const targets = targetsOf(listener);
  const pattern = targets.includes(event) ? undefined : targets.find((target) => matcher(targetOf(target))(event));
  const listed = { ...options, pattern, location: locationOf(events, id) };
  subscriptionIds.set(listed, id);
  return listed;
}
