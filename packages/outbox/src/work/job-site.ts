import { type Dispatcher, type FailureSite, TidingsError } from '@tidings/dispatcher';
import { describeJob } from '../format/index.js';
import type { Claim } from '../queue/boss.js';
import type { CrashedJob } from '../queue/recovery.js';
import { WORKER_LOST } from '../queue/stored-error.js';

/** What `onError` learns of a job. Without `listener`, it is the name that the job was stored under. */
export function siteOf(claim: Pick<Claim, 'data' | 'retryCount'>, willRetry: boolean, listener?: string): FailureSite {
  const { event = '**', id, listener: stored = 'outbox' } = describeJob(claim.data);
  return { event, listener: listener ?? stored, id, attempt: claim.retryCount + 1, willRetry };
}

/** Their own workers cannot say that these jobs have failed for good. */
export function reportCrashed(events: Dispatcher, jobs: readonly CrashedJob[]): void {
  const message = `${WORKER_LOST.message} It was the job's last, so the job is now among the failed ones.`;
  for (const job of jobs) events.report(new TidingsError('TIDINGS_WORKER_LOST', message), siteOf(job, false));
}
