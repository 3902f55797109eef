import { decodeJob, describeJob } from '../format/index.js';
import { errorIn, type Output, type StoredError, type StoredErrorDetails } from '../queue/stored-error.js';
import type { JobState } from './selection.js';

/** A job in the outbox: one event on its way to one listener. */
export interface StoredJob {
  /** For `job`, `retry` and `discard`. */
  readonly id: string;
  /** If the job cannot be read, the name of its queue, which starts with the listener's. */
  readonly listener: string;
  /** Missing only if the job cannot be read. */
  readonly event: string | undefined;
  /** The listener's `context.id`. Missing only if the job cannot be read. */
  readonly eventId: string | undefined;
  /** How many attempts it has had. */
  readonly attempts: number;
  /** When it was stored, by the database's clock. */
  readonly createdAt: Date;
  /** What ended the last attempt, if there was one. */
  readonly error: StoredError | undefined;
  /** What the listener's `key` gave, if it has one. */
  readonly key?: string;
  /** Only while it waits for its delay, or for that of a retry. */
  readonly dueAt?: Date;
  /** Only for a job that is done: when it succeeded. */
  readonly doneAt?: Date;
}

/** A job that has used up its attempts. */
export interface FailedJob extends StoredJob {
  /** What ended the last attempt. */
  readonly error: StoredError;
  /** With a `key`: it holds that key until it is retried or discarded, and this many jobs wait behind it. */
  readonly holdsUp?: number;
}

/** One job whole, as `outbox.job` gives it. */
export interface JobDetails extends StoredJob, Pick<FailedJob, 'holdsUp'> {
  readonly state: JobState;
  /** What ended the last attempt that failed, if one has. */
  readonly error: StoredErrorDetails | undefined;
  /** For a job that waits behind others of its key: the id of the first of them. */
  readonly heldBy?: string;
  /** When its last attempt began. */
  readonly startedAt?: Date;
  /** Only for a job that has failed for good. */
  readonly failedAt?: Date;
  /** The version of the event that stored it. */
  readonly eventVersion: number;
  /** These two are there under `metadata: true`. */
  readonly correlationId?: string;
  readonly causationId?: string;
  /**
   * As it was stored, with no upgrade. An event class's instance is its fields, and an instance of a codec's class is
   * `{ $instance: 'Name', data }`.
   */
  readonly payload: unknown;
  /** Why the payload is missing, if it cannot be read. */
  readonly unreadable?: string;
}

export interface JobRow {
  readonly id: string;
  readonly queue: string;
  readonly state: JobState;
  /** For a list, it lacks the payload. */
  readonly envelope: unknown;
  readonly output: Output | null;
  readonly attempts: number;
  readonly createdMs: number;
  readonly startedMs: number | null;
  readonly endedMs: number | null;
  readonly dueMs: number | null;
  readonly holdsUp: number | null;
}

export function storedJob(row: JobRow): StoredJob {
  const { id, queue, state, attempts, createdMs, endedMs, dueMs, holdsUp } = row;
  const { listener = queue, event, id: eventId, key } = describeJob(row.envelope);
  const error = errorIn(row.output);
  return {
    id,
    listener,
    event,
    eventId,
    attempts,
    createdAt: new Date(createdMs),
    error: error && summaryOf(error),
    ...(key !== undefined && { key }),
    ...(dueMs !== null && { dueAt: new Date(dueMs) }),
    ...(state === 'done' && endedMs !== null && { doneAt: new Date(endedMs) }),
    ...(holdsUp !== null && { holdsUp }),
  };
}

export function jobDetails(row: JobRow): JobDetails {
  const { state, envelope, startedMs, endedMs } = row;
  return {
    ...storedJob(row),
    state,
    error: errorIn(row.output),
    ...(startedMs !== null && { startedAt: new Date(startedMs) }),
    ...(state === 'failed' && endedMs !== null && { failedAt: new Date(endedMs) }),
    eventVersion: describeJob(envelope).eventVersion ?? 1,
    ...contentsOf(envelope),
  };
}

function summaryOf({ code: _code, cause: _cause, ...summary }: StoredErrorDetails): StoredError {
  return summary;
}

function contentsOf(envelope: unknown): Pick<JobDetails, 'correlationId' | 'causationId' | 'payload' | 'unreadable'> {
  try {
    const { payload, metadata } = decodeJob(envelope, { allowsStandIns: true, definitionOf: () => undefined });
    const { correlationId, causationId } = metadata ?? {};
    return { ...(correlationId && { correlationId }), ...(causationId && { causationId }), payload };
  } catch (error) {
    return { payload: undefined, unreadable: (error as Error).message };
  }
}
