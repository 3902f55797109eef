import { queryDrizzle } from '@tidings/database/sql';
import type { Joinable } from '../database/database.js';
import { refuseArgument } from './refuse-argument.js';

/** The part of Drizzle's `PgTransaction` that is needed. */
interface DrizzleTransaction {
  execute(query: never): PromiseLike<unknown>;
  rollback(): unknown;
  setTransaction(config: never): unknown;
}

/**
 * Adapts a Drizzle transaction on PostgreSQL for `outbox.join`, and refuses the database object. It imports no ORM, and
 * is tested with Drizzle 0.45 and 1.0, on pg and on postgres.js.
 *
 * For a savepoint, write `events.unitOfWork(() => tx.transaction(work))`. On postgres.js use no other kind: that driver
 * fails the whole transaction for a statement that failed in a savepoint which is not Drizzle's own.
 *
 * @example
 * await events.unitOfWork(() => db.transaction((tx) => outbox.join(fromDrizzle(tx), () => placeOrder(tx))));
 */
export function fromDrizzle(tx: DrizzleTransaction): Joinable {
  const isDrizzle = typeof tx?.execute === 'function' && 'selectDistinct' in tx;
  if (!isDrizzle || typeof tx.setTransaction !== 'function') {
    refuseArgument('Drizzle', isDrizzle && !('rollback' in tx), 'db.transaction((tx) => ...) on PostgreSQL');
  }
  return { query: (text, values) => queryDrizzle(tx, text, values) };
}
