import { type AnyEvent, type Dispatcher, matcher } from '@tidings/dispatcher';
import { type CheckOptions, type WiringProblem, wiringProblems } from '../flow/check-wiring.js';
import { definitionsOf } from '../flow/definitions.js';
import { formatLocation, notesOn } from '../flow/format-listing.js';
import { reachability } from '../flow/graph.js';
import { type ListedEvent, listFlow, subscriptionIds } from '../flow/list-flow.js';
import { printable } from '../flow/printable.js';
import { jsonSchemaOf } from '../schema/json-schema.js';
import type { Cause, ExactCause, Origin, Recording } from '../trace/recording.js';
import { describePayload } from './fields.js';
import { linkIds } from './link-ids.js';
import type { EventModel, ListenerModel, Model, Problem } from './model.js';
import { prose } from './text.js';
import { timelineOf } from './timeline.js';

/** What a trace has seen, by the name of an event. */
interface Sightings {
  readonly causesOf: ReadonlyMap<string, readonly Cause[]>;
  readonly effectsOf: ReadonlyMap<string, readonly ExactCause[]>;
  readonly originsOf: ReadonlyMap<string, readonly Origin[]>;
  reaches(from: string, to: string): boolean;
}

export function describeSystem(events: Dispatcher, recording: Recording | undefined, options: CheckOptions): Model {
  const { only = '**', known = [] } = options;
  const causes = [...(recording?.causes.values() ?? [])];
  const sightings: Sightings = {
    causesOf: groupBy(causes, ({ dispatched }) => dispatched),
    effectsOf: groupBy(recording?.exactCauses.values() ?? [], ({ event }) => event),
    originsOf: groupBy(recording?.origins.values() ?? [], ({ dispatched }) => dispatched),
    reaches: reachability(causes),
  };
  // The problems are those of `tidings check`, which does not know the events that only the trace has seen.
  const problems = wiringProblems(events, options);
  const seen = [...sightings.causesOf.keys(), ...sightings.originsOf.keys()];
  const definitions = definitionsOf(events, known);
  return {
    writtenAt: Date.now(),
    events: listFlow(events, { only, known: [...known, ...seen] }).events.map((event) =>
      describeEvent(event, definitions.get(event.name), sightings),
    ),
    timeline: recording && timelineOf(recording, matcher(only)),
    problems: problems.map(describeProblem),
  };
}

function describeEvent(listed: ListedEvent, definition: AnyEvent | undefined, sightings: Sightings): EventModel {
  const { name, ordered } = listed;
  const schema = jsonSchemaOf(definition);
  const { description = schema.description, version = 1, eventClass } = definition ?? {};
  return {
    name: printable(name),
    description: description && prose(description),
    version,
    className: eventClass && printable(eventClass.name),
    ...describePayload(schema),
    ordered,
    listeners: describeListeners(listed, sightings),
    causes: (sightings.causesOf.get(name) ?? []).map(({ event, listener }) => ({
      event: printable(event),
      listener: printable(listener),
    })),
    origins: (sightings.originsOf.get(name) ?? []).map(({ location }) =>
      location ? formatLocation(location) : 'Code outside any listener',
    ),
  };
}

function describeListeners(
  { name: event, listeners }: ListedEvent,
  { effectsOf, reaches }: Sightings,
): ListenerModel[] {
  const idOf = linkIds();
  return listeners.map((listener) => {
    const { name, className, delivery, priority, location } = listener;
    const effects = (effectsOf.get(event) ?? []).filter((effect) => effect.listener === name);
    // By its name where that will do, since a listener that is subscribed anew has a new id.
    const isAlone = effects.length > 0 && listeners.every((other) => other === listener || other.name !== name);
    const own = isAlone ? effects : effects.filter(({ listenerId }) => listenerId === subscriptionIds.get(listener));
    const dispatched = new Set(own.map((effect) => effect.dispatched));
    return {
      name: printable(name),
      id: idOf(name),
      className: className && printable(className),
      delivery,
      options: [...(priority === 0 ? [] : [`priority ${priority}`]), ...notesOn(listener)],
      location: location && formatLocation(location),
      dispatches: [...dispatched].map((next) => ({ event: printable(next), isLoop: reaches(next, event) })),
    };
  });
}

function describeProblem({ kind, message, event, location }: WiringProblem): Problem {
  return {
    kind,
    message: prose(message),
    event: event && printable(event),
    location: location && formatLocation(location),
  };
}

function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}
