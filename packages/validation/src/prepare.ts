import { explainFailure } from './explain-failure.js';
import { PayloadValidationError } from './payload-validation-error.js';
import { createChecker } from './schema/checker.js';
import { type Outcome, type StandardSchema, toPayloadIssue } from './schema/standard-schema.js';
import { type Fit, fitToZod } from './schema/zod-fit.js';
import { isZod, isZod4 } from './schema/zod-schema.js';
import { InputCopier } from './snapshot/input-copier.js';
import { ReadMeter } from './snapshot/read-meter.js';
import { seal } from './snapshot/seal.js';
import { findUnfrozen } from './snapshot/unfrozen.js';

interface ValidationOptions {
  readonly async: boolean;
  readonly requireFrozen: boolean;
}

interface Prepare {
  (input: unknown): unknown;
  /** The last step alone, for a payload that was validated earlier and has come back from storage. */
  freeze(payload: unknown): unknown;
  /** Compares such a payload with the schema, if that is one of zod 4. */
  readonly fit: ((payload: unknown) => Fit) | undefined;
}

/** From input to payload in three steps: keep the caller's object out of harm's way, check, freeze. */
export function createPrepare(event: string, schema: StandardSchema, options: ValidationOptions): Prepare {
  const checker = createChecker(schema);

  function finish(outcome: Outcome): unknown {
    if (outcome.issues) throw new PayloadValidationError(event, Array.from(outcome.issues, toPayloadIssue));
    const payload = seal(outcome.value, checker.survey.layout);
    const unfrozen = options.requireFrozen && findUnfrozen(payload);
    if (unfrozen && unfrozen.length > 0) throw new PayloadValidationError(event, unfrozen);
    return payload;
  }

  function prepareSync(input: unknown): unknown {
    try {
      return finish(checker.check(checker.survey.touchesInput ? new InputCopier().copyInput(input) : input));
    } catch (error) {
      throw explainFailure(event, error);
    }
  }

  async function prepareAsync(input: unknown): Promise<unknown> {
    try {
      // Always a copy: the caller runs on, and may change its object while a check waits.
      const copy = new InputCopier(new ReadMeter()).copyInput(input);
      return finish(await checker.checkAsync(copy));
    } catch (error) {
      throw explainFailure(event, error);
    }
  }

  function freeze(payload: unknown): unknown {
    try {
      return seal(payload, 'foreign');
    } catch (error) {
      throw explainFailure(event, error);
    }
  }

  const fit = isZod(schema) && isZod4(schema) ? (payload: unknown): Fit => fitToZod(schema, payload) : undefined;
  return Object.assign(options.async ? prepareAsync : prepareSync, { freeze, fit });
}
