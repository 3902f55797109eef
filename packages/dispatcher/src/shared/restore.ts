import type { FailureSite } from '../call/report.js';
import { quote } from '../errors/quote.js';
import { TidingsError } from '../errors/tidings-error.js';

/**
 * For a store: runs a job inside the application's `restore`, and settles once the job has. A `restore` that forgets to
 * await it, swallows its error or never runs it does not pass for a success.
 */
export async function deliverRestored(
  restore: (run: () => Promise<void>) => unknown,
  deliver: () => Promise<void>,
  { event, listener }: FailureSite,
): Promise<void> {
  let delivery: Promise<void> | undefined;
  let ended: Promise<void> | undefined;
  const run = (): Promise<void> => {
    delivery ??= deliver();
    ended ??= delivery.catch(() => {});
    return delivery;
  };
  try {
    await restore(run);
  } finally {
    await ended;
  }
  if (delivery) return delivery;
  throw new TidingsError(
    'TIDINGS_RESTORE_SKIPPED',
    `Listener ${quote(listener)} of ${quote(event)} did not run, as restore ended without calling run. Call it, and return its promise.`,
  );
}
