import { withinLimit } from '../runtime/time-limit.js';
import type { Answer } from './database.js';
import { type Client, queryOwn, type WholePool } from './pg.js';

const CONNECT_MS = 4000;
const END_MS = 1000;

/** One connection beside the pool, made and prepared as the pool's are. It runs one statement at a time. */
export class DirectClient {
  readonly #pool: WholePool;
  readonly #client: Client;
  #last: Promise<unknown> = Promise.resolve();
  #isAnnounced = false;
  #ending: Promise<void> | undefined;

  /** @param overrides Options in place of the pool's. */
  constructor(pool: WholePool, overrides: object = {}) {
    // Not spread: the pool keeps the password in a property that is not enumerable.
    const options = Object.create(null, Object.getOwnPropertyDescriptors(pool.options));
    this.#pool = pool;
    this.#client = new pool.Client(Object.assign(options, overrides));
    this.#client.on('error', () => void this.end());
  }

  get hasEnded(): boolean {
    return this.#ending !== undefined;
  }

  onNotification(onMessage: (message: string) => void): void {
    this.#client.on('notification', ({ payload = '' }) => onMessage(payload));
  }

  onError(onError: (error: unknown) => void): void {
    this.#client.on('error', onError);
  }

  async connect(): Promise<void> {
    try {
      await withinLimit(this.#connectAndPrepare(), CONNECT_MS);
    } catch (error) {
      void this.end();
      throw error;
    }
  }

  /** The limit counts from the statement's turn. Any failure ends the connection, and statements that wait get no answer. */
  query(text: string, values: unknown[] | undefined, limitMs: number, send = queryOwn): Promise<Answer | undefined> {
    const answer = this.#last.then(() =>
      this.hasEnded ? undefined : withinLimit(send(this.#client, text, values), limitMs),
    );
    this.#last = answer.catch(() => void this.end());
    return answer;
  }

  /** Never rejects. */
  end(): Promise<void> {
    this.#ending ??= Promise.resolve().then(async () => {
      // A silent connection does not answer a goodbye either.
      await withinLimit(this.#client.end(), END_MS).catch(() => this.#client.connection?.stream?.destroy?.());
      if (this.#isAnnounced) this.#pool.emit('remove', this.#client);
    });
    return this.#ending;
  }

  /** A pool has three places in which an application may, for instance, `SET ROLE`. */
  async #connectAndPrepare(): Promise<void> {
    const client = this.#client;
    const { options } = this.#pool;
    await client.connect();
    await options.onConnect?.(client);
    this.#isAnnounced = true;
    this.#pool.emit('connect', client);
    if (!options.verify) return;
    await new Promise<void>((resolve, reject) =>
      options.verify?.(client, (error) => (error ? reject(error) : resolve())),
    );
  }
}
