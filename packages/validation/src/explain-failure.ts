import { quote, TidingsError } from '@tidings/dispatcher';
import { PayloadValidationError } from './payload-validation-error.js';
import { UnexpectedPromise } from './schema/checker.js';
import { NestingError } from './snapshot/copier.js';

// Neither zod 3 nor the JavaScript engines give these failures a class or a code of their own.
const ZOD_MET_A_PROMISE =
  /^(Encountered Promise|Async\w* \w+ encountered) during synchronous parse|^Synchronous parse enc/;
const STACK_OVERFLOW = /^(Maximum call stack size exceeded|too much recursion)/;

/** Gives the error for the caller. One that the user's own transform or check threw stays as it is. */
export function explainFailure(event: string, error: unknown): unknown {
  if (error instanceof NestingError) return new PayloadValidationError(event, [{ path: [], message: error.message }]);
  if (error instanceof UnexpectedPromise || says(error, ZOD_MET_A_PROMISE)) {
    return new TidingsError(
      'TIDINGS_ASYNC_SCHEMA',
      `The schema of ${quote(event)} has an asynchronous check or transform. Pass { async: true } to validatedEvent.`,
      { cause: error },
    );
  }
  if (says(error, STACK_OVERFLOW)) {
    const message = 'Circular, too deep or too large for the schema, which ran out of stack';
    return new PayloadValidationError(event, [{ path: [], message }], { cause: error });
  }
  return error;
}

function says(error: unknown, words: RegExp): boolean {
  return error instanceof Error && words.test(error.message);
}
