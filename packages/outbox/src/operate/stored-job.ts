import { describeJob } from '../format/index.js';
import { errorIn, type Output, type StoredError } from '../queue/stored-error.js';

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
  /** What the listener's `key` gave, if it has one. */
  readonly key?: string;
  /** Only while it waits for its delay, or for that of a retry. */
  readonly dueAt?: Date;
}

/** A job that has used up its attempts. */
export interface FailedJob extends StoredJob {
  /** What ended the last attempt. */
  readonly error: StoredError;
  /** With a `key`: it holds that key until it is retried or discarded, and this many jobs wait behind it. */
  readonly holdsUp?: number;
}

export interface JobRow {
  readonly id: string;
  readonly queue: string;
  readonly label: unknown;
  readonly output: Output | null;
  readonly attempts: number;
  readonly createdMs: number;
  readonly dueMs: number | null;
  readonly holdsUp: number | null;
}

export function storedJob({ id, queue, label, output, attempts, createdMs, dueMs, holdsUp }: JobRow): StoredJob {
  const { listener = queue, event, id: eventId, key } = describeJob(label);
  return {
    id,
    listener,
    event,
    eventId,
    attempts,
    createdAt: new Date(createdMs),
    error: errorIn(output),
    ...(key !== undefined && { key }),
    ...(dueMs !== null && { dueAt: new Date(dueMs) }),
    ...(holdsUp !== null && { holdsUp }),
  };
}
