import { type Report, reportRejection } from '../call/report.js';
import { definitionOfInstance } from '../define/class-definition.js';
import { PendingEvent } from '../define/define-event.js';
import { adviceOnClass, isInstance } from '../define/event-class.js';
import { refuse } from '../errors/arguments.js';
import { AsyncListenerError } from '../errors/errors.js';
import type { Route } from '../route/route.js';
import { isThenable } from '../runtime/thenable.js';

/** Runs `prepare` for a caller that cannot wait. */
export function prepareNow(
  { name: event, definition }: Route,
  input: unknown,
  { report }: { report: Report },
): unknown {
  const prepare = definition?.prepare;
  const payload = prepare?.(input);
  if (!isThenable(payload)) return payload;
  reportRejection(payload, report, { event, listener: 'prepare' });
  throw new AsyncListenerError(event);
}

/** An event of `dispatchAll`. An instance has no time of recording. */
export type Listed = Pick<PendingEvent, 'event' | 'payload'> & { readonly recordedAt?: number };

/** Copies the events, so that the aggregate may clear its list while they are dispatched. */
export function listPending(events: Iterable<unknown>): Listed[] {
  if (!(Symbol.iterator in Object(events))) refuse('The argument of dispatchAll', 'an iterable', events);
  return Array.from(events, (event): Listed => {
    if (event instanceof PendingEvent) return event;
    if (isInstance(event)) return { event: definitionOfInstance(event), payload: event };
    return refuse(
      'Each event of dispatchAll',
      'made by Event.with, or an instance of an event class',
      event,
      adviceOnClass(event),
    );
  });
}
