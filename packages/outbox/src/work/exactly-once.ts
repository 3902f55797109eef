import { type StoredDelivery, TidingsError } from '@tidings/dispatcher';
import { abortable } from '@tidings/dispatcher/integration';
import type { Claim } from '../queue/boss.js';
import type { Queues } from '../queue/queues.js';
import { beginRecord, completeRecord } from '../queue/records.js';
import type { Transactions } from '../store/transactions.js';

type Run = Parameters<NonNullable<StoredDelivery['runOnce']>>;

/** Runs listeners in a transaction with the record of their job. */
export class ExactlyOnce {
  readonly #queues: Queues;
  readonly #transactions: Transactions;
  readonly #waiting: (() => void)[] = [];
  /** One connection of the pool is left over. If all were taken, listeners that ask for a second would wait for ever. */
  #free: number;

  constructor(queues: Queues, transactions: Transactions) {
    this.#queues = queues;
    this.#transactions = transactions;
    this.#free = Math.max(1, queues.database.connections - 1);
  }

  async run(claim: Claim, signal: AbortSignal, ...[call, begin]: Run): Promise<void> {
    if (--this.#free < 0) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      signal.throwIfAborted();
      let hasEnded = false;
      const work = (): Promise<void> => {
        hasEnded = false;
        const working = this.#work(claim, () => abortable(call(), signal)).then(() => {
          hasEnded = true;
        });
        // For a function that does not await it, which is told of that below.
        working.catch(() => {});
        return working;
      };
      await (begin ? begin(work) : this.#transactions.transaction(work));
      if (!hasEnded) throw misuse('await its work, return the promise of the transaction and let its error through');
    } finally {
      this.#free++;
      this.#waiting.shift()?.();
    }
  }

  async #work(claim: Claim, call: () => Promise<void>): Promise<void> {
    const transaction = await this.#transactions.currentConnection();
    if (!transaction) throw misuse("begin its transaction on a bound database that is the outbox's");
    if (!(await beginRecord(this.#queues, transaction, claim))) return;
    await call();
    if (!(await this.#transactions.currentConnection())) throw misuse('await its work');
    await completeRecord(this.#queues, transaction, claim);
  }
}

function misuse(duty: string): TidingsError {
  return new TidingsError(
    'TIDINGS_NO_TRANSACTION',
    `The function in exactlyOnce has to ${duty}: (work) => db.transaction(work).`,
  );
}
