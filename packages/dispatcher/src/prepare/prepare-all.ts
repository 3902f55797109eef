import { PendingEvent } from '../define/define-event.js';
import { refuse } from '../errors/arguments.js';
import { isThenable } from '../runtime/thenable.js';

/** Copies the events, so that the aggregate may clear its list while they are dispatched. */
export function listPending(events: Iterable<PendingEvent>): PendingEvent[] {
  if (!(Symbol.iterator in Object(events))) refuse('The argument of dispatchAll', 'an iterable', events);
  return Array.from(events, (pending) =>
    pending instanceof PendingEvent ? pending : refuse('Each event of dispatchAll', 'made by Event.with', pending),
  );
}

/** Their payloads, in order; a promise only if one of them is still being prepared. */
export function payloadsOf(events: readonly PendingEvent[]): unknown[] | Promise<unknown[]> {
  const payloads = events.map(({ payload }) => payload);
  // A payload that has a `then` of its own is not awaited unless a `prepare` returned it.
  const isPreparing = ({ event, payload }: PendingEvent): boolean => !!event.prepare && isThenable(payload);
  if (!events.some(isPreparing)) return payloads;
  return (async () => {
    for (const [index, pending] of events.entries()) if (isPreparing(pending)) payloads[index] = await pending.payload;
    return payloads;
  })();
}
