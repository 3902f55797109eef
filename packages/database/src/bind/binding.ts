import { type Dispatcher, TidingsError } from '@tidings/dispatcher';
import { Ambient } from '@tidings/dispatcher/integration';
import { transactionEnded } from '../errors.js';
import { type Attempt, currentAttempt } from '../follow/attempt.js';
import { type Begin, enclosingAttempt, follow } from '../follow/follow.js';
import type { Source, SourceSql } from '../follow/source.js';
import { Turns } from '../follow/turns.js';
import { Engine } from '../outcome/engine.js';

/** What a binding needs to know of its library. A database and its transactions are both a `Handle`. */
export interface Library<Handle> {
  readonly query?: ((handle: Handle, text: string, values?: unknown[]) => ReturnType<SourceSql['inside']>) | undefined;
  /** Calls `work` in a transaction that nothing follows, and rolls back when it rejects. */
  transaction(db: Handle, work: (transaction: Handle) => Promise<never>): PromiseLike<unknown>;
}

/** How a bound object was made from another, as by Kysely's `withSchema`. */
interface Derivation<Handle> {
  readonly from: Binding<Handle>;
  /** Does the same to a transaction, if the library can. */
  readonly repeat: ((transaction: Handle) => Handle) | undefined;
}

/** The transaction of a `testTransaction`. */
interface Test<Handle> {
  readonly transaction: Handle;
  readonly owner: Binding<Handle>;
  readonly turns: Turns;
  open: boolean;
}

/** What a bound object shares with those that are derived from it. */
interface Shared<Handle> extends Source {
  readonly library: Library<Handle>;
  /** Made by the first `testTransaction`, so that other programs never look for one. */
  tests?: Ambient<Test<Handle>>;
}

/** The key of a bound object's `Binding`. All copies of Tidings share it, as a database outlives hot reloads. */
export const BINDING: unique symbol = Symbol.for('tidings.database.1');

export function bindingOf(db: unknown): Binding<unknown> | undefined {
  return (db as { [BINDING]?: Binding<unknown> } | undefined)?.[BINDING];
}

/** The state behind a bound object. It begins that object's transactions, and finds the open one. */
export class Binding<Handle> {
  private constructor(
    readonly source: Shared<Handle>,
    readonly db: Handle,
    private readonly derivation?: Derivation<Handle>,
  ) {}

  static of<Handle>(events: Dispatcher, db: Handle, library: Library<Handle>): Binding<Handle> {
    const { query } = library;
    const sql: SourceSql | undefined = query && {
      engine: new Engine(),
      inside: query,
      outside: (text, values) => query(db, text, values),
    };
    return new Binding({ events, sql, library }, db);
  }

  derive(db: Handle, repeat?: (transaction: Handle) => Handle): Binding<Handle> {
    return new Binding(this.source, db, { from: this, repeat });
  }

  /**
   * Follows a transaction that commits on its own. Under `testTransaction` it only counts as one.
   *
   * @param begin Gets the database or, under `testTransaction`, the transaction in which to make a savepoint.
   */
  async transaction<Result>(
    begin: (on: Handle, open: (transaction: Handle) => Attempt) => PromiseLike<Result>,
  ): Promise<Result> {
    const plan = { source: this.source, owner: this };
    const test = this.#test();
    if (!test) return follow(plan, (open) => begin(this.db, open));
    const around = enclosingAttempt(this.source);
    const on = around ? this.#viewOfAttempt(around) : this.#viewOf(test.transaction, test.owner);
    return follow(plan, (open) => begin(on, open), (around ?? test).turns);
  }

  /** Follows a savepoint. It belongs to `parent`'s transaction even if the calling code is in another. */
  async savepoint<Result>(parent: Attempt, begin: Begin<Result>): Promise<Result> {
    // After its end, some libraries would run this on a connection that the pool has given to someone else.
    if (!parent.isOpen) throw transactionEnded();
    const around = currentAttempt(this.source.events);
    if (around?.root !== parent.root) return parent.enter(() => this.savepoint(parent, begin));
    return follow({ source: this.source, owner: this, parent: around }, begin);
  }

  /** The innermost attempt on this database that the calling code is in. */
  attempt(): Attempt | undefined {
    let attempt = currentAttempt(this.source.events);
    while (attempt?.isOpen && attempt.plan.source !== this.source) attempt = attempt.outer;
    return attempt;
  }

  /** The open transaction, if there is one. */
  current(): Handle | undefined {
    const attempt = this.attempt();
    // With the database in its place, work that belongs to a failed transaction would be committed.
    if (attempt && !attempt.isOpen) throw transactionEnded();
    return attempt && this.#viewOfAttempt(attempt);
  }

  /** Under `testTransaction`, the transaction that takes the database's place. */
  standIn(): Handle | undefined {
    const test = this.#test();
    return test && this.#viewOf(test.transaction, test.owner);
  }

  async runTest<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    const { source } = this;
    if (source.tests?.get()?.open)
      throw new TypeError('testTransaction was called inside another on the same database.');
    source.tests ??= new Ambient('testTransaction');
    const { tests } = source;
    const undo = new Error('The test has ended.');
    let value: Result | undefined;
    const runAndUndo = async (transaction: Handle): Promise<never> => {
      const test = { transaction, owner: this, turns: new Turns(), open: true };
      try {
        value = await tests.run(test, async () => work());
      } finally {
        test.open = false;
      }
      throw undo;
    };
    try {
      await source.library.transaction(this.db, runAndUndo);
    } catch (error) {
      if (error !== undo) throw error;
    }
    return value as Result;
  }

  #test(): Test<Handle> | undefined {
    const test = this.source.tests?.get();
    if (test?.open !== false) return test;
    throw new TidingsError(
      'TIDINGS_TRANSACTION_ENDED',
      'The testTransaction that this call belongs to has ended. Await the call inside it, and events.drain() for listeners.',
    );
  }

  #viewOfAttempt({ transaction, plan }: Attempt): Handle {
    return this.#viewOf(transaction as Handle, plan.owner as Binding<Handle>);
  }

  /** A transaction that `owner` began, with the plugins and extensions of this binding's object. */
  #viewOf(transaction: Handle, owner: Binding<Handle>): Handle {
    if (!this.derivation || owner.#descendsFrom(this)) return transaction;
    const { from, repeat } = this.derivation;
    if (repeat) return repeat(from.#viewOf(transaction, owner));
    throw new TypeError(
      'The open transaction was begun on another object of this database, and lacks the extensions or parameters of this one. ' +
        'Begin it on this object, or use the one that began it.',
    );
  }

  #descendsFrom(ancestor: Binding<Handle>): boolean {
    if (this === ancestor) return true;
    return this.derivation ? this.derivation.from.#descendsFrom(ancestor) : false;
  }
}
