import { quote } from '../errors/quote.js';
import { TidingsError } from '../errors/tidings-error.js';
import { catchRejection } from '../runtime/thenable.js';

/** One listener's failure. */
export interface Failure {
  readonly listener: string;
  readonly error: unknown;
}

/** Where a failure happened. `listener` is `'prepare'` or `'interceptor'` when the fault was theirs. */
export interface FailureSite {
  readonly event: string;
  readonly listener: string;
}

/** Gets each failure that has no caller left to tell. */
export type ErrorHandler = (error: unknown, site: FailureSite) => unknown;

/** The failures of one dispatch under the `'collect'` policy. */
export class DispatchError extends AggregateError {
  override name = 'DispatchError';
  /** Stable, unlike the message. */
  readonly code = 'TIDINGS_DISPATCH_FAILED';
  /** The event's name. */
  readonly event: string;
  /** In running order. */
  readonly failures: readonly Failure[];

  constructor(event: string, failures: readonly Failure[]) {
    const names = failures.map(({ listener }) => quote(listener)).join(', ');
    super(
      failures.map(({ error }) => error),
      `Listeners of ${quote(event)} failed: ${names}. See this error's failures.`,
    );
    this.event = event;
    this.failures = failures;
  }
}

/** `dispatchSync` met something that it would have to wait for. */
export class AsyncListenerError extends TidingsError {
  override name = 'AsyncListenerError';
  /** The event's name. */
  readonly event: string;
  /** `undefined` when it was the event's `prepare`. */
  readonly listener: string | undefined;

  constructor(event: string, listener?: string);
  /** @internal */
  constructor(event: string, listener: string, durable: true);
  constructor(event: string, listener?: string, durable = false) {
    super(
      'TIDINGS_ASYNC_LISTENER',
      `${listener ? `Listener ${quote(listener)}` : 'The prepare function'} of ${quote(event)} ` +
        `${durable ? 'has to be stored' : 'returned a promise'}, which dispatchSync cannot wait for. ` +
        `Use dispatch${listener && !durable ? ", or give the listener delivery: 'background'" : ''}.`,
    );
    this.event = event;
    this.listener = listener;
  }
}

/** More deliveries are waiting than `maxDeferred`, or a stream's `limit`, allows. */
export class BacklogError extends TidingsError {
  override name = 'BacklogError';

  constructor(message: string) {
    super('TIDINGS_BACKLOG', message);
  }
}

/** Passes a failure to `onError`. It never throws. */
export type Report = (error: unknown, event: string, listener: string) => void;

function log(error: unknown, { event, listener }: FailureSite): void {
  // With the names in the first argument, a `%` in them would be read as a format.
  console.error('%s', `Listener ${quote(listener)} of ${quote(event)} failed:`, error);
}

export function reportingTo(onError: ErrorHandler = log): Report {
  return (error, event, listener) => {
    const logBoth = (handlerError: unknown): void => {
      log(error, { event, listener });
      console.error('So did onError:', handlerError);
    };
    try {
      catchRejection(onError(error, { event, listener }), logBoth);
    } catch (handlerError) {
      logBoth(handlerError);
    }
  };
}
