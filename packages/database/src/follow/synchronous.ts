import { isThenable } from '@tidings/dispatcher/integration';
import { Attempt, currentAttempt, type Plan } from './attempt.js';

const ASYNC_CALLBACK =
  'This driver is synchronous, and would commit at the first await of the callback. Give it a synchronous one, which uses dispatchSync.';

/** Like `follow`, for a driver whose transaction has ended when its function returns. Nothing awaits the listeners. */
export function followSynchronously<Transaction, Result>(
  plan: Plan,
  begin: (callback: (transaction: Transaction) => Result) => Result,
  work: (transaction: Transaction) => Result,
): Result {
  const { events } = plan.source;
  const outer = currentAttempt(events);
  const unit = events.beginUnit({ independent: !plan.parent });
  let attempt: Attempt | undefined;
  let outcome: 'committed' | 'rolledBack' = 'rolledBack';
  try {
    const result = begin((transaction) => {
      attempt = unit.run(() => new Attempt(plan, transaction, outer));
      const value = attempt.enter(() => work(transaction));
      if (isThenable(value)) throw new TypeError(ASYNC_CALLBACK);
      return value;
    });
    outcome = 'committed';
    return result;
  } finally {
    void attempt?.end(outcome);
    void unit.end(outcome);
  }
}
