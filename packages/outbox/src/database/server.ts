import { type Answer, type Connection, type Database, type Line, notCommitted } from './database.js';
import { type ClientFactory, ServerLine } from './server-line.js';

type ErrorListener = (error: Error) => void;

interface PoolClient {
  query(text: string, values?: unknown[]): Promise<Answer>;
  release(destroy?: boolean): void;
  on(event: 'error', listener: ErrorListener): unknown;
  removeListener(event: 'error', listener: ErrorListener): unknown;
}

/** The part of pg's `Pool` that the outbox uses. */
export interface Pool {
  readonly totalCount: number;
  connect(): Promise<PoolClient>;
  query(text: string, values?: unknown[]): Promise<Answer>;
  on(event: 'error', listener: ErrorListener): unknown;
  removeListener(event: 'error', listener: ErrorListener): unknown;
}

export function isPool(value: unknown): value is Pool {
  return typeof (value as Pool | undefined)?.connect === 'function' && 'totalCount' in (value as object);
}

/** PostgreSQL through the user's pool, which stays theirs to end. */
export class Server implements Database {
  readonly embedded = false;
  readonly #pool: Pool;
  readonly #onError: (error: unknown) => void;

  constructor(pool: Pool, onError: (error: unknown) => void) {
    this.#pool = pool;
    this.#onError = onError;
    // With nobody listening, an idle connection that breaks would end the process.
    pool.on('error', onError);
  }

  query(text: string, values?: unknown[]): Promise<Answer> {
    return this.#pool.query(text, values);
  }

  async transaction<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result> {
    const client = await this.#pool.connect();
    let broken = false;
    // The caller learns of it from the next statement.
    const onBreak = (): void => {
      broken = true;
    };
    client.on('error', onBreak);
    try {
      await client.query('BEGIN');
      const result = await work(client);
      if ((await client.query('COMMIT')).command === 'ROLLBACK') throw notCommitted();
      return result;
    } catch (error) {
      await client.query('ROLLBACK').catch(onBreak);
      throw error;
    } finally {
      client.release(broken);
      client.removeListener('error', onBreak);
    }
  }

  async listen(channel: string, onMessage: (message: string) => void): Promise<Line> {
    const line = new ServerLine(this.#pool as Pool & ClientFactory, channel, onMessage, this.#onError);
    await line.connect();
    return line;
  }

  async close(): Promise<void> {
    this.#pool.removeListener('error', this.#onError);
  }
}
