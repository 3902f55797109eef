import {
  checkOut,
  checkPostgres,
  commitUnknown,
  ENDED_EARLY,
  isConnectionLoss,
  LOST_IN_COMMIT,
  statusOf,
  type TransactionId,
} from '@tidings/database/sql';
import { isTimeLimit, withinLimit } from '../runtime/time-limit.js';
import {
  type Answer,
  CALL_LIMIT_MS,
  type Connection,
  explainAborted,
  notCommitted,
  type OwnTransaction,
  resultOf,
} from './database.js';
import { type PoolClient, queryOwn } from './pg.js';
import type { SharedPool } from './shared-pool.js';

/** BEGIN and ROLLBACK have no work to wait for. */
const CONTROL_MS = 10_000;

/** One transaction on a client of the pool. */
export class ServerTransaction implements OwnTransaction {
  readonly own: Connection = { query: (text, values) => this.#limited(text, values, CALL_LIMIT_MS) };
  id: TransactionId | undefined;
  isOutcomeUnknown = false;
  readonly #shared: SharedPool;
  #client!: PoolClient;
  /** What broke the connection. pg would tell the next statement only that the client is not queryable. */
  #breakage: unknown;

  constructor(shared: SharedPool) {
    this.#shared = shared;
  }

  query(text: string, values?: unknown[]): Promise<Answer> {
    return this.#breakage ? Promise.reject(this.#breakage) : this.#client.query(text, values);
  }

  async run<Result>(work: (transaction: OwnTransaction) => Promise<Result>): Promise<Result> {
    let result: Result;
    let lostInCommit: unknown;
    this.#client = await checkOut(this.#shared.pool, this.#break);
    try {
      await this.#limited('BEGIN', undefined, CONTROL_MS);
      result = await work(this);
      this.id ??= await this.#identify();
      lostInCommit = await this.#commit();
    } catch (error) {
      await this.#limited('ROLLBACK', undefined, CONTROL_MS).catch(this.#break);
      throw error;
    } finally {
      this.#client.release(this.#breakage !== undefined);
      this.#client.removeListener('error', this.#break);
    }
    if (lostInCommit) await this.#confirmCommit(lostInCommit);
    return result;
  }

  readonly #break = (error: unknown): void => {
    this.#breakage ??= error;
  };

  async #limited(text: string, values: unknown[] | undefined, limitMs: number): Promise<Answer> {
    if (this.#breakage) throw this.#breakage;
    try {
      return await withinLimit(queryOwn(this.#client, text, values), limitMs);
    } catch (error) {
      if (isTimeLimit(error) || isConnectionLoss(error)) this.#break(error);
      if (isTimeLimit(error)) void this.#shared.dropSilentConnections();
      throw error;
    }
  }

  async #identify(): Promise<TransactionId | undefined> {
    const standing = await checkPostgres(async (text) => resultOf(await this.own.query(text))).catch(explainAborted);
    if (standing.open) return standing.id;
    this.isOutcomeUnknown = true;
    throw commitUnknown(ENDED_EARLY);
  }

  /** Resolves with the error, if the connection was lost before the answer came. */
  async #commit(): Promise<unknown> {
    if (this.#breakage) throw this.#breakage;
    let answer: Answer;
    try {
      answer = await this.#limited('COMMIT', undefined, CALL_LIMIT_MS);
    } catch (error) {
      if (this.#breakage) return error;
      throw error;
    }
    if (answer.command === 'ROLLBACK') throw notCommitted();
    return undefined;
  }

  /** Asks on another connection, and throws unless the transaction was committed. */
  async #confirmCommit(lost: unknown): Promise<void> {
    const ask = async (text: string, values?: unknown[]) =>
      resultOf(await this.#shared.query(text, values, CONTROL_MS));
    const status = this.id ? await statusOf(this.id, ask) : 'unknown';
    if (status === 'committed') return;
    this.isOutcomeUnknown = status === 'unknown';
    throw this.isOutcomeUnknown ? commitUnknown(LOST_IN_COMMIT, { cause: lost }) : lost;
  }
}
