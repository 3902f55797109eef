import type { EventModel } from '../model.js';
import { eventsByName, model } from './system.js';

/** How many events and listeners a drawing can hold and still be read. */
const MAX_NODES = 60;
/** Of one event. Its page has them all. */
export const MAX_LISTENERS = 25;

export const fitsWhole = model.events.reduce((sum, event) => sum + sizeOf(event), 0) <= MAX_NODES;

function sizeOf({ listeners }: EventModel): number {
  return 1 + Math.min(listeners.length, MAX_LISTENERS);
}

/** The events that lead to this one or follow from it, nearest first, as far as there is room. */
export function neighbourhoodOf(centre: EventModel): { readonly events: EventModel[]; readonly isCut: boolean } {
  const found = new Set([centre]);
  const steps = [
    { event: centre, next: effectsOf, seen: new Set([centre]) },
    { event: centre, next: causesOf, seen: new Set([centre]) },
  ];
  let room = MAX_NODES - sizeOf(centre);
  let isCut = false;
  for (const { event, next, seen } of steps) {
    for (const neighbour of next(event).flatMap((name) => eventsByName.get(name) ?? [])) {
      const size = found.has(neighbour) ? 0 : sizeOf(neighbour);
      isCut ||= size > room;
      if (size > room || seen.has(neighbour)) continue;
      room -= size;
      found.add(neighbour);
      steps.push({ event: neighbour, next, seen: seen.add(neighbour) });
    }
  }
  return { events: [...found], isCut };
}

function effectsOf({ listeners }: EventModel): string[] {
  return listeners.flatMap(({ dispatches }) => dispatches.map(({ event }) => event));
}

function causesOf({ causes }: EventModel): string[] {
  return causes.map(({ event }) => event);
}
