import type { Outcome, StandardSchema } from './standard-schema.js';
import { OPAQUE, type Survey } from './survey.js';
import { isZod, isZod4, type Zod4Schema, type ZodResult, type ZodSchema } from './zod-schema.js';
import { surveyZod } from './zod-survey.js';

/** The code that zod generates for an object trips over a transform's promise, with an error that explains nothing. */
const WATCH_FOR_PROMISES = { jitless: true };

/** Runs one schema, in the way that suits its library. */
interface Checker {
  readonly survey: Survey;
  check(input: unknown): Outcome;
  checkAsync(input: unknown): Outcome | Promise<Outcome>;
}

/** Thrown by `check` when the schema needs `checkAsync`. */
export class UnexpectedPromise extends Error {
  override message = 'The schema cannot answer synchronously.';
}

export function createChecker(schema: StandardSchema): Checker {
  if (!isZod(schema)) return standardChecker(schema);
  return isZod4(schema) ? new Zod4Checker(schema) : zod3Checker(schema);
}

function standardChecker(schema: StandardSchema): Checker {
  const standard = schema['~standard'];
  return {
    survey: OPAQUE,
    check(input: unknown): Outcome {
      const outcome = standard.validate(input);
      if (!('then' in outcome)) return outcome;
      // The caller is told of the missing option. Whatever this abandoned run ends in must not crash the process.
      outcome.then(undefined, () => {});
      throw new UnexpectedPromise();
    },
    checkAsync: (input) => standard.validate(input),
  };
}

// zod's Standard Schema entry starts over when anything throws or waits, so it would run transforms twice.
function zod3Checker(schema: ZodSchema): Checker {
  return {
    survey: OPAQUE,
    check: (input) => toOutcome(schema.safeParse(input)),
    checkAsync: (input) => schema.safeParseAsync(input).then(toOutcome),
  };
}

class Zod4Checker implements Checker {
  readonly #schema: Zod4Schema;
  #survey: Survey | undefined;

  constructor(schema: Zod4Schema) {
    this.#schema = schema;
  }

  // Not at definition: a getter in a shape may refer to a schema that is declared further down.
  get survey(): Survey {
    this.#survey ??= surveyZod(this.#schema);
    return this.#survey;
  }

  check(input: unknown): Outcome {
    const { awaits, callsBack } = this.survey;
    if (awaits) throw new UnexpectedPromise();
    return toOutcome(this.#schema.safeParse(input, callsBack ? WATCH_FOR_PROMISES : undefined));
  }

  checkAsync(input: unknown): Promise<Outcome> {
    return this.#schema.safeParseAsync(input).then(toOutcome);
  }
}

function toOutcome(result: ZodResult): Outcome {
  return result.success ? { value: result.data } : { issues: result.error.issues };
}
