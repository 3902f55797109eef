import { type Report, reportRejection } from '../call/report.js';
import { PendingEvent } from '../define/define-event.js';
import { adviceOnClass } from '../define/event-class.js';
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

/** Copies the events, so that the aggregate may clear its list while they are dispatched. */
export function listPending(events: Iterable<PendingEvent>): PendingEvent[] {
  if (!(Symbol.iterator in Object(events))) refuse('The argument of dispatchAll', 'an iterable', events);
  return Array.from(events, (pending) =>
    pending instanceof PendingEvent
      ? pending
      : refuse('Each event of dispatchAll', 'made by Event.with', pending, adviceOnClass(pending)),
  );
}
