import type { DeliveryInfo, DispatchInfo, Outcome, SubscriptionInfo } from '@tidings/dispatcher';
import { defuse } from '../escape.js';
import { endingOf } from '../watch/ending.js';
import { showEnding, showName } from '../watch/wording.js';
import { redactableCopy } from './redactable-copy.js';

/** What a line is about: a dispatch or, with `listener`, one turn in it. */
export interface Subject {
  readonly dispatch: DispatchInfo;
  readonly causationId: string | undefined;
  readonly listener?: SubscriptionInfo;
  readonly attempt?: number;
  readonly job?: DeliveryInfo['job'];
}

function tidy(fields: object): Record<string, unknown> {
  const known = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(known.map(([key, value]) => [key, typeof value === 'string' ? defuse(value) : value]));
}

export function logLine(
  { dispatch, causationId, listener, attempt, job }: Subject,
  outcome: Outcome,
  durationMs: number | undefined,
  payloads: boolean,
  extras: object,
): [fields: object, message: string] {
  const ending = endingOf(outcome);
  const fields = tidy({
    event: dispatch.event,
    dispatchId: dispatch.id,
    causationId,
    correlationId: dispatch.correlationId,
    listener: listener?.name,
    delivery: listener?.delivery,
    jobId: job?.id,
    key: job?.key,
    attempt,
    durationMs: durationMs && Math.round(durationMs * 1000) / 1000,
    ...ending,
    error: ending.error && tidy(ending.error),
  });
  if (payloads && !listener) fields.payload = redactableCopy(dispatch.payload);
  if (payloads && outcome.status === 'failed') fields.err = redactableCopy(outcome.error);
  const who = listener ? `Listener ${showName(listener.name)} of` : 'Dispatch of';
  return [
    { ...fields, ...tidy(redactableCopy({ ...extras }) as object), ...fields },
    `${who} ${showName(dispatch.event)}: ${showEnding(ending)}`,
  ];
}
