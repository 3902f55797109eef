import { type Dispatcher, TidingsError, type UnitInfo } from '@tidings/dispatcher';
import { type Database, explainAborted, type Joinable, type QueryResult } from '../database/database.js';
import { isPool } from '../database/server.js';
import type { Queue } from '../queue/queue.js';
import type { Gate } from '../runtime/gate.js';
import { BoundTransactions } from './bound-transactions.js';
import { runStatement, Scope, type Transaction, transactionEnded } from './scope.js';

export type Work<Result> = (transaction: Transaction) => Result | PromiseLike<Result>;

/** Ties database transactions to units of work. Each has a unit of its own, by which the code inside finds it. */
export class Transactions {
  readonly bound: BoundTransactions;
  readonly #events: Dispatcher;
  readonly #database: Database;
  readonly #queue: Queue;
  readonly #gate: Gate;
  readonly #scopes = new WeakMap<UnitInfo, Scope>();

  constructor(events: Dispatcher, database: Database, queue: Queue, gate: Gate) {
    this.#events = events;
    this.#database = database;
    this.#queue = queue;
    this.#gate = gate;
    this.bound = new BoundTransactions(this.#scopes, queue, gate);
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
    return this.#current()?.query(text, values) ?? this.#gate.admit(() => runStatement(this.#database, text, values));
  }

  async transaction<Result>(work: Work<Result>): Promise<Result> {
    checkWork('transaction', work);
    const joining = this.bound.join(this.#events.surroundings().unit);
    if (joining) await joining;
    const parent = this.#current();
    if (parent) return parent.inTurn(() => this.#events.unitOfWork(() => this.#savepoint(parent, work)));
    const commit = (): Promise<Result> => {
      const unit = this.#unit();
      return this.#database.transaction((connection) => this.#runAndWrite(unit, new Scope(connection), work));
    };
    // No unit around it can take a real COMMIT back, so none may drop its bookings either.
    return this.#gate.admit(() => this.#events.unitOfWork(commit, { independent: true }));
  }

  async join<Result>(connection: Joinable, work: Work<Result>): Promise<Result> {
    checkJoinable(connection);
    checkWork('join', work);
    if (!this.#events.surroundings().unit) {
      throw new TidingsError(
        'TIDINGS_NO_UNIT',
        'join was called outside a unit of work. Bind the database with tidings/database, or put a unit around the transaction: events.unitOfWork(() => db.transaction((tx) => outbox.join(...))).',
      );
    }
    return this.#gate.admit(() =>
      this.#events.unitOfWork(() => this.#runAndWrite(this.#unit(), new Scope(connection), work, true)),
    );
  }

  async #runAndWrite<Result>(unit: UnitInfo, scope: Scope, work: Work<Result>, joined = false): Promise<Result> {
    const result = await this.#run(unit, scope, work);
    const jobs = scope.takeSurvivors();
    // Some libraries take a COMMIT that turned into a rollback for a success. Any statement shows that it would.
    if (joined && jobs.length === 0) await scope.connection.query('SELECT 1').then(undefined, explainAborted);
    await this.#queue.add(jobs, scope.connection).catch(explainAborted);
    return result;
  }

  async #savepoint<Result>(parent: Scope, work: Work<Result>): Promise<Result> {
    const { connection } = parent;
    // One name serves every depth: PostgreSQL takes the latest.
    await connection.query('SAVEPOINT tidings');
    try {
      const result = await this.#run(this.#unit(), new Scope(connection, parent), work);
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
