import { checkOptions, type Dispatcher, type OptionRule } from '@tidings/dispatcher';
import { Ambient, captureFrame, checkDispatcher, isThenable, optionRules } from '@tidings/dispatcher/integration';
import { checkWork } from './errors.js';
import { currentAttempt } from './follow/attempt.js';
import { Closing } from './follow/closing.js';
import { follow, type Open } from './follow/follow.js';
import type { SourceSql } from './follow/source.js';
import { Engine } from './outcome/engine.js';
import { ASSIGNED_ID } from './outcome/postgres.js';
import { type Answer, answerOf } from './sql/query.js';

/** The options of `transactional`. */
export interface TransactionalOptions<Transaction> {
  /**
   * What the library makes of a transaction inside another. The default is `'separate'`: one that commits on its own.
   * A `'savepoint'` belongs to the innermost `transactional` around the call. With the wrong value, listeners run before the real commit or are held back.
   */
  readonly nested?: 'separate' | 'savepoint' | undefined;
  /**
   * Runs SQL in a transaction, with `$1`, `$2` and so on standing for the values. With it the database is asked for the
   * outcome, and the outbox stores its jobs in the transaction. Without it, the library's word decides the outcome.
   */
  readonly query?:
    | ((
        transaction: Transaction,
        text: string,
        values: unknown[],
      ) => PromiseLike<{ rows: unknown[]; rowCount?: number | null }>)
    | undefined;
}

const RULES: Record<keyof TransactionalOptions<unknown>, OptionRule> = {
  nested: ["one of 'separate', 'savepoint'", (value) => value === 'separate' || value === 'savepoint'],
  query: optionRules.aFunction,
};

/** The calls around the running code. A callback that does not find its own has lost its async context. */
const calls = new Ambient<readonly { settled: boolean }[]>('transactional');

/**
 * Makes the transactions of any library units of work. `begin` has the library call `work` in a transaction, once for
 * each attempt, and resolves when that has committed.
 *
 * If the library tries again after a conflict, only the attempt that committed runs its `'afterCommit'` and other
 * deferred listeners. The others run their `'afterRollback'` listeners, once all attempts are over.
 *
 * What the library dispatches after `work`, from a closing flush or a commit hook, is a part of the unit.
 *
 * @example
 * const inTransaction = transactional<Tx>(events, (work) => library.transaction(work, { retries: 3 }));
 * await inTransaction((tx) => placeOrder(tx));
 */
export function transactional<Transaction = unknown>(
  events: Dispatcher,
  begin: (work: (transaction: Transaction) => Promise<unknown>) => PromiseLike<unknown>,
  options: TransactionalOptions<Transaction> = {},
): <Result>(work: (transaction: Transaction) => Result | PromiseLike<Result>) => Promise<Result> {
  checkDispatcher('transactional', events);
  if (typeof begin !== 'function') {
    throw new TypeError(
      'transactional takes a function that begins a transaction, like (work) => db.transaction(work).',
    );
  }
  checkOptions('transactional', options, RULES);
  const source = { events, sql: options.query && sqlThrough(options.query, begin) };

  return async <Result>(work: (transaction: Transaction) => Result | PromiseLike<Result>): Promise<Result> => {
    checkWork(work);
    const around = currentAttempt(events);
    const parent = options.nested === 'savepoint' && !around?.owner ? around : undefined;
    const { unit } = events.surroundings();
    const restore = captureFrame();
    const call = { settled: false };
    // Not every library passes on what the callback returns.
    let returned: { value: Result } | undefined;
    let closing: Closing | undefined;
    // Ending it as committed hands its deliveries to the attempt, whose outcome decides.
    const endClosing = (): void => void closing?.end('committed');

    const attempt = async (open: Open, transaction: Transaction): Promise<Result> => {
      // A pool of callbacks may have lost the caller's context. If not, what `begin` has added to it stays.
      if (!calls.get()?.includes(call)) return restore(() => calls.run([call], () => attempt(open, transaction)));
      endClosing();
      closing = undefined;
      const where = events.surroundings().unit === unit ? undefined : 'here';
      const opened = open(transaction, where);
      returned = undefined;
      returned = { value: await opened.run(() => startQueries(work(transaction))) };
      if (!where) closing = Closing.after(opened);
      return returned.value;
    };
    const callLibrary = async (open: Open): Promise<unknown> => {
      try {
        return await begin((transaction) => attempt(open, transaction));
      } finally {
        endClosing();
      }
    };
    const callsAround = calls.get()?.filter(({ settled }) => !settled) ?? [];
    const result = await follow({ source, parent }, (open) =>
      events.withUnit(
        () => closing?.unit,
        () => calls.run([call, ...callsAround], () => callLibrary(open)),
      ),
    ).finally(() => {
      call.settled = true;
    });
    return returned ? returned.value : (result as Result);
  };
}

/** postgres.js runs an array of lazy queries that its callback returns, but would not look for one in our promise. */
function startQueries<Result>(result: Result | PromiseLike<Result>): Result | PromiseLike<Result> {
  return Array.isArray(result) && result.some(isThenable) ? (Promise.all(result) as Promise<Result>) : result;
}

function sqlThrough<Transaction>(
  query: NonNullable<TransactionalOptions<Transaction>['query']>,
  begin: (work: (transaction: Transaction) => Promise<unknown>) => PromiseLike<unknown>,
): SourceSql {
  const inside: SourceSql['inside'] = async (transaction, text, values = []) =>
    answerOf(await query(transaction, text, values));
  return {
    // The library's first write may come after the check, in a closing flush.
    engine: new Engine(ASSIGNED_ID),
    checksSavepoints: true,
    inside,
    async outside(text, values) {
      let answer: Answer | undefined;
      try {
        await begin(async (transaction) => {
          answer = await inside(transaction as never, text, values);
          throw new Error('This transaction has only asked a question. It is rolled back so that no commit hook runs.');
        });
      } catch (error) {
        if (!answer) throw error;
      }
      return answer ?? answerOf({});
    },
  };
}
