import { requireBinding } from './bind/check-arguments.js';
import { checkWork } from './errors.js';

/**
 * Runs a test in a transaction that is always rolled back. Inside it, all use of the bound object goes to that
 * transaction, and the code's own transactions are savepoints that count as outermost: their listeners run.
 *
 * - It follows the async context, so start a server under test inside it.
 * - Await `events.drain()` inside it if background listeners use the database. After its end they fail.
 * - Durable deliveries are rolled back too, and never run.
 * - Whatever has a connection of its own is not rolled back: a client from `connect`, a TypeORM query runner, Drizzle's
 *   `$client`, the outbox's own `query` and `transaction`, and a prepared statement or knex builder made before the
 *   test.
 * - It is all one real transaction. A failed statement outside a savepoint dooms the rest of the test. Isolation levels
 *   and deferred constraints have no effect. A write on `db` inside a transaction is rolled back with that transaction.
 * - A raw `COMMIT` fails the test.
 *
 * @example
 * it('sends a receipt', () => testTransaction(db, async () => {
 *   await placeOrder(order);
 *   expect(mailer.sent).toHaveLength(1);
 * }));
 */
export async function testTransaction<Result>(db: object, work: () => Result | PromiseLike<Result>): Promise<Result> {
  const binding = requireBinding('testTransaction', db);
  checkWork(work);
  return binding.runTest(work);
}
