import { inspect } from 'node:util';

/** What is kept of the error that ended a job's last attempt. */
export interface StoredError {
  /** `'Error'` if what was thrown had no name. */
  readonly name: string;
  /** Cut off after 10,000 characters, as each of these is. */
  readonly message: string;
  readonly stack?: string;
}

const MAX_LENGTH = 10_000;

export function storedError(error: unknown): StoredError {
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
