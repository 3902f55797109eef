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

const INCURABLE = Symbol.for('tidings.incurable');

/** Marks the error of a mistake that only a change of code can cure. A listener that fails with it is not retried. */
export function incurable<Failure extends Error>(error: Failure): Failure {
  return Object.defineProperty(error, INCURABLE, { value: true });
}

/** Whether the error, or one of its causes, has that mark. */
export function isIncurable(error: unknown): boolean {
  const chain = new Set([error]);
  try {
    for (const link of chain) {
      if (INCURABLE in Object(link)) return true;
      if (link instanceof Error) chain.add(link.cause);
    }
  } catch {
    // A proxy may throw when it is looked at.
  }
  return false;
}
