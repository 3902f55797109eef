import { TidingsError } from '@tidings/dispatcher';

/** An assertion of a recorder does not hold. The message shows what was dispatched. */
export class EventAssertionError extends TidingsError {
  override name = 'EventAssertionError';

  constructor(message: string) {
    super('TIDINGS_ASSERTION_FAILED', message);
  }
}
