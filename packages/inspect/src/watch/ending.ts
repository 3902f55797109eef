import { types } from 'node:util';
import type { Outcome } from '@tidings/dispatcher';

/** What is kept of a thrown value. Its other properties and its cause are left out, as they often hold the payload. */
export interface ErrorSummary {
  /** The error's name or, for what is no `Error`, its `typeof`. */
  readonly type: string;
  /** Cut off after 4,000 characters, as each of these is. */
  readonly message: string;
  /** The error's `code`, if that is a string or a number. */
  readonly code?: string;
  readonly stack?: string;
}

/** An outcome as plain data. */
export interface Ending {
  /** `'stored'` is a durable delivery that was handed to the outbox. */
  readonly outcome: Outcome['status'];
  /** Why a listener was skipped or dropped. */
  readonly reason?: Extract<Outcome, { reason: string }>['reason'];
  /** The listener that ended the dispatch before this one's turn. */
  readonly by?: string;
  readonly error?: ErrorSummary;
}

const MAX_TEXT = 4000;

function shorten(text: string): string {
  // Copied, since a slice keeps the whole of its source alive.
  return text.length > MAX_TEXT ? [...text.slice(0, MAX_TEXT), '…'].join('') : text;
}

function summarise(thrown: unknown): ErrorSummary {
  const type = thrown === null ? 'null' : typeof thrown;
  if (Object(thrown) !== thrown) return { type, message: shorten(String(thrown)) };
  try {
    if (types.isNativeError(thrown) || thrown instanceof Error) {
      const { name, message, code, stack } = thrown as Error & { code?: unknown };
      return {
        type: shorten(String(name === 'Error' ? thrown.constructor?.name || name : name)),
        message: typeof message === 'string' ? shorten(message) : '',
        ...((typeof code === 'string' || typeof code === 'number') && { code: shorten(String(code)) }),
        ...(typeof stack === 'string' && { stack: shorten(stack) }),
      };
    }
  } catch {
    // A getter or a proxy threw. The failure is still worth recording.
  }
  return { type, message: 'The thrown value is not a readable Error.' };
}

export function endingOf(outcome: Outcome): Ending {
  return {
    outcome: outcome.status,
    ...('reason' in outcome && { reason: outcome.reason }),
    ...('by' in outcome && { by: outcome.by.name }),
    ...(outcome.status === 'failed' && { error: summarise(outcome.error) }),
  };
}
