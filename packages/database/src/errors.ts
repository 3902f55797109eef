import { TidingsError } from '@tidings/dispatcher';
import { foreignContextAdvice } from '@tidings/dispatcher/integration';

export function checkWork(work: unknown): void {
  if (typeof work !== 'function') throw new TypeError('The work of a transaction must be a function.');
}

export function transactionEnded(): TidingsError {
  return new TidingsError(
    'TIDINGS_TRANSACTION_ENDED',
    `The transaction that this call belongs to has ended. Await the call inside the transaction, and keep no builder or prepared statement from it. If you do both, its listener may have timed out. ${foreignContextAdvice}`,
  );
}

export function lacksExtensions(): TypeError {
  return new TypeError(
    'The open transaction was begun on another object of this database, and lacks the extensions or parameters of this one. ' +
      'Begin it on this object, use the one that began it, or bind with { ambient: true }.',
  );
}

export function commitRolledBack(cause: unknown): TidingsError {
  return new TidingsError(
    'TIDINGS_COMMIT_ROLLED_BACK',
    'The transaction was rolled back, as a statement in it had failed. Let that error through, or run the statement in a nested transaction.',
    { cause },
  );
}

export function queriedBesideSavepoint(): TidingsError {
  return new TidingsError(
    'TIDINGS_COMMIT_ROLLED_BACK',
    'The transaction was rolled back, as a transaction inside it failed while other queries ran beside that one, and may have undone those too. Await the inner transaction before you query again.',
  );
}

export const LOST_IN_COMMIT = 'The connection was lost during COMMIT. Look for the data before you try again.';

export const ENDED_EARLY =
  'It had ended before its callback did: by a COMMIT or ROLLBACK statement or, on MySQL, by DDL or by a deadlock whose ' +
  'error was caught. End a transaction only by returning or throwing.';

export function testEndedEarly(): TidingsError {
  return new TidingsError(
    'TIDINGS_TRANSACTION_ENDED',
    "The transaction of testTransaction was ended by a COMMIT or ROLLBACK statement or, on MySQL, by DDL, so the test's rows may have been kept. Use the library's transaction function.",
  );
}

/** @param why A sentence or two. */
export function commitUnknown(why: string, options?: ErrorOptions): TidingsError {
  return new TidingsError(
    'TIDINGS_COMMIT_UNKNOWN',
    `It is not known whether the transaction was committed, so neither its afterCommit nor its afterRollback listeners ran. ${why}`,
    options,
  );
}
