import { quote, TidingsError } from '@tidings/dispatcher';

/** The command cannot do what it was asked. Its message is all that the user sees. */
export class CommandError extends TidingsError {
  override name = 'CommandError';

  constructor(message: string) {
    super('TIDINGS_COMMAND', message);
  }
}

/** Somebody else's message, as one line that a terminal will not act on. */
export function oneLine(text: string): string {
  return text
    .trim()
    .split(/\s*\n\s*/)
    .join(' ')
    .replace(/[^ -~]/gu, (character) => quote(character).slice(1, -1));
}
