import { checkOptions, type Dispatcher, quote, type StoreLink, TidingsError } from '@tidings/dispatcher';
import type { Database, Joinable, QueryResult } from './database/database.js';
import { LIST_RULES, type ListOptions, type Settings, WORK_RULES, type WorkOptions } from './options.js';
import type { Queue } from './queue/queue.js';
import { type FailedJob, type StoredJob, storedJob } from './queue/stored-job.js';
import { detached } from './runtime/detached.js';
import { Gate } from './runtime/gate.js';
import { Store } from './store/store.js';
import { Transactions, type Work } from './store/transactions.js';
import { attemptsOn } from './work/attempt.js';
import { durableNames } from './work/durable-names.js';
import { Worker } from './work/worker.js';

interface Parts {
  readonly events: Dispatcher;
  readonly database: Database;
  readonly queue: Queue;
  readonly settings: Settings;
  onError(error: unknown): void;
}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Stores durable deliveries with your data, and runs them. `openOutbox` makes one. */
export class Outbox implements AsyncDisposable {
  readonly #parts: Parts;
  readonly #gate = new Gate();
  readonly #transactions: Transactions;
  readonly #link: StoreLink;
  readonly #stopWatching: () => void;
  #worker: Promise<Worker> | undefined;
  #closing: Promise<void> | undefined;

  /** @internal */
  constructor(parts: Parts) {
    const { events, database, queue, settings } = parts;
    this.#parts = parts;
    this.#transactions = new Transactions(events, database, queue, this.#gate);
    this.#link = events.attachStore(new Store(events, this.#transactions, queue, this.#gate, settings));
    this.#stopWatching = events.use({
      subscribe: ({ name, delivery }) => {
        if (delivery === 'durable' && !this.#closing) detached(() => this.#welcome(name)).catch(parts.onError);
      },
    });
  }

  /**
   * Runs `work` in a database transaction that is also a unit of work. Inside another, it is a savepoint.
   *
   * @example
   * await outbox.transaction(async (tx) => {
   *   await tx.query('INSERT INTO orders (id) VALUES ($1)', [order.id]);
   *   await events.dispatch(OrderPlaced, order);
   * });
   */
  transaction<Result>(work: Work<Result>): Promise<Result> {
    return this.#transactions.transaction(work);
  }

  /**
   * Stores the durable deliveries of `work` in a transaction that you began yourself, inside a unit of work.
   *
   * @example
   * await events.unitOfWork(() => db.transaction((tx) => outbox.join(fromDrizzle(tx), () => placeOrder(tx))));
   */
  join<Result>(transaction: Joinable, work: Work<Result>): Promise<Result> {
    return this.#transactions.join(transaction, work);
  }

  /** Runs SQL in the current transaction if there is one, and on its own if not. */
  query<Row = Record<string, unknown>>(text: string, values?: unknown[]): Promise<QueryResult<Row>> {
    return this.#transactions.query(text, values);
  }

  /** Starts to run durable listeners in this process, until `close`. Resolves once it has started. */
  async work(options: WorkOptions = {}): Promise<void> {
    checkOptions('work', options, WORK_RULES);
    const { events, database, queue, settings, onError } = this.#parts;
    checkKnown(options.only ?? [], durableNames(events));
    if (this.#closing) throw new TidingsError('TIDINGS_OUTBOX_CLOSED', 'The outbox is closed. Open it again to work.');
    if (this.#worker) throw new TidingsError('TIDINGS_ALREADY_WORKING', 'This outbox is working. Call work only once.');
    const run = attemptsOn(events, this.#link, settings);
    const attempt: typeof run = (listener, claim) => this.#gate.admit(() => run(listener, claim));
    const worker = new Worker({ events, queue, embedded: database.embedded, attempt, onError }, options);
    this.#worker = worker.start().then(() => worker);
    await this.#worker.catch((error) => {
      this.#worker = undefined;
      throw error;
    });
  }

  /** The jobs that have used up their attempts, oldest first. They stay until `retry` or `discard`. */
  failed(options: ListOptions = {}): Promise<FailedJob[]> {
    return this.#list('failed', options) as Promise<FailedJob[]>;
  }

  /** The jobs that no worker has claimed, or that wait for their next attempt, oldest first. */
  waiting(options: ListOptions = {}): Promise<StoredJob[]> {
    return this.#list('waiting', options);
  }

  /** Gives a job from `failed` one more attempt, at once. */
  retry(id: string): Promise<void> {
    return this.#act('retry', id, 'failed');
  }

  /** Deletes a job from `failed` or `waiting`, for good. */
  discard(id: string): Promise<void> {
    return this.#act('discard', id, 'failed or waiting');
  }

  /**
   * Lets running jobs and transactions finish, then lets go of the database. A pool stays open.
   * Called from inside one of them, it starts closing but does not wait, since it would wait for itself.
   */
  close(): Promise<void> {
    this.#closing ??= detached(() => this.#close());
    if (!this.#gate.callerIsInside && !this.#transactions.callerIsInside) return this.#closing;
    this.#closing.catch(this.#parts.onError);
    return Promise.resolve();
  }

  /** Closes the outbox, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #close(): Promise<void> {
    const { queue, database } = this.#parts;
    await (await this.#started())?.stop();
    await this.#gate.shut();
    this.#stopWatching();
    this.#link.detach();
    await queue.stop().finally(() => database.close());
  }

  /** A failure to start is for the caller of `work` to hear. */
  async #started(): Promise<Worker | undefined> {
    return this.#worker?.catch(() => undefined);
  }

  async #welcome(listener: string): Promise<void> {
    await this.#gate.admit(() => this.#parts.queue.prepare(listener));
    (await this.#started())?.poll();
  }

  async #list(state: 'failed' | 'waiting', options: ListOptions): Promise<StoredJob[]> {
    checkOptions(state, options, LIST_RULES);
    const { listener, limit = 1000, offset = 0 } = options;
    return (await this.#gate.admit(() => this.#parts.queue.list(state, listener, limit, offset))).map(storedJob);
  }

  async #act(action: 'retry' | 'discard', id: string, state: string): Promise<void> {
    if (typeof id !== 'string') throw new TypeError(`${action} takes the id of a job, as a string.`);
    if (UUID.test(id) && (await this.#gate.admit(() => this.#parts.queue[action](id)))) return;
    throw new TidingsError(
      'TIDINGS_NO_SUCH_JOB',
      `No ${state} job has the id ${quote(id)}. Pass the id of a listed job, not its eventId.`,
    );
  }
}

function checkKnown(names: readonly string[], known: readonly string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new TidingsError(
    'TIDINGS_UNKNOWN_LISTENER',
    `Option only of work names ${quote(unknown)}, which is no durable listener. Subscribed are: ${known.map(quote).join(', ') || 'none'}.`,
  );
}
