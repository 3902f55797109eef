import { isThenable } from '@tidings/dispatcher/integration';
import { Attempt, currentAttempt, type Plan } from './attempt.js';
import type { Source } from './source.js';

const ASYNC_CALLBACK =
  'This driver is synchronous, and would commit at the first await of the callback. Give it a synchronous one, which uses dispatchSync.';

/** There is one connection, so a transaction is a savepoint of the one on the call stack, whatever the async context. */
const innermost = new WeakMap<Source, Attempt | undefined>();

/** Like `follow`, for a driver whose transaction has ended when its function returns. Nothing awaits the listeners. */
export function followSynchronously<Transaction, Result>(
  plan: Plan,
  begin: (callback: (transaction: Transaction) => Result) => Result,
  work: (transaction: Transaction) => Result,
): Result {
  const parent = innermost.get(plan.source);
  const isInParent = !parent || currentAttempt(plan.source.events)?.root === parent.root;
  const attempt = isInParent ? new Attempt({ ...plan, parent }) : parent.enter(() => new Attempt({ ...plan, parent }));
  innermost.set(plan.source, attempt);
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
    innermost.set(plan.source, parent);
    void attempt.end(outcome);
  }
}
