import { TidingsError } from '@tidings/dispatcher';

/** An assertion does not hold. The message shows what was dispatched. Its `code` is `TIDINGS_ASSERTION_FAILED`. */
export class EventAssertionError extends TidingsError {
  /** Spelt out, so that it survives a minifier. */
  override name = 'EventAssertionError';

  /** Takes the finished message, with its listing of events. */
  constructor(message: string) {
    super('TIDINGS_ASSERTION_FAILED', message);
  }
}
