import {
  type Answer,
  CALL_LIMIT_MS,
  type Connection,
  type Database,
  type OwnTransaction,
  type WorkerConnection,
} from './database.js';
import { DirectClient } from './direct-client.js';
import type { Pool, WholePool } from './pg.js';
import { ServerTransaction } from './server-transaction.js';
import { ServerWorker } from './server-worker.js';
import { SharedPool } from './shared-pool.js';

/** The application's limits are for its requests. */
const NO_LIMITS = { statement_timeout: undefined, query_timeout: undefined, lock_timeout: undefined };

const CLOSING = 'The outbox is closing.';

/** PostgreSQL through the user's pool, which stays theirs to end. */
export class Server implements Database {
  readonly embedded = false;
  readonly own: Connection = { query: (text, values) => this.#shared.query(text, values, CALL_LIMIT_MS) };
  readonly unlimited: Connection = { query: (text, values) => this.#shared.query(text, values, Infinity) };
  readonly apart: Connection = { query: (text, values) => this.#queryApart(text, values) };
  readonly #shared: SharedPool;
  readonly #onError: (error: unknown) => void;
  /** There is no set once they have been interrupted. */
  #clientsApart: Set<DirectClient> | undefined = new Set();

  static async open(pool: Pool, onError: (error: unknown) => void): Promise<Server> {
    const server = new Server(pool, onError);
    await server.#shared.adaptToIsolation().catch(async (error) => {
      await server.close();
      throw error;
    });
    return server;
  }

  private constructor(pool: Pool, onError: (error: unknown) => void) {
    this.#shared = new SharedPool(pool as WholePool);
    this.#onError = onError;
    // With nobody listening, an idle connection that breaks would end the process.
    pool.on('error', onError);
  }

  get connections(): number {
    return this.#shared.pool.options.max;
  }

  query(text: string, values?: unknown[]): Promise<Answer> {
    return this.#shared.pool.query(text, values);
  }

  async transaction<Result>(work: (transaction: OwnTransaction) => Promise<Result>): Promise<Result> {
    return new ServerTransaction(this.#shared).run(work);
  }

  async connectWorker(channel: string, onMessage: (message: string) => void): Promise<WorkerConnection> {
    const connection = new ServerWorker(this.#shared, channel, onMessage, this.#onError);
    await connection.start();
    return connection;
  }

  interruptApart(): void {
    for (const client of this.#clientsApart ?? []) void client.end();
    this.#clientsApart = undefined;
  }

  async close(): Promise<void> {
    this.#shared.pool.removeListener('error', this.#onError);
  }

  async #queryApart(text: string, values: unknown[] | undefined): Promise<Answer> {
    const clients = this.#clientsApart;
    if (!clients) throw new Error(CLOSING);
    const client = new DirectClient(this.#shared.pool, NO_LIMITS);
    clients.add(client);
    try {
      await client.connect();
      return (await client.query(text, values, Infinity)) ?? Promise.reject(new Error(CLOSING));
    } finally {
      clients.delete(client);
      await client.end();
    }
  }
}
