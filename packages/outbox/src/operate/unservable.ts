import { type Dispatcher, quote } from '@tidings/dispatcher';
import { describeJob, FORMAT_VERSION } from '../format/index.js';
import { baseName, parseQueueName } from '../queue/queue-name.js';
import { durableListeners, namesOf, ServedListener } from '../work/served-listener.js';
import type { JobKind } from './operations.js';

/** Stored jobs that a dispatcher's listeners could not run. */
export interface UnservableJobs {
  readonly listener: string;
  /** Missing only if they cannot be read. */
  readonly event: string | undefined;
  readonly jobs: number;
  /** A sentence or two for people: why, and what to do. */
  readonly message: string;
}

export function findUnservable(events: Dispatcher, kinds: readonly JobKind[]): UnservableJobs[] {
  const byBase = new Map(
    durableListeners(events).flatMap((info) =>
      namesOf(info).map((name) => [baseName(name), new ServedListener(events, info)] as const),
    ),
  );
  return kinds.flatMap(({ queue, label, jobs }) => {
    const { version: format, listener = queue, event, eventVersion = 1, isInstance } = describeJob(label);
    const served = byBase.get(parseQueueName(queue).base);
    let reason: string | undefined;
    if (!served)
      reason = `No durable listener has that name. Give its successor formerly: [${quote(listener)}], or discard them.`;
    else if (format !== FORMAT_VERSION || event === undefined)
      reason = 'They are in a format that this release cannot read.';
    else reason = served.obstacleTo(event, eventVersion, isInstance)?.reason;
    const subject = `${jobs} ${jobs === 1 ? 'job' : 'jobs'} of listener ${quote(listener)}${event === undefined ? '' : ` for ${quote(event)}`}`;
    return reason ? [{ listener, event, jobs, message: `${subject} could not be served. ${reason}` }] : [];
  });
}
