import { requireBinding } from './bind/check-arguments.js';
import { checkWork } from './errors.js';

/**
 * Runs a test in a transaction that is always rolled back. Inside it, all use of the bound object goes to that
 * transaction, and the code's own transactions are savepoints that count as outermost: their listeners run.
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
