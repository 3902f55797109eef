import type { EventMetadata } from '@tidings/dispatcher';
import type { JobHeaders } from './headers.js';
import type { StoredMetadata } from './metadata.js';
import { unescapeName } from './names.js';

export const VERSION = 1;

/** One delivery of one event to one durable listener. */
export interface Job {
  readonly event: string;
  readonly id: string;
  readonly listener: string;
  readonly payload: unknown;
  /** The names of the events that the dispatch was nested in, and its own. */
  readonly trail: readonly string[];
  /** What the user's `capture` returned. */
  readonly saved: unknown;
  readonly metadata?: EventMetadata;
  /** The version of the event, if that is above 1. */
  readonly eventVersion?: number | undefined;
  /** Whether the event is an instance of an event class. */
  readonly isInstance?: boolean | undefined;
  /** What the listener's `key` gave. */
  readonly key?: string | undefined;
  readonly headers?: JobHeaders | undefined;
}

/**
 * A job as it is stored: JSON that jsonb accepts. docs/outbox-format.md specifies the fields, and contents.ts `data`.
 *
 * jsonb refuses NUL and lone surrogates. So `event`, `listener`, `key`, the ids, each name in `trail`, and the names
 * and values in `headers` are escaped once more, like the inside of a JSON string. To read one, put double quotes
 * around it and parse that as JSON. A name with no quote, backslash, control character or lone surrogate is unchanged.
 * In a database that is not in UTF-8, each character outside ASCII is escaped too, also in `data`.
 */
export interface Envelope {
  readonly version: typeof VERSION;
  readonly event: string;
  readonly id: string;
  readonly listener: string;
  readonly trail: readonly string[];
  readonly data: string;
  readonly metadata?: StoredMetadata;
  readonly eventVersion?: number;
  readonly isInstance?: true;
  readonly key?: string;
  readonly headers?: JobHeaders;
}

/** What can be told of a stored job without opening it. */
interface JobDescription {
  /** `undefined` for something that is no envelope at all. */
  readonly version: number | undefined;
  readonly event?: string;
  readonly listener?: string;
  readonly id?: string;
  readonly key?: string;
  readonly eventVersion?: number;
  readonly isInstance?: true;
}

/** Reads the label of a stored job of any version, however damaged. It never throws. */
export function describeJob(envelope: unknown): JobDescription {
  const stored: Partial<Record<keyof Envelope, unknown>> = Object(envelope);
  const description: { -readonly [Key in keyof JobDescription]: JobDescription[Key] } = {
    version: typeof stored.version === 'number' ? stored.version : undefined,
  };
  if (typeof stored.eventVersion === 'number') description.eventVersion = stored.eventVersion;
  if (stored.isInstance === true) description.isInstance = true;
  for (const field of ['event', 'listener', 'id', 'key'] as const) {
    const name = unescapeName(stored[field]);
    if (name !== undefined) description[field] = name;
  }
  return description;
}
