import { explainFailure } from './explain-failure.js';
import { PayloadValidationError } from './payload-validation-error.js';
import { createChecker } from './schema/checker.js';
import { type Outcome, type StandardSchema, toPayloadIssue } from './schema/standard-schema.js';
import { Copier } from './snapshot/copier.js';
import { meterReads } from './snapshot/meter-reads.js';
import { seal } from './snapshot/seal.js';

interface Prepare {
  (input: unknown): unknown;
  /** The last step alone, for a payload that was validated earlier and has come back from storage. */
  freeze(payload: unknown): unknown;
}

/** From input to payload in three steps: keep the caller's object out of harm's way, check, freeze. */
export function createPrepare(event: string, schema: StandardSchema, isAsync: boolean): Prepare {
  const checker = createChecker(schema);

  function finish(outcome: Outcome): unknown {
    if (outcome.issues) throw new PayloadValidationError(event, Array.from(outcome.issues, toPayloadIssue));
    return seal(outcome.value, checker.survey.layout);
  }

  function prepareSync(input: unknown): unknown {
    try {
      return finish(checker.check(checker.survey.touchesInput ? new Copier('mutable').copy(input) : input));
    } catch (error) {
      throw explainFailure(event, error);
    }
  }

  async function prepareAsync(input: unknown): Promise<unknown> {
    try {
      // Always a copy: the caller runs on, and may change its object while a check waits.
      const copier = new Copier('mutable');
      const copy = copier.copy(input);
      if (copier.metCycle) meterReads(copier.copies());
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

  return Object.assign(isAsync ? prepareAsync : prepareSync, { freeze });
}
