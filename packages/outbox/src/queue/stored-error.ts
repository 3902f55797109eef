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

/** A job's `output` column. pg-boss wraps in `value` what it writes itself, when a heartbeat stops. */
export interface Output extends Partial<StoredError> {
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

export function outputOf(error: unknown, isUtf8: boolean): Output {
  const stored = storedError(error);
  return isUtf8 ? stored : { ...JSON.parse(toAscii(JSON.stringify(mapTexts(stored, escapeName)))), escaped: true };
}

export function errorIn(output: Output | null): StoredError | undefined {
  if (!output) return undefined;
  if (output.value) return WORKER_LOST;
  return mapTexts(output as StoredError, (text) => (output.escaped && unescapeName(text)) || text);
}

function mapTexts({ name, message, stack }: StoredError, map: (text: string) => string): StoredError {
  return { name: map(name), message: map(message), ...(stack !== undefined && { stack: map(stack) }) };
}

function storedError(error: unknown): StoredError {
  try {
    const { name, message, stack } = Object(error);
    if (typeof message !== 'string') {
      return { name: 'Error', message: storable(typeof error === 'string' ? error : inspect(error)) };
    }
    return {
      name: typeof name === 'string' ? storable(name) : 'Error',
      message: storable(message),
      ...(typeof stack === 'string' && { stack: storable(stack) }),
    };
  } catch {
    return { name: 'Error', message: 'The listener threw a value that cannot be read.' };
  }
}

// jsonb refuses NUL and lone surrogates, which would leave the job unsettled.
function storable(text: string): string {
  return text.slice(0, MAX_LENGTH).replace(/[\0\p{Surrogate}]/gu, '\ufffd');
}
