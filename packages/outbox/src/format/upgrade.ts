import { type AnyEvent, quote, TidingsError } from '@tidings/dispatcher';
import { isThenable } from '@tidings/dispatcher/integration';
import type { Job } from './envelope.js';
import { asInstanceOf } from './event-instance.js';
import { fitPayload } from './fit.js';
import { freezeDeeply, freezerOf } from './freeze.js';

/** The job's payload as today's listeners expect it. */
export function upgradePayload(job: Job, definition: AnyEvent | undefined): unknown {
  if (!definition) return job.payload;
  const isBehind = (job.eventVersion ?? 1) < (definition.version ?? 1);
  const payload = fitPayload(isBehind ? atPresentVersion(job, definition) : job.payload, definition, isBehind);
  return definition.eventClass ? asInstanceOf(definition.eventClass, payload) : payload;
}

/** The result is frozen if the event freezes its payloads or the stored one was. */
function atPresentVersion({ payload: stored, eventVersion = 1 }: Job, definition: AnyEvent): unknown {
  let payload = stored;
  for (let from = eventVersion; from < (definition.version ?? 1); from++) {
    try {
      payload = definition.upgrades?.[from]?.(payload);
      if (isThenable(payload)) throw new TypeError('An upgrade must be synchronous.');
      if (payload === undefined && stored !== undefined) throw new TypeError('An upgrade must return the new payload.');
    } catch (cause) {
      const why = cause instanceof Error ? ` (${quote(cause.message)})` : '';
      const message = `The upgrade of ${quote(definition.name)} from version ${from} failed${why}. Mend it, then retry the job.`;
      throw new TidingsError('TIDINGS_UPGRADE_FAILED', message, { cause });
    }
  }
  const wasFrozen = typeof stored === 'object' && stored !== null && Object.isFrozen(stored);
  return (freezerOf(definition) ?? (wasFrozen ? freezeDeeply : undefined))?.(payload) ?? payload;
}
