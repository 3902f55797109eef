import type { BoundTransaction, TransactionId } from '@tidings/database/sql';
import type { UnitInfo } from '@tidings/dispatcher';
import { explainAborted } from '../database/database.js';
import { insertJobs, insertJobsIfOpen, type NewJob } from '../queue/insert.js';
import type { Queues } from '../queue/queues.js';
import type { OpenCalls } from '../runtime/open-calls.js';
import { Scope } from './scope.js';

/** Takes part in the transactions of a bound database, from the first time that the outbox is needed in each. */
export class BoundTransactions {
  readonly #scopes: WeakMap<UnitInfo, Scope>;
  readonly #queues: Queues;
  readonly #calls: OpenCalls;
  /** For each bound database, whether it is the outbox's. */
  readonly #isOurs = new WeakMap<object, boolean>();

  constructor(scopes: WeakMap<UnitInfo, Scope>, queues: Queues, calls: OpenCalls) {
    this.#scopes = scopes;
    this.#queues = queues;
    this.#calls = calls;
  }

  /** The unit of the bound transaction around `unit`, unless a scope is nearer. */
  unjoined(unit: UnitInfo | undefined): UnitInfo | undefined {
    if (!unit || this.#scopes.has(unit)) return undefined;
    return unit.transaction?.database ? unit : this.unjoined(unit.parent);
  }

  isOnAnotherDatabase(unit: UnitInfo | undefined): boolean {
    const database = this.unjoined(unit)?.transaction?.database;
    return database !== undefined && this.#isOurs.get(database) === false;
  }

  /** Gives the bound transaction around `inner` a scope, if it is on our database. Returns a promise if it has to ask. */
  join(inner: UnitInfo | undefined): Promise<void> | undefined {
    const unit = this.unjoined(inner);
    const transaction = unit?.transaction;
    const database = transaction?.database;
    if (!unit || !transaction || !database) return undefined;
    const isOurs = this.#isOurs.get(database);
    if (isOurs) this.#scopes.set(unit, this.#enlist(transaction as BoundTransaction));
    if (isOurs !== undefined) return undefined;
    return this.#queues.isOn(transaction).then((answer) => {
      this.#isOurs.set(database, answer);
      return this.join(unit);
    });
  }

  #enlist(transaction: BoundTransaction): Scope {
    const scope = new Scope(transaction);
    const leave = this.#calls.begin();
    let unwritten: NewJob[] = [];
    const writeInPlaceOfCheck = async (): Promise<TransactionId | undefined> => {
      await scope.close();
      const jobs = scope.takeSurvivors();
      const id = await insertJobsIfOpen(this.#queues, jobs, transaction).catch(explainAborted);
      if (!id) unwritten = jobs;
      return id;
    };
    const beforeCommit = async (): Promise<TransactionId | undefined> => {
      await scope.close();
      return insertJobs(this.#queues, [...unwritten, ...scope.takeSurvivors()], transaction).catch(explainAborted);
    };
    const afterEnd = (): void => {
      scope.open = false;
      leave();
    };
    if (!transaction.enlist({ writeInPlaceOfCheck, beforeCommit, afterEnd })) afterEnd();
    return scope;
  }
}
