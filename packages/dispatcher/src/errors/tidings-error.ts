type Class = abstract new (...parameters: never[]) => object;

/** Like `instanceof`, for a thrown value, which may be a proxy that throws when it is looked at. */
export function isA(error: unknown, ...types: Class[]): boolean {
  try {
    return types.some((type) => error instanceof type);
  } catch {
    return false;
  }
}

/**
 * Makes `instanceof` accept each class's instances from another copy of Tidings, such as hot reload leaves behind. The
 * names are process-wide, so make them unique.
 */
export function shareAcrossCopies(classes: Record<string, Class>): void {
  for (const [name, type] of Object.entries(classes)) {
    const brand = Symbol.for(`tidings.${name}`);
    function hasInstance(this: unknown, value: unknown): boolean {
      return this === type ? brand in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
    }
    Object.defineProperty(type.prototype, brand, { value: true });
    Object.defineProperty(type, Symbol.hasInstance, { value: hasInstance });
  }
}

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
shareAcrossCopies({ TidingsError });
