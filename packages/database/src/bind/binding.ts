import type { Dispatcher } from '@tidings/dispatcher';
import { testEndedEarly, transactionEnded } from '../errors.js';
import { type Attempt, currentAttempt, type Plan, refuseForeignTransaction } from '../follow/attempt.js';
import { type Begin, follow, type Open } from '../follow/follow.js';
import type { Source, SourceSql } from '../follow/source.js';
import { Engine } from '../outcome/engine.js';
import { TestTransactions } from './test-transactions.js';

/** What a binding needs to know of its library. A database and its transactions are both a `Handle`. */
export interface Library<Handle> extends Pick<SourceSql, 'checksSavepoints'>, Pick<Source, 'refusesEndedTransaction'> {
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

/** What a bound object shares with those that are derived from it. */
interface Shared<Handle> extends Source {
  readonly library: Library<Handle>;
  /** Made by the first `testTransaction`, so that other programs never look for one. */
  tests?: TestTransactions;
}

/** The key of a bound object's `Binding`. All copies of Tidings share it, as a database outlives hot reloads. */
export const BINDING: unique symbol = Symbol.for('tidings.database.1');

export function bindingOf(db: unknown): Binding<unknown> | undefined {
  return (db as { [BINDING]?: Binding<unknown> } | undefined)?.[BINDING];
}

const bindings = new WeakMap<object, WeakMap<Dispatcher, unknown>>();

/** The state behind a bound object. It begins that object's transactions, and finds the open one. */
export class Binding<Handle> {
  private constructor(
    readonly source: Shared<Handle>,
    readonly db: Handle,
    private readonly derivation?: Derivation<Handle>,
  ) {}

  /** An object that is bound twice has one binding, so that `currentTransaction` of either finds the other's. */
  static of<Handle extends object>(events: Dispatcher, db: Handle, library: Library<Handle>): Binding<Handle> {
    const byDispatcher = bindings.get(db) ?? new WeakMap<Dispatcher, unknown>();
    if (!byDispatcher.has(events)) bindings.set(db, byDispatcher.set(events, Binding.#create(events, db, library)));
    return byDispatcher.get(events) as Binding<Handle>;
  }

  static #create<Handle>(events: Dispatcher, db: Handle, library: Library<Handle>): Binding<Handle> {
    const { query, checksSavepoints, refusesEndedTransaction } = library;
    const sql: SourceSql | undefined = query && {
      engine: new Engine(),
      checksSavepoints,
      inside: query,
      outside: (text, values) => query(db, text, values),
    };
    return new Binding({ events, sql, refusesEndedTransaction, library }, db);
  }

  derive(db: Handle, repeat?: (transaction: Handle) => Handle): Binding<Handle> {
    return new Binding(this.source, db, { from: this, repeat });
  }

  /**
   * Follows a transaction that commits on its own. Under `testTransaction` it only counts as one.
   *
   * @param begin Gets the database or, under `testTransaction`, the transaction in which to make a savepoint.
   */
  transaction<Result>(begin: (on: Handle, open: Open) => PromiseLike<Result>): Promise<Result> {
    const plan = { source: this.source, owner: this };
    const { tests } = this.source;
    return tests ? this.#transactionUnder(tests, plan, begin) : follow(plan, (open) => begin(this.db, open));
  }

  /** Follows a savepoint. It belongs to `parent`'s transaction even if the calling code is in another. */
  async savepoint<Result>(parent: Attempt, begin: Begin<Result>): Promise<Result> {
    // After its end, some libraries would run this on a connection that the pool has given to someone else.
    if (!parent.isOpen) throw transactionEnded();
    const around = currentAttempt(this.source.events);
    if (around?.root !== parent.root) return parent.enter(() => this.savepoint(parent, begin));
    return follow({ source: this.source, owner: this, parent: around }, this.source.tests?.noting(begin) ?? begin);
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
    if (!attempt) refuseForeignTransaction(this.source.events);
    return attempt && this.#viewOf(attempt.transaction, attempt.plan.owner);
  }

  /** Under `testTransaction`, the transaction that takes the database's place. */
  standIn(): Handle | undefined {
    const test = this.source.tests?.current();
    return test && this.#viewOf(test.transaction, test.owner);
  }

  runTest<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    this.source.tests ??= new TestTransactions();
    const { tests, library } = this.source;
    return tests.run(
      this,
      (callback) => library.transaction(this.db, callback),
      async (transaction) => {
        const result = await work();
        await this.#requireOpen(transaction);
        return result;
      },
    );
  }

  /** A test whose transaction was committed has left its rows behind. One that is doomed fails the check, and has not. */
  async #requireOpen(transaction: unknown): Promise<void> {
    const { sql } = this.source;
    const standing = await sql?.engine.check((text) => sql.inside(transaction as never, text)).catch(() => undefined);
    if (standing?.open === false) throw testEndedEarly();
  }

  async #transactionUnder<Result>(
    tests: TestTransactions,
    plan: Plan,
    begin: (on: Handle, open: Open) => PromiseLike<Result>,
  ): Promise<Result> {
    const level = tests.innermost();
    const on = level ? this.#viewOf(level.transaction, level.owner) : this.db;
    return follow(
      plan,
      tests.noting((open) => begin(on, open)),
      level?.turns,
    );
  }

  /** A transaction that `owner` began, with the plugins and extensions of this binding's object. */
  #viewOf(transaction: unknown, owner: object | undefined): Handle {
    if (!this.derivation || (owner as Binding<Handle>).#descendsFrom(this)) return transaction as Handle;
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
