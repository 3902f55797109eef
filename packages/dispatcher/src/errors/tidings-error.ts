/** The base of the errors that Tidings raises. Branch on `code`: it is stable, and the message is not. */
export class TidingsError extends Error {
  override name = 'TidingsError';
  /** Such as `'TIDINGS_CYCLE'`. */
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
