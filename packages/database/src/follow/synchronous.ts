import { isThenable } from '@tidings/dispatcher/integration';
import { Attempt, type Plan } from './attempt.js';

const ASYNC_CALLBACK =
  'This driver is synchronous, and would commit at the first await of the callback. Give it a synchronous one, which uses dispatchSync.';

/** Like `follow`, for a driver whose transaction has ended when its function returns. Nothing awaits the listeners. */
export function followSynchronously<Transaction, Result>(
  plan: Plan,
  begin: (callback: (transaction: Transaction) => Result) => Result,
  work: (transaction: Transaction) => Result,
): Result {
  const attempt = new Attempt(plan);
  let outcome: 'committed' | 'rolledBack' = 'rolledBack';
  try {
    const result = begin((transaction) => {
      const value = attempt.start(transaction).enter(() => work(transaction));
      if (isThenable(value)) throw new TypeError(ASYNC_CALLBACK);
      return value;
    });
    outcome = 'committed';
    return result;
  } finally {
    void attempt.end(outcome);
  }
}
