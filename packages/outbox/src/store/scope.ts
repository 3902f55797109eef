import { TidingsError, type UnitInfo } from '@tidings/dispatcher';
import { abortable, attemptSignal, foreignContextAdvice } from '@tidings/dispatcher/integration';
import { type Connection, type QueryResult, resultOf } from '../database/database.js';
import { checkStatement } from '../database/statement-guard.js';
import type { NewJob } from '../queue/insert.js';

/** The open transaction that `outbox.transaction` hands to its callback. */
export interface Transaction {
  /** Runs SQL in the transaction, and rejects once that has ended. */
  query<Row = Record<string, unknown>>(text: string, values?: unknown[]): Promise<QueryResult<Row>>;
}

interface Held {
  readonly job: NewJob;
  readonly unit: UnitInfo;
}

const RAW_ROLLBACK =
  'ROLLBACK TO cannot take back the durable events that were dispatched since that savepoint. Use a nested outbox.transaction, and throw to roll it back.';

/** One callback of `transaction`, `join` or a bound transaction, and the jobs that wait for its end. */
export class Scope {
  readonly connection: Connection & { readonly own?: Connection; readonly isClosing?: boolean };
  open = true;
  /** A savepoint shares its parent's, since a unit between the two may yet reject. */
  readonly #held: Held[];
  /** How many jobs were held when each savepoint was made by a statement of the application's. */
  readonly #rawSavepoints = new Map<string, number>();
  #savepoints: Promise<unknown> | undefined;

  constructor(connection: Scope['connection'], parent?: Scope) {
    this.connection = connection;
    this.#held = parent ? parent.#held : [];
  }

  async query<Row>(text: string, values?: unknown[]): Promise<QueryResult<Row>> {
    if (!this.open) throw transactionEnded();
    for (const { name, isRollback } of checkStatement(text, values, 'in a transaction')) {
      if (!isRollback) this.#rawSavepoints.set(name, this.#held.length);
      else if (this.#held.length > (this.#rawSavepoints.get(name) ?? Infinity)) throw new TypeError(RAW_ROLLBACK);
    }
    return resultOf(await this.connection.query(text, values));
  }

  /** For the outbox's own statements. */
  get own(): Connection {
    return this.connection.own ?? this.connection;
  }

  hold(jobs: readonly NewJob[], unit: UnitInfo): void {
    for (const job of jobs) this.#held.push({ job, unit });
  }

  takeSurvivors(): NewJob[] {
    return this.#held.splice(0).flatMap(({ job, unit }) => (unit.rolledBack ? [] : [job]));
  }

  /** Savepoints are a stack: side by side, rolling back one would undo the other's writes. */
  inTurn<Result>(savepoint: () => Promise<Result>): Promise<Result> {
    const result = Promise.resolve(this.#savepoints).then(savepoint);
    // A promise of its own for the caller, so that a failure nobody awaits is not taken as handled.
    this.#savepoints = result.catch(() => {});
    return result.then();
  }

  /** Calls `work`, and stays open until it and every savepoint that it began have ended. */
  async run<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    // A listener that has timed out gives up its transaction, which must not commit beside its next attempt.
    const timeout = attemptSignal();
    try {
      return await (timeout ? abortable((async () => work())(), timeout) : work());
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    for (let awaited: unknown; awaited !== this.#savepoints; await awaited) awaited = this.#savepoints;
    this.open = false;
  }
}

export function transactionEnded(): TidingsError {
  return new TidingsError(
    'TIDINGS_TRANSACTION_ENDED',
    `The transaction that this call belongs to has ended, perhaps as its listener timed out. Otherwise, await the call inside the transaction. ${foreignContextAdvice}`,
  );
}
