import { type AnyEvent, quote, TidingsError } from '@tidings/dispatcher';
import type { Codec } from './codec.js';
import { readContents } from './contents.js';
import { describeJob, type Envelope, type Job, VERSION } from './envelope.js';
import { freezerOf } from './freeze.js';
import { type JobHeaders, readHeaders } from './headers.js';
import { readMetadata } from './metadata.js';
import { unescapeName } from './names.js';
import { CodecFault, Unpacker } from './unpacker.js';

interface DecodeOptions {
  readonly codec?: Codec | undefined;
  /** For a job that is only looked at: an instance that the codec lacks becomes `{ $instance, data }`. */
  readonly allowsStandIns?: boolean;
  definitionOf(event: string): AnyEvent | undefined;
  /** Told of damage that does not keep the job from running. */
  onDamage?(error: TidingsError): void;
}

/** Gives back the job that `encodeJob` was given. No schema or transform runs. */
export function decodeJob(envelope: unknown, options: DecodeOptions): Job {
  const { version } = describeJob(envelope);
  if (version !== VERSION) {
    const reason =
      version === undefined
        ? 'it has no format version. Check what else writes to this queue'
        : `it has format version ${version}, and this release reads version ${VERSION}. Upgrade this worker, then retry the job`;
    throw new TidingsError('TIDINGS_UNKNOWN_FORMAT', `${cannotRead(envelope)}: ${reason}.`);
  }

  let job: Job;
  try {
    job = open(envelope as Envelope, options);
  } catch (error) {
    throw explain(envelope, error);
  }
  const headers = headersOf(envelope as Envelope, options);
  return {
    ...job,
    ...(headers && { headers }),
    payload: (Object.isFrozen(job.payload) && freezerOf(options.definitionOf(job.event))?.(job.payload)) || job.payload,
  };
}

function open(envelope: Envelope, { codec = {}, allowsStandIns = false }: DecodeOptions): Job {
  if (typeof envelope.data !== 'string') throw new Error('Its data is not text');
  if (!Array.isArray(envelope.trail)) throw new Error('Its trail is not a list');
  const { payload, saved, frozen } = readContents(envelope.data);
  const unpacker = new Unpacker(codec, frozen, allowsStandIns);
  return {
    event: readName(envelope.event, 'event'),
    id: readName(envelope.id, 'id'),
    listener: readName(envelope.listener, 'listener'),
    trail: envelope.trail.map((name) => readName(name, 'trail')),
    payload: unpacker.unpack(payload),
    saved: unpacker.unpack(saved),
    ...(envelope.eventVersion !== undefined && { eventVersion: envelope.eventVersion }),
    ...(envelope.key !== undefined && { key: unescapeName(envelope.key) }),
    ...(envelope.metadata !== undefined && { metadata: readMetadata(envelope.metadata) }),
  };
}

/** A lost trace is no reason to hold a job back. */
function headersOf(envelope: Envelope, { onDamage }: DecodeOptions): JobHeaders | undefined {
  if (envelope.headers === undefined) return undefined;
  const headers = readHeaders(envelope.headers);
  if (headers) return headers;
  const message = `Cannot read the headers of ${nameOf(envelope)}: they are damaged, so it runs without them. Check what else writes to this queue.`;
  onDamage?.(new TidingsError('TIDINGS_DAMAGED_JOB', message));
  return undefined;
}

function readName(stored: unknown, field: string): string {
  const name = unescapeName(stored);
  if (name === undefined) throw new Error(`Its ${field} is missing or malformed`);
  return name;
}

function explain(envelope: unknown, error: unknown): TidingsError {
  if (error instanceof CodecFault) {
    const options = error.cause === undefined ? undefined : { cause: error.cause };
    const message = `${cannotRead(envelope)}: ${error.message}, then retry the job.`;
    return new TidingsError('TIDINGS_CODEC_FAILED', message, options);
  }
  return new TidingsError(
    'TIDINGS_DAMAGED_JOB',
    `${cannotRead(envelope)}: it is damaged (${quote((error as Error).message)}). Repair its row, then retry the job.`,
    { cause: error },
  );
}

function cannotRead(envelope: unknown): string {
  return `Cannot read ${nameOf(envelope)}`;
}

function nameOf(envelope: unknown): string {
  const { event, listener } = describeJob(envelope);
  const of = event === undefined ? '' : ` of ${quote(event)}`;
  return `a stored job${of}${listener === undefined ? '' : ` for durable listener ${quote(listener)}`}`;
}
