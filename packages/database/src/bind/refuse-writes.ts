import { transactionEnded } from '../errors.js';

/**
 * Drizzle and Kysely let a transaction write after its rollback, on a connection that is back in the pool. A listener
 * that has timed out would go on to do that.
 */
export function refuseWrites(transaction: object, methods: readonly string[]): void {
  const value = (): never => {
    throw transactionEnded();
  };
  for (const method of methods)
    if (method in transaction) Object.defineProperty(transaction, method, { value, configurable: true });
}
