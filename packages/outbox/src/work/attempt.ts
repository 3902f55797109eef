import { type Dispatcher, quote, type StoreLink, TidingsError } from '@tidings/dispatcher';
import { decodeJob, describeJob } from '../format/index.js';
import type { Settings } from '../options.js';
import type { Claim } from '../queue/boss.js';
import type { FailedAttempt } from '../queue/queue.js';

/** Runs a claimed job once. If it gives a failure, `onError` has been told. */
export type Attempt = (listener: string, claim: Claim) => Promise<FailedAttempt | undefined>;

export function attemptsOn(events: Dispatcher, link: StoreLink, { codec, restore }: Settings): Attempt {
  const reading = { codec, definitionOf: (event: string) => events.definitions().find(({ name }) => name === event) };

  return async (listener, { data, retryCount, createdOn }) => {
    let delivery: Promise<void> | undefined;
    let reported: { error: unknown } | undefined;
    let isFinal = false;
    const giveUp = (): void => {
      isFinal = true;
    };
    try {
      const { event, id, payload, trail, saved, metadata = { occurredAt: createdOn } } = decodeJob(data, reading);
      const run = (): Promise<void> => {
        if (!delivery) {
          delivery = link.deliver({
            event,
            id,
            payload,
            trail,
            listener,
            attempt: retryCount + 1,
            giveUp,
            ...metadata,
          });
          delivery.catch((error) => {
            reported = { error };
          });
        }
        return delivery;
      };
      await (restore ? restore(saved, run) : run());
      // A `restore` that forgets to await the listener, or swallows its error, must not pass for a success.
      await (delivery ?? Promise.reject(neverRan(event, listener)));
      return undefined;
    } catch (error) {
      await delivery?.catch(() => {});
      if (!reported || reported.error !== error) {
        events.report(error, { event: describeJob(data).event ?? '**', listener });
      }
      return { error, isFinal };
    }
  };
}

function neverRan(event: string, listener: string): TidingsError {
  return new TidingsError(
    'TIDINGS_RESTORE_SKIPPED',
    `Listener ${quote(listener)} of ${quote(event)} did not run, as restore ended without calling run. Call it, and return its promise.`,
  );
}
