import { checkPostgres, commitUnknown, ENDED_EARLY } from '@tidings/database/sql';
import { type Dispatcher, TidingsError, type TransactionInfo, type UnitInfo } from '@tidings/dispatcher';
import { incurable } from '@tidings/dispatcher/integration';
import {
  type Connection,
  explainAborted,
  type Joinable,
  type OwnTransaction,
  type QueryResult,
  resultOf,
} from '../database/database.js';
import { isPool } from '../database/pg.js';
import { checkStatement } from '../database/statement-guard.js';
import { insertJobs } from '../queue/insert.js';
import type { Queues } from '../queue/queues.js';
import type { OpenCalls } from '../runtime/open-calls.js';
import { BoundTransactions } from './bound-transactions.js';
import { Scope, type Transaction, transactionEnded } from './scope.js';

export type Work<Result> = (transaction: Transaction) => Result | PromiseLike<Result>;

/** Marks the unit of `outbox.transaction` for `currentTransaction`. Nothing else can take part in it. */
const OWN_TRANSACTION: TransactionInfo = {
  database: undefined,
  query: () => Promise.reject(new TypeError('Use outbox.query in outbox.transaction.')),
  enlist: () => false,
};

/** Ties database transactions to units of work. Each has a unit of its own, by which the code inside finds it. */
export class Transactions {
  readonly bound: BoundTransactions;
  readonly #events: Dispatcher;
  readonly #queues: Queues;
  readonly #calls: OpenCalls;
  readonly #scopes = new WeakMap<UnitInfo, Scope>();

  constructor(events: Dispatcher, queues: Queues, calls: OpenCalls) {
    this.#events = events;
    this.#queues = queues;
    this.#calls = calls;
    this.bound = new BoundTransactions(this.#scopes, queues, calls);
  }

  scopeOf(unit: UnitInfo | undefined): Scope | undefined {
    return unit && (this.#scopes.get(unit) ?? this.scopeOf(unit.parent));
  }

  get callerIsInside(): boolean {
    return this.scopeOf(this.#events.surroundings().unit)?.open === true;
  }

  async query<Row>(text: string, values?: unknown[]): Promise<QueryResult<Row>> {
    const joining = this.bound.join(this.#events.surroundings().unit);
    if (joining) await joining;
    const scope = this.#current();
    if (scope) return scope.query(text, values);
    checkStatement(text, values, 'on its own');
    return this.#calls.run(async () => resultOf(await this.#queues.database.query(text, values)));
  }

  /** For the outbox's own statements in the transaction around the calling code, if that is on its database. */
  async currentConnection(): Promise<Connection | undefined> {
    await this.bound.join(this.#events.surroundings().unit);
    return this.#current()?.own;
  }

  async transaction<Result>(work: Work<Result>): Promise<Result> {
    checkWork('transaction', work);
    const joining = this.bound.join(this.#events.surroundings().unit);
    if (joining) await joining;
    const parent = this.#current();
    if (parent) return parent.inTurn(() => this.#events.unitOfWork(() => this.#savepoint(parent, work)));
    return this.#calls.run(() => this.#runOwn(work));
  }

  async join<Result>(connection: Joinable, work: Work<Result>): Promise<Result> {
    checkJoinable(connection);
    checkWork('join', work);
    if (!this.#events.surroundings().unit) {
      throw incurable(
        new TidingsError(
          'TIDINGS_NO_UNIT',
          'join was called outside a unit of work. Bind the database with tidings/database, or put a unit around the transaction: events.unitOfWork(() => db.transaction((tx) => outbox.join(...))).',
        ),
      );
    }
    return this.#calls.run(() => this.#events.unitOfWork(() => this.#runJoined(connection, work)));
  }

  async #runOwn<Result>(work: Work<Result>): Promise<Result> {
    // No unit around it can take a real COMMIT back, so none may drop its deferred deliveries either.
    const unit = this.#events.beginUnit({ independent: true, transaction: OWN_TRANSACTION });
    let begun: OwnTransaction | undefined;
    const inTransaction = async (transaction: OwnTransaction): Promise<Result> => {
      begun = transaction;
      const scope = new Scope(transaction);
      const result = await this.#run(unit.info, scope, work);
      transaction.id = await insertJobs(this.#queues, scope.takeSurvivors(), scope.own).catch(explainAborted);
      return result;
    };
    let result: Result;
    try {
      result = await unit.run(() => this.#queues.database.transaction(inTransaction));
    } catch (error) {
      await unit.end(begun?.isOutcomeUnknown ? 'unknown' : 'rolledBack');
      throw error;
    }
    await unit.end('committed');
    return result;
  }

  async #runJoined<Result>(connection: Joinable, work: Work<Result>): Promise<Result> {
    const scope = new Scope(connection);
    const result = await this.#run(this.#unit(), scope, work);
    const jobs = scope.takeSurvivors();
    const query = async (text: string): Promise<QueryResult<unknown>> => resultOf(await connection.query(text));
    // Some libraries take a COMMIT that turned into a rollback for a success. Any statement shows that it would.
    if (jobs.length === 0) await query('SELECT 1').catch(explainAborted);
    // After a ROLLBACK on the connection itself, the jobs would be committed on their own.
    else if (!(await checkPostgres(query).catch(explainAborted)).open) throw commitUnknown(ENDED_EARLY);
    await insertJobs(this.#queues, jobs, connection).catch(explainAborted);
    return result;
  }

  async #savepoint<Result>(parent: Scope, work: Work<Result>): Promise<Result> {
    const connection = parent.own;
    // One name serves every depth: PostgreSQL takes the latest.
    await connection.query('SAVEPOINT tidings');
    try {
      const result = await this.#run(this.#unit(), new Scope(parent.connection, parent), work);
      await connection.query('RELEASE SAVEPOINT tidings').then(undefined, explainAborted);
      return result;
    } catch (error) {
      try {
        await connection.query('ROLLBACK TO SAVEPOINT tidings');
        await connection.query('RELEASE SAVEPOINT tidings');
      } catch {
        // Then the whole transaction is lost, and its commit will say so. The first error tells more.
      }
      throw error;
    }
  }

  #run<Result>(unit: UnitInfo, scope: Scope, work: Work<Result>): Promise<Result> {
    this.#scopes.set(unit, scope);
    return scope.run(() => work({ query: (text, values) => scope.query(text, values) }));
  }

  #unit(): UnitInfo {
    return this.#events.surroundings().unit as UnitInfo;
  }

  #current(): Scope | undefined {
    const { unit } = this.#events.surroundings();
    const scope = this.scopeOf(unit);
    if (scope && (!scope.open || unit?.rolledBack)) throw transactionEnded();
    return scope;
  }
}

function checkWork(method: string, work: unknown): void {
  if (typeof work !== 'function') throw new TypeError(`The work of ${method} must be a function.`);
}

function checkJoinable(connection: Joinable): void {
  if (isPool(connection)) {
    throw new TypeError('join got a Pool, whose queries run outside your transaction. Pass the client that began it.');
  }
  if (typeof connection?.query !== 'function') {
    throw new TypeError(
      "join takes an object with query(text, values). Wrap an ORM's transaction in fromDrizzle, fromKysely or fromPrisma.",
    );
  }
}
