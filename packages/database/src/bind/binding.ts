import type { Dispatcher } from '@tidings/dispatcher';
import { lacksExtensions, testEndedEarly, transactionEnded } from '../errors.js';
import { type Attempt, currentAttempt, type Plan, refuseForeignTransaction } from '../follow/attempt.js';
import { type Begin, follow, type Open } from '../follow/follow.js';
import type { Source, SourceSql } from '../follow/source.js';
import { Engine } from '../outcome/engine.js';
import { BINDING } from './binding-key.js';
import { type Level, TestTransactions } from './test-transactions.js';

/**
 * The options of every binding.
 *
 * With every binding:
 * - Deferred listeners run after the connection is released, so they may begin transactions on a pool of one.
 * - Savepoints that start side by side take turns, and their transaction ends only after them.
 * - A library's hooks before the COMMIT, such as TypeORM's `beforeTransactionCommit`, are a part of the unit. If a hook
 *   fails after the COMMIT, the `'afterCommit'` listeners run and the caller gets the hook's error.
 * - If the connection is lost during COMMIT and PostgreSQL says that it committed, the caller gets the result. If it
 *   did not, that is a rollback with the connection's error. After a restart or failover the outcome is unknown.
 */
export interface BindOptions {
  /**
   * Sends each query on the bound object, and on what was taken from it, to the transaction that is open around the
   * calling code. A transaction inside another is then a savepoint. The unbound original stays outside.
   *
   * Leave it off beside typeorm-transactional or nestjs-cls, whose "requires new" it would turn into a savepoint.
   *
   * Such a savepoint has the outer transaction's isolation level and time limit. If it rolls back after other queries
   * have run beside it, which it may have undone too, the outer one fails with `TIDINGS_COMMIT_ROLLED_BACK`. A query
   * that starts after the commit runs on its own, and the outbox's own statements never join.
   *
   * These cannot join either, here and under `testTransaction`:
   * - A query builder, prepared statement or Prisma promise made before a savepoint. Make it for each use.
   * - `event.dataSource` or `event.connection` in a TypeORM subscriber. Use `event.manager`.
   * - An active record class, if the original was initialised after binding. Initialise `db`, or call
   *   `useDataSource(db)`.
   * - A client that a Prisma extension captured before binding. Bind first, then call `$extends`.
   * - An arrow function in a subclass of `PrismaClient` or `Kysely`. Make it a method.
   * - A lazy TypeORM relation of an entity that was loaded before. Load the entity inside.
   */
  readonly ambient?: boolean | undefined;
}

/** What a binding needs to know of its library. A database and its transactions are both a `Handle`. */
export interface Library<Handle> extends Pick<SourceSql, 'checksSavepoints'>, Pick<Source, 'refusesEndedTransaction'> {
  readonly query?: ((handle: Handle, text: string, values?: unknown[]) => ReturnType<SourceSql['inside']>) | undefined;
  /** Calls `work` in a transaction that nothing follows, and rolls back when it rejects. */
  transaction(db: Handle, work: (transaction: Handle) => Promise<never>): PromiseLike<unknown>;
  /** Gives a transaction that another object of the database began the plugins or extensions of `db`. */
  adapt?(transaction: Handle, db: Handle): Handle;
  /** Whether `adapt` gives a whole transaction object, which `currentTransaction` may hand out. */
  readonly adaptsFully?: boolean;
}

/** Calls the library's transaction function on the database, or on the transaction in which to make a savepoint. */
export type BeginOn<Handle, Result> = (on: Handle, open: Open) => PromiseLike<Result>;

/** What the bound objects of one database share. */
interface Shared<Handle> extends Source {
  readonly library: Library<Handle>;
  /** Made by the first `testTransaction`, so that other programs never look for one. */
  tests?: TestTransactions;
}

export function bindingOf(db: unknown): Binding<unknown> | undefined {
  return (db as { [BINDING]?: Binding<unknown> } | undefined)?.[BINDING];
}

const sources = new WeakMap<object, WeakMap<Dispatcher, unknown>>();

/** The state behind a bound object. It begins that object's transactions, and finds the open one. */
export class Binding<Handle> {
  /** By transaction, since `adapt` may be slow. */
  #adapted: WeakMap<object, Handle> | undefined;

  private constructor(
    readonly source: Shared<Handle>,
    readonly db: Handle,
    readonly isAmbient: boolean,
    /** The binding whose object this one's was made from, as by Kysely's `withSchema`. */
    private readonly origin?: Binding<Handle>,
  ) {}

  /** The bindings of one object share their transactions, so that `currentTransaction` of either finds the other's. */
  static of<Handle extends object>(
    events: Dispatcher,
    db: Handle,
    { ambient = false }: BindOptions,
    library: Library<Handle>,
  ): Binding<Handle> {
    const byDispatcher = sources.get(db) ?? new WeakMap<Dispatcher, unknown>();
    if (!byDispatcher.has(events)) sources.set(db, byDispatcher.set(events, sourceOf(events, db, library)));
    return new Binding(byDispatcher.get(events) as Shared<Handle>, db, ambient);
  }

  /** For an object that was made from this one's. */
  derive(db: Handle): Binding<Handle> {
    return new Binding(this.source, db, this.isAmbient, this);
  }

  /** For an object that this one's was made from before it was bound. */
  ancestor(db: Handle): Binding<Handle> {
    return new Binding(this.source, db, this.isAmbient);
  }

  /** Where a query on the bound object goes, if not to the database: to the ambient transaction, or else to a test's. */
  route(): Handle | undefined {
    const attempt = this.isAmbient ? this.#openAttempt() : undefined;
    if (attempt) attempt.ambientQueries++;
    const level = attempt ?? this.source.tests?.current();
    return level && this.#viewOf(level);
  }

  /** The same, or else the database. */
  readonly destination = (): Handle => this.route() ?? this.db;

  /** What `currentTransaction` gives, if that is not the bound object. */
  current(): Handle | undefined {
    const attempt = this.#openAttempt();
    if (!attempt) return undefined;
    if (!this.origin || (attempt.owner as Binding<Handle>).#descendsFrom(this)) return attempt.transaction as Handle;
    if (this.source.library.adaptsFully) return this.#viewOf(attempt);
    if (this.isAmbient) return undefined;
    throw lacksExtensions();
  }

  /**
   * Follows a call of the bound object's transaction function. Under `testTransaction` that makes a savepoint which
   * counts as a transaction, and inside an ambient transaction a plain savepoint.
   */
  transaction<Result>(begin: BeginOn<Handle, Result>): Promise<Result> {
    const around = this.isAmbient ? this.attempt() : undefined;
    if (around) return this.savepoint(around, begin);
    const plan = { source: this.source, owner: this };
    const { tests } = this.source;
    return tests ? this.#transactionUnder(tests, plan, begin) : follow(plan, (open) => begin(this.db, open));
  }

  /**
   * Follows a savepoint. It belongs to `parent`'s transaction even if the calling code is in another. If that code is
   * in a savepoint of the same transaction, the new one is made in there, as savepoints are a stack.
   */
  async savepoint<Result>(parent: Attempt, begin: BeginOn<Handle, Result>): Promise<Result> {
    // After its end, some libraries would run this on a connection that the pool has given to someone else.
    if (!parent.isOpen) throw transactionEnded();
    const { source } = this;
    const outer = currentAttempt(source.events);
    const within = (around: Attempt): Promise<Result> => {
      const beginHere: Begin<Result> = (open) => begin(this.#viewOf(around), open);
      return follow({ source, owner: this, parent: around, outer }, source.tests?.noting(beginHere) ?? beginHere);
    };
    return outer?.root === parent.root ? within(outer) : parent.enter(() => within(parent));
  }

  /** The innermost attempt on this database that the calling code is in, or one on another that has ended. */
  attempt(): Attempt | undefined {
    let attempt = currentAttempt(this.source.events);
    while (attempt?.isOpen && attempt.plan.source !== this.source) attempt = attempt.outer;
    return attempt;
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

  #openAttempt(): Attempt | undefined {
    const attempt = this.attempt();
    // With the database in its place, work that belongs to a failed transaction would be committed.
    if (attempt && !attempt.isOpen) throw transactionEnded();
    if (!attempt) refuseForeignTransaction(this.source.events);
    return attempt;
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
    begin: BeginOn<Handle, Result>,
  ): Promise<Result> {
    const level = tests.innermost();
    const on = level ? this.#viewOf(level) : this.db;
    return follow(
      plan,
      tests.noting((open) => begin(on, open)),
      level?.turns,
    );
  }

  /** The level's transaction, with the plugins and extensions of this binding's object and no others. */
  #viewOf({ transaction, owner }: Level): Handle {
    const { adapt } = this.source.library;
    if (!adapt || (owner as Binding<Handle>).db === this.db) return transaction as Handle;
    this.#adapted ??= new WeakMap();
    const key = transaction as object;
    if (!this.#adapted.has(key)) this.#adapted.set(key, adapt(transaction as Handle, this.db));
    return this.#adapted.get(key) as Handle;
  }

  #descendsFrom(ancestor: Binding<Handle>): boolean {
    if (this.db === ancestor.db) return true;
    return this.origin ? this.origin.#descendsFrom(ancestor) : false;
  }
}

function sourceOf<Handle>(events: Dispatcher, db: Handle, library: Library<Handle>): Shared<Handle> {
  const { query, checksSavepoints, refusesEndedTransaction } = library;
  const sql: SourceSql | undefined = query && {
    engine: new Engine(),
    checksSavepoints,
    inside: query,
    outside: (text, values) => query(db, text, values),
  };
  return { events, sql, refusesEndedTransaction, library };
}
