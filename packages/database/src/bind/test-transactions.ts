import { TidingsError } from '@tidings/dispatcher';
import { Ambient } from '@tidings/dispatcher/integration';
import type { Attempt } from '../follow/attempt.js';
import type { Begin } from '../follow/follow.js';
import { Turns } from '../follow/turns.js';

/** An open transaction or savepoint, in which the next savepoint can be made. */
export interface Level {
  readonly transaction: unknown;
  /** The binding that began it. */
  readonly owner: object | undefined;
  readonly turns: Turns;
}

interface Position {
  readonly test: Level & { open: boolean };
  /** The savepoints around the running code, innermost first. Unlike units, they stay around a deferred listener. */
  readonly savepoints: readonly { attempt?: Attempt }[];
}

/** The calls of `testTransaction` on one database. */
export class TestTransactions {
  readonly #position = new Ambient<Position>('testTransaction');

  /** @param begin Calls back in a transaction that nothing follows, and rolls that back when the callback rejects. */
  async run<Result>(
    owner: object,
    begin: (callback: (transaction: unknown) => Promise<never>) => PromiseLike<unknown>,
    work: (transaction: unknown) => Result | PromiseLike<Result>,
  ): Promise<Result> {
    if (this.#position.get()?.test.open)
      throw new TypeError('testTransaction was called inside another on the same database.');
    const undo = new Error('The test has ended.');
    let value: Result | undefined;
    try {
      await begin(async (transaction) => {
        const test = { transaction, owner, turns: new Turns(), open: true };
        try {
          value = await this.#position.run({ test, savepoints: [] }, async () => work(transaction));
        } finally {
          test.open = false;
        }
        throw undo;
      });
    } catch (error) {
      if (error !== undo) throw error;
    }
    return value as Result;
  }

  /** The transaction of the test that the calling code belongs to. */
  current(): Level | undefined {
    const test = this.#position.get()?.test;
    if (test?.open !== false) return test;
    throw new TidingsError(
      'TIDINGS_TRANSACTION_ENDED',
      'The testTransaction that this call belongs to has ended. Await the call inside it, and events.drain() for listeners.',
    );
  }

  /** The same, or the innermost open savepoint in it. */
  innermost(): Level | undefined {
    const attempt = this.#position.get()?.savepoints.find((savepoint) => savepoint.attempt?.isOpen)?.attempt;
    return attempt ?? this.current();
  }

  /** Has `innermost` find the savepoint that `begin` makes. */
  noting<Result>(begin: Begin<Result>): Begin<Result> {
    const position = this.#position.get();
    if (!position) return begin;
    const savepoint: { attempt?: Attempt } = {};
    return (open) =>
      this.#position.run({ ...position, savepoints: [savepoint, ...position.savepoints] }, () =>
        begin((transaction) => {
          savepoint.attempt = open(transaction);
          return savepoint.attempt;
        }),
      );
  }
}
