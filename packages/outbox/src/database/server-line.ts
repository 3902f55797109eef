import { repeat } from '../runtime/repeat.js';
import type { Answer, Connection, Line } from './database.js';

interface Client {
  connect(): Promise<unknown>;
  query(statement: { text: string; values?: unknown[] | undefined; query_timeout: number }): Promise<Answer>;
  end(): Promise<void>;
  on(event: 'error', listener: (error: Error) => void): unknown;
  on(event: 'notification', listener: (notice: { payload?: string }) => void): unknown;
}

/** How a pg pool makes its connections. */
export interface ClientFactory {
  readonly Client: new (options: object) => Client;
  readonly options: object;
}

const RECONNECT_MS = 1000;
/** A connection that died in silence must be noticed while there is still time for a heartbeat. */
const TIMEOUT_MS = 4000;

/** One connection beside the pool, with the pool's settings. While it is down, the pool stands in. */
export class ServerLine implements Line {
  readonly #pool: Connection & ClientFactory;
  readonly #channel: string;
  readonly #onMessage: (message: string) => void;
  readonly #onError: (error: unknown) => void;
  readonly #stopReconnecting: () => Promise<void>;
  #client: Client | undefined;
  #connecting: Promise<void> | undefined;

  constructor(
    pool: Connection & ClientFactory,
    channel: string,
    onMessage: (message: string) => void,
    onError: (error: unknown) => void,
  ) {
    this.#pool = pool;
    this.#channel = channel;
    this.#onMessage = onMessage;
    this.#onError = onError;
    this.#stopReconnecting = repeat(RECONNECT_MS, () => this.#client ?? this.connect(), onError);
  }

  /** Never rejects: without notifications, a worker still polls. */
  connect(): Promise<void> {
    this.#connecting ??= this.#dial()
      .catch(this.#onError)
      .finally(() => {
        this.#connecting = undefined;
      });
    return this.#connecting;
  }

  async query(text: string, values?: unknown[]): Promise<Answer | Answer[]> {
    const client = this.#client;
    if (!client) return this.#pool.query(text, values);
    try {
      return await client.query({ text, values, query_timeout: TIMEOUT_MS });
    } catch (error) {
      this.#hangUp(client);
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.#stopReconnecting();
    const client = this.#client;
    this.#client = undefined;
    await client?.end();
  }

  async #dial(): Promise<void> {
    // Not spread: the pool keeps the password in a property that is not enumerable.
    const options = Object.create(null, Object.getOwnPropertyDescriptors(this.#pool.options));
    options.connectionTimeoutMillis ||= TIMEOUT_MS;
    const client = new this.#pool.Client(options);
    client.on('notification', ({ payload = '' }) => this.#onMessage(payload));
    client.on('error', (error) => {
      if (this.#client === client) this.#onError(error);
      this.#hangUp(client);
    });
    try {
      await client.connect();
      await client.query({ text: `LISTEN "${this.#channel}"`, query_timeout: TIMEOUT_MS });
      this.#client = client;
    } catch (error) {
      this.#hangUp(client);
      throw error;
    }
  }

  #hangUp(client: Client): void {
    if (this.#client === client) this.#client = undefined;
    client.end().catch(this.#onError);
  }
}
