import { type Delivery, type Dispatcher, matcher } from '@tidings/dispatcher';
import type { Cause } from '../trace/recording.js';
import { type ListFlowOptions, listFlow } from './list-flow.js';

/** What a flowchart shows. */
export interface Graph {
  readonly events: readonly { readonly name: string; readonly unheard: boolean }[];
  /** `position` counts from 1, and is missing where the order is contradictory. */
  readonly deliveries: readonly { event: string; listener: string; delivery: Delivery; position: number | undefined }[];
  readonly causes: readonly (Cause & { readonly loop: boolean })[];
}

export function graphOf(
  events: Dispatcher,
  causes: readonly Cause[],
  { only = '**', known = [] }: ListFlowOptions,
): Graph {
  const seen = causes.flatMap(({ event, dispatched }) => [event, dispatched]);
  const listed = listFlow(events, { only, known: [...known, ...seen] }).events;
  const isWanted = matcher(only);
  const shown = causes.filter(({ event }) => isWanted(event));
  const reaches = reachability(causes);
  const isHeard = new Map(listed.map(({ name, listeners }) => [name, listeners.length > 0]));
  const names = new Set([...listed.map(({ name }) => name), ...shown.map(({ dispatched }) => dispatched)]);
  return {
    events: [...names].map((name) => ({ name, unheard: !(isHeard.get(name) ?? events.hasListeners(name)) })),
    deliveries: listed.flatMap(({ name: event, ordered, listeners }) =>
      listeners.map(({ name, delivery }, index) => ({
        event,
        listener: name,
        delivery,
        position: ordered ? index + 1 : undefined,
      })),
    ),
    causes: shown.map((cause) => ({ ...cause, loop: reaches(cause.dispatched, cause.event) })),
  };
}

export function reachability(causes: readonly Cause[]): (from: string, to: string) => boolean {
  const next = new Map<string, Set<string>>();
  for (const { event, dispatched } of causes) next.set(event, (next.get(event) ?? new Set<string>()).add(dispatched));
  return (from, to) => {
    const reached = new Set([from]);
    for (const event of reached) {
      if (event === to) return true;
      for (const other of next.get(event) ?? []) reached.add(other);
    }
    return false;
  };
}
