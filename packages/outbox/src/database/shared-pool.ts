import { checkOut } from '@tidings/database/sql';
import { isTimeLimit, withinLimit } from '../runtime/time-limit.js';
import { type Answer, CALL_LIMIT_MS } from './database.js';
import { type PoolClient, queryOwn, queryReadCommitted, type WholePool } from './pg.js';

const PROBE_MS = 3000;
const ignore = (): void => {};

/** Runs the outbox's own statements on the application's pool, each within a time limit. */
export class SharedPool {
  readonly pool: WholePool;
  /** How a statement outside any transaction is sent. After a failure, the client has to be dropped. */
  send = queryOwn;
  #probing = false;

  constructor(pool: WholePool) {
    this.pool = pool;
  }

  async adaptToIsolation(): Promise<void> {
    const { rows } = await this.query('SHOW default_transaction_isolation', undefined, CALL_LIMIT_MS);
    if (!Object.values(rows[0] as object).includes('read committed')) this.send = queryReadCommitted;
  }

  /** Whether a statement would get a connection at once, and one that is not in doubt. */
  get isReady(): boolean {
    const { idleCount, totalCount, waitingCount, options } = this.pool;
    return !this.#probing && idleCount + options.max - totalCount > waitingCount;
  }

  /** @param connectMs A caller waits for a busy pool like any other user of it, so by default there is no limit. */
  async query(text: string, values: unknown[] | undefined, limitMs: number, connectMs = Infinity): Promise<Answer> {
    const client = await this.#connect(connectMs);
    try {
      return await this.#use(client, text, values, limitMs);
    } catch (error) {
      if (isTimeLimit(error)) void this.dropSilentConnections();
      throw error;
    }
  }

  /** Where one connection has gone silent the idle ones have too, and each would cost a statement its whole limit. */
  async dropSilentConnections(): Promise<void> {
    if (this.#probing) return;
    this.#probing = true;
    const probe = async (): Promise<unknown> =>
      this.#use(await this.#connect(PROBE_MS), 'SELECT 1', undefined, PROBE_MS);
    await Promise.allSettled(Array.from({ length: this.pool.idleCount }, probe));
    this.#probing = false;
  }

  async #connect(limitMs: number): Promise<PoolClient> {
    // If the connection breaks, the statement rejects.
    const connecting = checkOut(this.pool, ignore);
    try {
      return await withinLimit(connecting, limitMs);
    } catch (error) {
      connecting.then((late) => release(late, false), ignore);
      throw error;
    }
  }

  async #use(client: PoolClient, text: string, values: unknown[] | undefined, limitMs: number): Promise<Answer> {
    let hasFailed = true;
    try {
      const answer = await withinLimit(this.send(client, text, values), limitMs);
      hasFailed = false;
      return answer;
    } finally {
      // Dropped as `pool.query` would: it may be silent, or left in a transaction that the text began.
      release(client, hasFailed);
    }
  }
}

function release(client: PoolClient, destroy: boolean): void {
  client.release(destroy);
  client.removeListener('error', ignore);
}
