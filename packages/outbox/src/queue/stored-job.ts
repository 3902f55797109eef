import { describeJob } from '../format/index.js';
import { errorOf, type JobRow } from './queue.js';
import type { StoredError } from './stored-error.js';

/** A job in the outbox: one event on its way to one listener. */
export interface StoredJob {
  /** For `retry` and `discard`. */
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
}

/** A job that has used up its attempts. */
export interface FailedJob extends StoredJob {
  /** What ended the last attempt. */
  readonly error: StoredError;
}

export function storedJob(row: JobRow): StoredJob {
  const { listener = row.queue, event, id: eventId } = describeJob(row.data);
  const { id, attempts, createdMs } = row;
  return { id, listener, event, eventId, attempts, createdAt: new Date(createdMs), error: errorOf(row) };
}
