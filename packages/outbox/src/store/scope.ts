import { TidingsError, type UnitInfo } from '@tidings/dispatcher';
import { foreignContextAdvice } from '@tidings/dispatcher/integration';
import { type Connection, type QueryResult, resultOf } from '../database/database.js';
import type { NewJob } from '../queue/queue.js';

/** The open transaction that `outbox.transaction` hands to its callback. */
export interface Transaction {
  /** Runs SQL in the transaction, and rejects once that has ended. */
  query<Row = Record<string, unknown>>(text: string, values?: unknown[]): Promise<QueryResult<Row>>;
}

interface Held {
  readonly job: NewJob;
  readonly unit: UnitInfo;
}

const TRANSACTION_CONTROL =
  /^\s*(begin|start\s+transaction|commit|end|abort|rollback(?!\s+((work|transaction)\s+)?to\b))\b/i;

/** One callback of `transaction`, `join` or a bound transaction, and the jobs that wait for its end. */
export class Scope {
  readonly connection: Connection;
  open = true;
  /** A savepoint shares its parent's, since a unit between the two may yet reject. */
  readonly #held: Held[];
  #savepoints: Promise<unknown> | undefined;

  constructor(connection: Connection, parent?: Scope) {
    this.connection = connection;
    this.#held = parent ? parent.#held : [];
  }

  async query<Row>(text: string, values?: unknown[]): Promise<QueryResult<Row>> {
    if (!this.open) throw transactionEnded();
    return runStatement(this.connection, text, values);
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
    try {
      return await work();
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    for (let awaited: unknown; awaited !== this.#savepoints; await awaited) awaited = this.#savepoints;
    this.open = false;
  }
}

export async function runStatement<Row>(
  connection: Connection,
  text: string,
  values: unknown[] | undefined,
): Promise<QueryResult<Row>> {
  if (typeof text !== 'string' || (values !== undefined && !Array.isArray(values))) {
    throw new TypeError('query takes the SQL as a string, and its values as an array.');
  }
  if (TRANSACTION_CONTROL.test(text)) {
    throw new TypeError('query cannot begin or end a transaction. Use outbox.transaction, and throw to roll it back.');
  }
  return resultOf(await connection.query(text, values));
}

export function transactionEnded(): TidingsError {
  return new TidingsError(
    'TIDINGS_TRANSACTION_ENDED',
    `The transaction that this call belongs to has ended. Await the call inside the transaction. ${foreignContextAdvice}`,
  );
}
