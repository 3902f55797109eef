import { requireBinding } from './bind/check-arguments.js';
import { checkWork } from './errors.js';

/**
 * Runs a test in a transaction that is always rolled back. Inside it, all use of the bound object goes to that
 * transaction, and the code's own transactions are savepoints that count as outermost: their listeners run.
 *
 * - It follows the async context, so start a server under test inside it.
 * - Await `events.drain()` inside it if background listeners use the database. After its end they fail.
 * - Durable deliveries are rolled back too, and never run.
 * - What cannot join an ambient transaction is not rolled back, such as a client from `connect` or a builder made before
 *   the test. Nor are the outbox's own `query` and `transaction`.
 * - It is all one real transaction. A failed statement outside a savepoint dooms the rest of the test. Isolation levels
 *   and deferred constraints have no effect.
 * - Without `ambient`, it cannot show a write that escapes: one on `db` inside a transaction is rolled back with that.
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
