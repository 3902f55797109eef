import { quote, TidingsError } from '@tidings/dispatcher';
import { incurable } from '@tidings/dispatcher/integration';
import type { Codec } from './codec.js';
import { type Contents, writeContents } from './contents.js';
import { type Envelope, type Job, VERSION } from './envelope.js';
import { storableForm } from './event-instance.js';
import { type JobHeaders, writeHeaders } from './headers.js';
import { writeMetadata } from './metadata.js';
import { escapeName } from './names.js';
import { Packer, type Refusal } from './packer.js';
import { NodeBuffer } from './platform.js';

export const DEFAULT_MAX_BYTES = 1_000_000;

interface EncodeOptions {
  readonly codec?: Codec | undefined;
  /** The most that the envelope may take as JSON in UTF-8, without its headers. */
  readonly maxBytes: number;
}

/** Takes a snapshot of a job that is ready to be stored, or throws if any of it would be lost. */
export function encodeJobAsJson(job: Job, { codec = {}, maxBytes }: EncodeOptions): string {
  const { eventVersion = 1, key } = job;
  const metadata = job.metadata && writeMetadata(job.metadata);
  const envelope: Envelope = {
    version: VERSION,
    event: escapeName(job.event),
    id: escapeName(job.id),
    listener: escapeName(job.listener),
    trail: job.trail.map(escapeName),
    data: writeContents(pack(job, codec)),
    ...(metadata && { metadata }),
    ...(eventVersion > 1 && { eventVersion }),
    ...(job.isInstance && { isInstance: true }),
    ...(key !== undefined && { key: escapeName(key) }),
  };
  const json = JSON.stringify(envelope);
  const bytes = NodeBuffer?.byteLength(json) ?? new Blob([json]).size;
  if (bytes > maxBytes) {
    const message = `${cannotStore(job)}: it takes ${count(bytes)} bytes, and the limit is ${count(maxBytes)}. Keep the bulk elsewhere and dispatch its id, or raise the limit.`;
    throw incurable(new TidingsError('TIDINGS_PAYLOAD_TOO_LARGE', message));
  }
  // Added after the measuring, so that to turn tracing on fails no dispatch.
  const headers = headersOf(job);
  return headers ? JSON.stringify({ ...envelope, headers }) : json;
}

/** The same, as the database gives it back. */
export function encodeJob(job: Job, options: EncodeOptions): Envelope {
  return JSON.parse(encodeJobAsJson(job, options));
}

function pack(job: Job, codec: Codec): Contents {
  const packer = new Packer(codec);
  try {
    const payload = packer.pack(job.isInstance ? storableForm(job.payload as object, codec) : job.payload, 'payload');
    return { payload, saved: packer.pack(job.saved, 'capture()'), frozen: packer.frozen };
  } catch (error) {
    const { message, cause } = error as Refusal;
    const options = cause === undefined ? undefined : { cause };
    throw incurable(new TidingsError('TIDINGS_UNSTORABLE_PAYLOAD', `${cannotStore(job)}: ${message}`, options));
  }
}

function headersOf(job: Job): JobHeaders | undefined {
  try {
    return writeHeaders(job.headers);
  } catch (error) {
    throw new TidingsError('TIDINGS_UNSTORABLE_PAYLOAD', `${cannotStore(job)}: ${(error as Error).message}`);
  }
}

function cannotStore({ event, listener }: Job): string {
  return `Cannot store ${quote(event)} for durable listener ${quote(listener)}`;
}

function count(bytes: number): string {
  return bytes.toLocaleString('en-US');
}
