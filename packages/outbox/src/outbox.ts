import {
  checkOptions,
  type Dispatcher,
  quote,
  type StoreLink,
  type SubscriptionInfo,
  TidingsError,
} from '@tidings/dispatcher';
import { isDispatcher } from '@tidings/dispatcher/integration';
import type { Joinable, QueryResult } from './database/database.js';
import { type ListenerStatus, Operations } from './operate/operations.js';
import type { JobState } from './operate/selection.js';
import type { FailedJob, JobDetails, StoredJob } from './operate/stored-job.js';
import { findUnservable, type UnservableJobs } from './operate/unservable.js';
import {
  CLOSE_RULES,
  DISCARD_ALL_RULES,
  LIST_RULES,
  type ListOptions,
  RETRY_ALL_RULES,
  type Settings,
  WORK_RULES,
  type WorkOptions,
} from './options.js';
import type { Queues } from './queue/queues.js';
import { detached } from './runtime/detached.js';
import { OpenCalls } from './runtime/open-calls.js';
import { Patience } from './runtime/patience.js';
import { Store } from './store/store.js';
import { Transactions, type Work } from './store/transactions.js';
import { Attempts } from './work/attempts.js';
import { durableListeners, ServedListener } from './work/served-listener.js';
import { Worker } from './work/worker.js';

interface Parts {
  readonly events: Dispatcher;
  readonly queues: Queues;
  readonly settings: Settings;
  onError(error: unknown): void;
}

const ABANDONED =
  'The outbox has closed without waiting for this job, which another worker will run again. Pass context.signal to what the listener waits for.';
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/**
 * Stores durable deliveries with your data, and runs them. `openOutbox` makes one. In Nest, the class is its token.
 *
 * On PostgreSQL, the methods that list or change jobs use the caller's transaction, if there is one, and share its
 * fate. They never reach the jobs of an application's own pg-boss in the same schema.
 */
export class Outbox implements AsyncDisposable {
  readonly #parts: Parts;
  readonly #calls = new OpenCalls();
  readonly #transactions: Transactions;
  readonly #link: StoreLink;
  readonly #stopWatching: () => void;
  readonly #patience = new Patience();
  #worker: Promise<Worker> | undefined;
  #closing: Promise<void> | undefined;
  #isShuttingDown = false;

  /** @internal */
  constructor(parts: Parts) {
    if (!parts?.queues)
      throw new TypeError(
        'An Outbox comes from openOutbox. In Nest, import TidingsOutboxModule, and do not list it as a provider.',
      );
    const { events, queues, settings } = parts;
    this.#parts = parts;
    this.#transactions = new Transactions(events, queues, this.#calls);
    const store = new Store(events, this.#transactions, queues, this.#calls, settings);
    this.#link = events.attachStore({
      book: (...booking) => store.book(...booking),
      keep: (jobs: Parameters<Store['keep']>[0]) => store.keep(jobs),
      stop: () => this.#stopWorking(),
      close: (options) => this.close(options),
    });
    this.#stopWatching = events.use({
      subscribe: (listener) => {
        if (listener.delivery === 'durable' && !this.#closing)
          detached(() => this.#welcome(listener)).catch(parts.onError);
      },
    });
  }

  /**
   * Runs `work` in a database transaction that is also a unit of work. Inside another, or inside a bound transaction,
   * it is a savepoint. Its `'afterCommit'` listeners run after the commit, and may use the outbox.
   *
   * - It rejects if the commit fails, or if a failed statement whose error you caught has doomed it. To carry on after
   *   a statement that may fail, run that in a nested `transaction`.
   * - Nested transactions that start side by side take turns. Await one before you write in its parent again, or its
   *   rollback takes those writes with it.
   * - Its commit is final, so inside a unit that has no transaction it counts as an `independent` one.
   * - An `independent` unit inside it has no transaction, so a durable dispatch there fails.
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
   * A bound database does not need it. Inside a bound transaction it is harmless, and nothing runs twice.
   *
   * - The transaction must be on the outbox's database. Pass a pg client after `BEGIN`, the result of `fromDrizzle`,
   *   `fromKysely` or `fromPrisma`, or any other `Joinable`. A pool is refused.
   * - Make it the whole of the transaction's callback, since the jobs are written as `work` ends.
   * - Put a nested `unitOfWork` around each savepoint, or the jobs of undone work are stored. A savepoint needs no
   *   `join` of its own. A nested `outbox.transaction` makes both the savepoint and the unit.
   * - It rejects if a failed statement, whose error you caught, has doomed the transaction. Drizzle on pg and Prisma
   *   would resolve, with nothing kept.
   *
   * @example
   * await events.unitOfWork(() => db.transaction((tx) => outbox.join(fromDrizzle(tx), () => placeOrder(tx))));
   *
   * @example
   * await events.unitOfWork(async () => {
   *   const client = await pool.connect();
   *   try {
   *     await client.query('BEGIN');
   *     await outbox.join(client, () => placeOrder(client));
   *     await client.query('COMMIT');
   *   } catch (error) {
   *     await client.query('ROLLBACK');
   *     throw error;
   *   } finally {
   *     client.release();
   *   }
   * });
   */
  join<Result>(transaction: Joinable, work: Work<Result>): Promise<Result> {
    return this.#transactions.join(transaction, work);
  }

  /**
   * Runs SQL in the current transaction if there is one, and on its own if not.
   *
   * - It refuses `BEGIN`, `COMMIT` and `ROLLBACK`, and a `ROLLBACK TO` past a durable event.
   * - Called from a timer that outlives the transaction, it runs on its own after a commit. It rejects during the
   *   commit or after a rollback.
   * - Inside `join` or a bound transaction it goes through the ORM, which converts values and results in its own way.
   *   Kysely's plugins are left out. Under Prisma, `rowCount` counts changed rows only for a statement that has
   *   `RETURNING` or whose first word is `INSERT`, `UPDATE`, `DELETE` or `MERGE`.
   */
  query<Row = Record<string, unknown>>(text: string, values?: unknown[]): Promise<QueryResult<Row>> {
    return this.#transactions.query(text, values);
  }

  /**
   * The embedded database, for an ORM to keep your data beside the jobs. `close` closes it. It has one connection, so it
   * refuses a `BEGIN` of your own, and inside a transaction any call that is not made on that transaction.
   *
   * @example
   * const db = bindDrizzle(events, drizzle(outbox.pglite<PGlite>()));
   */
  pglite<PGlite extends object>(): PGlite {
    const { pglite } = this.#parts.queues.database;
    if (!pglite) throw new TypeError('This outbox is on a pool, and has no PGlite. Give that pool to your ORM.');
    return pglite as PGlite;
  }

  /**
   * Starts to run durable listeners in this process, until `close` or `events.shutdown`. Resolves once it has started.
   *
   * - On PostgreSQL it opens one connection beside the pool, with the pool's settings, `onConnect`, `verify` and
   *   `'connect'` listeners. That carries notifications and heartbeats, and stands in while the pool is busy. Indexes
   *   are rebuilt on a connection that nothing waits for.
   * - Listeners may be subscribed later. If it has had none after 5 s, `onError` gets `TIDINGS_NO_LISTENERS` once.
   * - While jobs are quick, it claims up to 250 ahead. Those not started within 250 ms go back, with no attempt used.
   * - It takes back the jobs of crashed workers. It never takes back its own, nor anyone's in the first seconds after
   *   an outage that it has seen too. `context.attempt` counts from 1, and rises after a crash even if that used up no
   *   attempt.
   * - The transactions of `exactlyOnce` leave one connection of the pool free, and keep one for each such listener that
   *   has none, up to half of the pool. Their records are pruned soon after the job is gone.
   * - The database's encoding and default isolation level, and the application's type parsers, make no difference to
   *   it.
   * - A job for an event that its listener no longer hears waits, and `onError` gets `TIDINGS_UNSERVABLE_JOB` once. A
   *   crash that costs a job its last attempt is reported as `TIDINGS_WORKER_LOST`, by the worker that finds it.
   * - Among thousands of held keys a new job starts at once, but an old one that becomes free waits for its turn. A
   *   claim examines about a hundred keys, and a worker that finds them all held goes through some 2,000 a second.
   * - When `close` aborts a job and the job rejects, it is due again with no attempt used. One that goes on is reported
   *   as `TIDINGS_JOB_ABANDONED`, and comes back like a crashed worker's.
   */
  async work(options: WorkOptions = {}): Promise<void> {
    checkOptions('work', options, WORK_RULES);
    const { events, queues, settings, onError } = this.#parts;
    checkKnown(options.only ?? [], this.#listenerNames());
    if (this.#isShuttingDown)
      throw new TidingsError(
        'TIDINGS_OUTBOX_CLOSED',
        'The dispatcher is shutting down, so its outbox starts no worker.',
      );
    if (this.#closing) throw new TidingsError('TIDINGS_OUTBOX_CLOSED', 'The outbox is closed. Open it again to work.');
    if (this.#worker) throw new TidingsError('TIDINGS_ALREADY_WORKING', 'This outbox is working. Call work only once.');
    const attempts = new Attempts({ events, link: this.#link, queues, transactions: this.#transactions, settings });
    const attempt: Attempts['run'] = (...parameters) => this.#calls.run(() => attempts.run(...parameters));
    this.#worker = Worker.start(
      { events, queues, attempt, keepDoneSeconds: settings.keepDoneSeconds, onError },
      options,
    );
    await this.#worker.catch((error) => {
      this.#worker = undefined;
      throw error;
    });
  }

  /** The jobs that have used up their attempts, oldest first. They stay until `retry` or `discard`. */
  failed(options: ListOptions = {}): Promise<FailedJob[]> {
    return this.#list('failed', options) as Promise<FailedJob[]>;
  }

  /** The jobs that wait for a worker, a delay, their key or their next attempt, oldest first. */
  waiting(options: ListOptions = {}): Promise<StoredJob[]> {
    return this.#list('waiting', options);
  }

  /** The jobs that a worker in any process has claimed, oldest first. */
  running(options: ListOptions = {}): Promise<StoredJob[]> {
    return this.#list('running', options);
  }

  /**
   * The jobs that have succeeded and are still kept, oldest first. There are none without `keepDoneSeconds`.
   *
   * Kept jobs do not slow a claim, but a search reads them all.
   */
  done(options: ListOptions = {}): Promise<StoredJob[]> {
    return this.#list('done', options);
  }

  /** One job whole, with its payload. There is none once it has succeeded and been deleted, or has been discarded. */
  async job(id: string): Promise<JobDetails | undefined> {
    if (typeof id !== 'string') throw new TypeError('job takes the id of a job, as a string.');
    return UUID.test(id) ? this.#operate((operations) => operations.find(id)) : undefined;
  }

  /** For each durable listener that is subscribed or has jobs: how many it has, and the age of the oldest. */
  status(): Promise<ListenerStatus[]> {
    return this.#operate((operations) => operations.status(this.#listenerNames()));
  }

  /**
   * The waiting and running jobs that this dispatcher, or another, could not serve. For a check before a deploy.
   *
   * It reads the payloads that a zod 4 schema or an upgrade applies to, and runs those upgrades.
   */
  async unservable(events: Dispatcher = this.#parts.events): Promise<UnservableJobs[]> {
    if (!isDispatcher(events)) throw new TypeError('unservable takes a Dispatcher, or nothing.');
    return this.#operate((operations) => findUnservable(events, operations, this.#parts.settings.codec));
  }

  /** Gives a job from `failed` one more attempt, at once. */
  retry(id: string): Promise<void> {
    return this.#changeOne('retry', id, ['failed']);
  }

  /** Does the same for all failed jobs, or one listener's. Resolves with their number. */
  async retryAll(options: { readonly listener?: string | undefined } = {}): Promise<number> {
    checkOptions('retryAll', options, RETRY_ALL_RULES);
    return this.#operate((operations) => operations.retry({ states: ['failed'], listener: options.listener }));
  }

  /** Deletes a job from `failed` or `waiting`, for good. */
  discard(id: string): Promise<void> {
    return this.#changeOne('discard', id, ['failed', 'waiting']);
  }

  /** Deletes all failed jobs, or one listener's failed or waiting ones, for good. Resolves with their number. */
  async discardAll(
    options: { readonly listener?: string; readonly state?: 'failed' | 'waiting' | undefined } = {},
  ): Promise<number> {
    checkOptions('discardAll', options, DISCARD_ALL_RULES);
    const { listener, state = 'failed' } = options;
    // An unset variable must not come to mean every listener.
    if ('listener' in options && listener === undefined) {
      throw new TypeError(
        "Option listener of discardAll is undefined. To discard all listeners' failed jobs, leave it out.",
      );
    }
    if (state === 'waiting' && listener === undefined)
      throw new TypeError('To discard waiting jobs, name their listener.');
    return this.#operate((operations) => operations.discard({ states: [state], listener }));
  }

  /**
   * Lets running jobs and transactions finish, then lets go of the database. A pool stays open. When `signal` aborts,
   * so does each job's `context.signal`, and it resolves within two seconds. Calling it twice is harmless.
   *
   * Inside a durable listener or a transaction, it starts closing but does not wait, since it would wait for itself.
   */
  async close(options: { readonly signal?: AbortSignal | undefined } = {}): Promise<void> {
    checkOptions('close', options, CLOSE_RULES);
    const detach = options.signal && this.#patience.endOn(options.signal);
    this.#closing ??= detached(() => this.#close());
    const closed = this.#closing.finally(detach);
    if (!this.#calls.callerIsInside && !this.#transactions.callerIsInside) return closed;
    closed.catch(this.#parts.onError);
  }

  /** Closes the outbox, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #stopWorking(): Promise<void> {
    this.#isShuttingDown = true;
    await (await this.#started())?.finishJobs();
  }

  async #close(): Promise<void> {
    const { events, queues } = this.#parts;
    const patience = this.#patience;
    const worker = await this.#started();
    patience.onEnd((reason) => worker?.abortJobs(reason));
    await patience.waitFor(worker?.finishJobs());
    for (const site of worker?.unfinishedJobs() ?? [])
      events.report(new TidingsError('TIDINGS_JOB_ABANDONED', ABANDONED), site);
    queues.interruptUpkeep();
    await patience.waitFor(Promise.all([worker?.close(), this.#calls.close()]));
    this.#stopWatching();
    this.#link.detach();
    await patience.waitFor(queues.stop().finally(() => queues.database.close()));
  }

  /** A failure to start is for the caller of `work` to hear. */
  async #started(): Promise<Worker | undefined> {
    return this.#worker?.catch(() => undefined);
  }

  async #welcome(listener: SubscriptionInfo): Promise<void> {
    const { events, queues } = this.#parts;
    await this.#calls.run(async () => {
      // The dispatcher has yet to learn the listener's definitions.
      await undefined;
      await createQueuesOf(events, queues, listener);
    });
    await (await this.#started())?.poll();
  }

  #listenerNames(): string[] {
    return durableListeners(this.#parts.events).map(({ name }) => name);
  }

  /** In the caller's transaction, if there is one: a full pool has no other connection, and a change shares its fate. */
  async #operate<Result>(work: (operations: Operations) => Promise<Result>): Promise<Result> {
    const { queues } = this.#parts;
    const transaction = queues.database.embedded ? undefined : await this.#transactions.currentConnection();
    if (transaction) return work(new Operations(queues, transaction));
    return this.#calls.run(() => work(new Operations(queues, queues.database.own)));
  }

  async #list(state: JobState, options: ListOptions): Promise<StoredJob[]> {
    checkOptions(state, options, LIST_RULES);
    const { limit = 1000, offset = 0, ...filters } = options;
    return this.#operate((operations) => operations.list({ ...filters, states: [state] }, limit, offset));
  }

  async #changeOne(action: 'retry' | 'discard', id: string, states: JobState[]): Promise<void> {
    if (typeof id !== 'string')
      throw new TypeError(`${action} takes the id of a job, as a string. For many, use ${action}All.`);
    if (UUID.test(id) && (await this.#operate((operations) => operations[action]({ states, job: id })))) return;
    const { state, dueAt } = (await this.job(id)) ?? {};
    const advice = state
      ? `That job is ${state}${dueAt ? `, and is due at ${dueAt.toISOString()}` : ''}.`
      : 'Pass the id of a job that is listed as such, not that of its dispatch (eventId).';
    throw new TidingsError('TIDINGS_NO_SUCH_JOB', `No ${states.join(' or ')} job has the id ${quote(id)}. ${advice}`);
  }
}

/** Ahead of its first job, so that no transaction has to wait for another that is making the queue. */
export async function createQueuesOf(events: Dispatcher, queues: Queues, listener: SubscriptionInfo): Promise<void> {
  for (const queue of new ServedListener(events, listener).queues) await queues.create(queue);
}

function checkKnown(names: readonly string[], known: readonly string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new TidingsError(
    'TIDINGS_UNKNOWN_LISTENER',
    `Option only of work names ${quote(unknown)}, which is no durable listener. Subscribed are: ${known.map(quote).join(', ') || 'none'}.`,
  );
}
