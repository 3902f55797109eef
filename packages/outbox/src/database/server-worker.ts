import { repeat } from '../runtime/repeat.js';
import { type Answer, type Connection, codeOf, type WorkerConnection } from './database.js';
import { DirectClient } from './direct-client.js';
import type { SharedPool } from './shared-pool.js';

const STATEMENT_MS = 10_000;
/** A connection that died in silence must be noticed while there is still time for a heartbeat. */
const HEARTBEAT_MS = 4000;
const CHECK_PACE = { everyMs: 1000 };
const NOT_PERMITTED = '42501';
const DEADLOCK = '40P01';
const MAX_TRIES = 3;

/**
 * A worker's way to a server: the pool, and a connection of its own. That one listens, carries the heartbeats, and
 * stands in while the pool is busy or in doubt. While it is down, the pool stands in for it.
 */
export class ServerWorker implements WorkerConnection {
  readonly heartbeats: Connection = { query: (text, values) => this.#run(this.#direct, text, values, HEARTBEAT_MS) };
  readonly #shared: SharedPool;
  readonly #listen: string;
  readonly #onMessage: (message: string) => void;
  readonly #onError: (error: unknown) => void;
  #client: DirectClient | undefined;
  #stopChecking: (() => Promise<void>) | undefined;
  /** False once it has shown that the pool prepares its connections in a way that cannot be copied. */
  #hasRights = true;
  #failedAt = -Infinity;

  constructor(
    shared: SharedPool,
    channel: string,
    onMessage: (message: string) => void,
    onError: (error: unknown) => void,
  ) {
    this.#shared = shared;
    this.#listen = `LISTEN "${channel}"`;
    this.#onMessage = onMessage;
    this.#onError = onError;
  }

  get steadyForMs(): number {
    return performance.now() - this.#failedAt;
  }

  /** Never rejects: without notifications, a worker still polls. */
  async start(): Promise<void> {
    await this.#check().catch(this.#onError);
    this.#stopChecking = repeat(CHECK_PACE, () => this.#check(), this.#onError);
  }

  query(text: string, values?: unknown[]): Promise<Answer> {
    return this.#run(this.#shared.isReady ? undefined : this.#direct, text, values, STATEMENT_MS);
  }

  async close(): Promise<void> {
    await this.#stopChecking?.();
    await this.#client?.end();
  }

  get #direct(): DirectClient | undefined {
    return this.#hasRights && !this.#client?.hasEnded ? this.#client : undefined;
  }

  /** Connects and listens if need be, and otherwise shows that the connection is alive. */
  async #check(): Promise<void> {
    const open = this.#client?.hasEnded === false ? this.#client : undefined;
    const client = open ?? (await this.#connect());
    // Behind a pooler, each LISTEN may reach another server connection and leave that listening.
    await client.query(open ? 'SELECT 1' : this.#listen, undefined, HEARTBEAT_MS).catch((error) => {
      this.#failedAt = performance.now();
      throw error;
    });
    this.#client = client;
  }

  async #connect(): Promise<DirectClient> {
    const client = new DirectClient(this.#shared.pool);
    client.onNotification(this.#onMessage);
    client.onError((error) => {
      if (this.#client !== client) return;
      this.#client = undefined;
      this.#failedAt = performance.now();
      this.#onError(error);
    });
    await client.connect();
    return client;
  }

  async #run(
    direct: DirectClient | undefined,
    text: string,
    values: unknown[] | undefined,
    limitMs: number,
  ): Promise<Answer> {
    for (let tries = 1; ; tries++) {
      try {
        const answer = await direct?.query(text, values, limitMs, this.#shared.send);
        return answer ?? (await this.#shared.query(text, values, limitMs, limitMs));
      } catch (error) {
        const lacksRights = direct !== undefined && tries === 1 && codeOf(error) === NOT_PERMITTED;
        if (lacksRights) this.#hasRights = false;
        if (lacksRights || (codeOf(error) === DEADLOCK && tries < MAX_TRIES)) {
          direct = undefined;
          continue;
        }
        this.#failedAt = performance.now();
        throw error;
      }
    }
  }
}
