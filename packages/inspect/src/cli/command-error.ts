import { TidingsError } from '@tidings/dispatcher';

/** The command cannot do what it was asked. Its message is all that the user sees. */
export class CommandError extends TidingsError {
  override name = 'CommandError';

  constructor(message: string) {
    super('TIDINGS_COMMAND', message);
  }
}
