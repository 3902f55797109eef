import { queryKysely } from '@tidings/database/sql';
import type { Joinable } from '../database/database.js';
import { refuseArgument } from './refuse-argument.js';

/** The part of Kysely's `Transaction` that is needed. */
interface KyselyTransaction {
  readonly isTransaction: true;
  withoutPlugins(): { executeQuery(query: never): Promise<{ rows: unknown[]; numAffectedRows?: bigint }> };
}

/**
 * Adapts a Kysely transaction on PostgreSQL for `outbox.join`, and refuses the database object. It imports no ORM, and
 * is tested with Kysely 0.28. For a savepoint, call `outbox.transaction` inside `join`.
 *
 * @example
 * await events.unitOfWork(() => db.transaction().execute((tx) => outbox.join(fromKysely(tx), () => placeOrder(tx))));
 */
export function fromKysely(tx: KyselyTransaction): Joinable {
  const isKysely = typeof tx?.withoutPlugins === 'function';
  if (!isKysely || !tx.isTransaction) refuseArgument('Kysely', isKysely, 'db.transaction().execute((tx) => ...)');
  return { query: (text, values) => queryKysely(tx, text, values) };
}
