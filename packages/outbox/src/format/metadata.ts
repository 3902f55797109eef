import type { EventMetadata } from '@tidings/dispatcher';
import { escapeName, unescapeName } from './names.js';

/** A dispatch's metadata as it is stored. */
export interface StoredMetadata {
  readonly occurredAt: string;
  readonly correlationId: string;
  readonly causationId?: string;
}

export function writeMetadata({ occurredAt, correlationId, causationId }: EventMetadata): StoredMetadata | undefined {
  if (!occurredAt || correlationId === undefined) return undefined;
  return {
    occurredAt: occurredAt.toISOString(),
    correlationId: escapeName(correlationId),
    ...(causationId !== undefined && { causationId: escapeName(causationId) }),
  };
}

export function readMetadata(stored: StoredMetadata): EventMetadata {
  const occurredAt = new Date(stored?.occurredAt);
  const correlationId = unescapeName(stored?.correlationId);
  if (Number.isNaN(occurredAt.getTime()) || correlationId === undefined) throw new Error('Its metadata is malformed');
  return { occurredAt, correlationId, causationId: unescapeName(stored.causationId) };
}
