import { inspect } from 'node:util';
import { escapeName, unescapeName } from '../format/index.js';
import { toAscii } from './sql.js';

/** What is kept of the error that ended a job's last attempt. */
export interface StoredError {
  /** `'Error'` if what was thrown had no name. */
  readonly name: string;
  /** Cut off after 10,000 characters, as each of these is. */
  readonly message: string;
  readonly stack?: string;
}

/** The same, as `outbox.job` gives it. */
export interface StoredErrorDetails extends StoredError {
  readonly code?: string;
  /** Its `cause`, or else the first of an `AggregateError`'s errors. Up to ten are kept. */
  readonly cause?: StoredErrorDetails;
}

/** A job's `output` column. pg-boss wraps in `value` what it writes itself, when a heartbeat stops. */
export interface Output extends Partial<StoredErrorDetails> {
  readonly value?: object;
  /** Whether each text is escaped like the inside of a JSON string, for a database that is not in UTF-8. */
  readonly escaped?: true;
  /** How often its worker has been lost while it had other jobs too. */
  readonly sharedCrashes?: number;
}

export const WORKER_LOST: StoredError = {
  name: 'Error',
  message: 'The worker stopped, or lost the database, during this attempt.',
};

const MAX_LENGTH = 10_000;
const MAX_CAUSES = 10;

export function outputOf(error: unknown, isUtf8: boolean): Output {
  const stored = storedError(error, []);
  return isUtf8 ? stored : { ...JSON.parse(toAscii(JSON.stringify(mapTexts(stored, escapeName)))), escaped: true };
}

export function errorIn(output: Output | null): StoredErrorDetails | undefined {
  if (!output) return undefined;
  if (output.value) return WORKER_LOST;
  return mapTexts(output as StoredError, (text) => (output.escaped && unescapeName(text)) || text);
}

function mapTexts(error: StoredErrorDetails, map: (text: string) => string): StoredErrorDetails {
  const { name, message, stack, code, cause } = error;
  return {
    name: map(name),
    message: map(message),
    ...(stack !== undefined && { stack: map(stack) }),
    ...(code !== undefined && { code: map(code) }),
    ...(cause !== undefined && { cause: mapTexts(cause, map) }),
  };
}

/** @param effects The errors that it has caused. */
function storedError(error: unknown, effects: readonly unknown[]): StoredErrorDetails {
  try {
    const { name, message, stack, code, errors, cause = Array.isArray(errors) ? errors[0] : undefined } = Object(error);
    if (typeof message !== 'string') {
      return { name: 'Error', message: storable(typeof error === 'string' ? error : inspect(error)) };
    }
    const chain = [...effects, error];
    const keepsCause = cause !== undefined && !chain.includes(cause) && effects.length < MAX_CAUSES;
    return {
      name: typeof name === 'string' ? storable(name) : 'Error',
      message: storable(message),
      ...(typeof stack === 'string' && { stack: storable(stack) }),
      ...((typeof code === 'string' || typeof code === 'number') && { code: storable(String(code)) }),
      ...(keepsCause && { cause: storedError(cause, chain) }),
    };
  } catch {
    return { name: 'Error', message: 'The listener threw a value that cannot be read.' };
  }
}

// jsonb refuses NUL and lone surrogates, which would leave the job unsettled.
function storable(text: string): string {
  return text.slice(0, MAX_LENGTH).replace(/[\0\p{Surrogate}]/gu, '\ufffd');
}
