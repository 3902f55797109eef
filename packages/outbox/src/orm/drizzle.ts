import type { Answer, Joinable } from '../database/database.js';
import { refuseArgument } from './refuse-argument.js';

/** The part of Drizzle's `PgTransaction` that is needed. */
interface DrizzleTransaction {
  readonly _: { readonly session: DrizzleSession };
  rollback(): unknown;
  setTransaction(config: never): unknown;
}

interface DrizzleSession {
  prepareQuery(
    query: { sql: string; params: unknown[] },
    fields: undefined,
    name: undefined,
    rowsAsArrays: boolean,
  ): { execute(): Promise<unknown> };
}

/**
 * Adapts a Drizzle transaction on PostgreSQL for `outbox.join`.
 *
 * @example
 * await events.unitOfWork(() => db.transaction((tx) => outbox.join(fromDrizzle(tx), () => placeOrder(tx))));
 */
export function fromDrizzle(tx: DrizzleTransaction): Joinable {
  // The session takes finished SQL. `tx.execute` would need Drizzle's `sql` tag, and so an import of it.
  const session = tx?._?.session;
  const isDrizzle = typeof session?.prepareQuery === 'function';
  if (!isDrizzle || typeof tx.setTransaction !== 'function') {
    refuseArgument('Drizzle', isDrizzle && !('rollback' in tx), 'db.transaction((tx) => ...) on PostgreSQL');
  }
  return {
    async query(text: string, values: unknown[] = []): Promise<Answer> {
      const statement = session.prepareQuery({ sql: text, params: values }, undefined, undefined, false);
      const result = (await statement.execute().catch(throwDriverError)) as Answer | (unknown[] & { count: number });
      // The driver's own result: postgres.js gives the rows, the others an object that holds them.
      return Array.isArray(result) ? { rows: [...result], rowCount: result.count } : result;
    },
  };
}

/** Drizzle's wrapper hides the error's code, and its message would put the values, whole payloads, in the logs. */
function throwDriverError(error: unknown): never {
  throw error instanceof Error && 'params' in error && error.cause ? error.cause : error;
}
