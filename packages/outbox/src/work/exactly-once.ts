import { type StoredDelivery, TidingsError } from '@tidings/dispatcher';
import { abortable } from '@tidings/dispatcher/integration';
import type { Queues } from '../queue/queues.js';
import { beginRecord, completeRecord } from '../queue/records.js';
import type { Transactions } from '../store/transactions.js';
import type { Lease } from './lease.js';

type Run = Parameters<NonNullable<StoredDelivery['runOnce']>>;

/** Runs listeners in a transaction with the record of their job. */
export class ExactlyOnce {
  readonly #queues: Queues;
  readonly #transactions: Transactions;

  constructor(queues: Queues, transactions: Transactions) {
    this.#queues = queues;
    this.#transactions = transactions;
  }

  async run(lease: Lease, ...[call, begin]: Run): Promise<void> {
    lease.signal.throwIfAborted();
    let hasEnded = false;
    const work = (): Promise<void> => {
      hasEnded = false;
      const working = this.#work(lease, () => abortable(call(), lease.signal)).then(() => {
        hasEnded = true;
      });
      // For a function that does not await it, which is told of that below.
      working.catch(() => {});
      return working;
    };
    await (begin ? begin(work) : this.#transactions.transaction(work));
    if (!hasEnded) throw misuse('await its work, return the promise of the transaction and let its error through');
  }

  async #work(lease: Lease, call: () => Promise<void>): Promise<void> {
    const transaction = await this.#transactions.currentConnection();
    if (!transaction) throw misuse("begin its transaction on a bound database that is the outbox's");
    if (!(await beginRecord(this.#queues, transaction, lease.claim))) return;
    // Another attempt may have done the job, and its record been pruned. Asked outside the transaction, whose view may be old.
    await lease.confirm();
    await call();
    if (!(await this.#transactions.currentConnection())) throw misuse('await its work');
    await completeRecord(this.#queues, transaction, lease.claim);
  }
}

function misuse(duty: string): TidingsError {
  return new TidingsError(
    'TIDINGS_NO_TRANSACTION',
    `The function in exactlyOnce has to ${duty}: (work) => db.transaction(work).`,
  );
}
