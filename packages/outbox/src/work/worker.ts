import { type Dispatcher, type FailureSite, quote, TidingsError } from '@tidings/dispatcher';
import type { Connection, WorkerConnection } from '../database/database.js';
import type { WorkOptions } from '../options.js';
import type { Claim } from '../queue/boss.js';
import { Claiming } from '../queue/claiming.js';
import { doneQueue, pruneDone } from '../queue/done.js';
import { baseName, isKeyed, keyedQueue, parseQueueName } from '../queue/queue-name.js';
import type { Queues } from '../queue/queues.js';
import { pruneRecords } from '../queue/records.js';
import { isIsolated, recoverLapsed } from '../queue/recovery.js';
import { renewingStatistics } from '../queue/statistics.js';
import { takeOverKeyed } from '../queue/take-over.js';
import { detached } from '../runtime/detached.js';
import { type Pace, repeat } from '../runtime/repeat.js';
import type { Attempts } from './attempts.js';
import { Claims, type Ending } from './claims.js';
import { reportCrashed, siteOf } from './job-site.js';
import { claimLost, Lease } from './lease.js';
import { ListenerRunner, type RunnerHost } from './listener-runner.js';
import { PoolShares } from './pool-shares.js';
import { durableListeners, namesOf, ServedListener } from './served-listener.js';

interface WorkerParts {
  readonly events: Dispatcher;
  readonly queues: Queues;
  readonly attempt: Attempts['run'];
  readonly keepDoneSeconds: number;
  onError(error: unknown): void;
}

/** Finds what no notification announces: jobs that have come due, and those stored during an outage. */
const POLL: Pace = { everyMs: 1000 };
const HEARTBEAT: Pace = { everyMs: 2000 };
const RECOVERY: Pace = { everyMs: 1000 };
const PRUNING: Pace = { everyMs: 10_000 };
const UPKEEP: Pace = { everyMs: 60_000, firstMs: 3000 };
const VACUUM: Pace = { everyMs: 60_000 };
/** Not at once, since a bootstrap may subscribe its listeners after it has called `work`. */
const LISTENER_CHECK: Pace = { everyMs: 5000 };
/** After an outage, other workers need this long to send their heartbeats again. */
const STEADY_MS = 8000;

/** Keeps a runner for each durable listener of this process, and does the upkeep that they share. */
export class Worker implements RunnerHost {
  readonly claims: Claims;
  readonly defaultConcurrency: number;
  readonly onError: (error: unknown) => void;
  readonly #parts: WorkerParts;
  readonly #connection: WorkerConnection;
  /** The same, for the statements that a backlog could slow. */
  readonly #planned: Connection;
  readonly #claiming: Claiming;
  readonly #shares: PoolShares;
  readonly #only: ReadonlySet<string> | undefined;
  readonly #runners = new Map<string, ListenerRunner>();
  /** By the base name of the queues that they serve. */
  #serving = new Map<string, ListenerRunner>();
  readonly #running = new Map<Claim, { readonly listener: string; readonly lease: Lease }>();
  readonly #chores: (() => Promise<void>)[] = [];
  /** What `onError` is to hear only once. */
  readonly #told = new Set<string>();
  /** A heartbeat and the job's end can both find that a claim is lost, and `onError` is to hear of it once. */
  readonly #reportedLost = new WeakSet<Claim>();
  #runsIsolated = false;
  #hasRecords = false;
  #stopped = false;

  static async start(parts: WorkerParts, options: WorkOptions): Promise<Worker> {
    const { database, channel } = parts.queues;
    const done = parts.keepDoneSeconds > 0 ? doneQueue(parts.keepDoneSeconds) : undefined;
    if (done) await parts.queues.create(done);
    let worker: Worker | undefined;
    const connection = await database.connectWorker(channel, (queue) => worker?.wake(queue));
    worker = new Worker(parts, connection, done, options);
    parts.queues.workerConnection = connection;
    if (options.signal) worker.#stopOn(options.signal);
    worker.#startChores();
    return worker;
  }

  private constructor(
    parts: WorkerParts,
    connection: WorkerConnection,
    done: string | undefined,
    options: WorkOptions,
  ) {
    const { queues, onError } = parts;
    const { embedded, connections } = queues.database;
    this.#parts = parts;
    this.#connection = connection;
    this.#planned = embedded ? connection : renewingStatistics(queues, connection, onError);
    this.#claiming = new Claiming(queues, this.#planned, connection.heartbeats, done);
    this.#shares = new PoolShares(connections, (listener) => embedded || this.#reportStarved(listener));
    this.#only = options.only && new Set(options.only);
    const onEndLost = (claim: Claim): void => this.#reportLost(claim, claimLost());
    this.claims = new Claims(this.#claiming, { canLapse: !embedded, onEndLost, onError });
    this.defaultConcurrency = options.concurrency ?? 10;
    this.onError = onError;
  }

  /** Takes note of who is subscribed, and wakes those that have jobs. */
  async poll(): Promise<void> {
    if (this.#stopped) return;
    const listeners = durableListeners(this.#parts.events).filter(({ name }) => this.#only?.has(name) !== false);
    this.#shares.listeners = listeners.flatMap(({ name, exactlyOnce }) => (exactlyOnce ? name : []));
    this.#hasRecords ||= this.#shares.listeners.length > 0;
    this.#serving = new Map(
      listeners.flatMap((info) => namesOf(info).map((name) => [baseName(name), this.#runnerOf(info.name)])),
    );
    if (listeners.length === 0) return;
    for (const queue of await this.#claiming.dueQueues([...this.#serving.keys()])) this.wake(queue);
  }

  wake(queue: string): void {
    if (!this.#stopped) this.#serving.get(parseQueueName(queue).base)?.wake(queue);
  }

  /** Resolves when the running jobs have ended, and the database knows. */
  async finishJobs(): Promise<void> {
    this.claims.stopRetrying();
    await this.#stop();
  }

  /** Tells the running jobs to stop. */
  abortJobs(reason: unknown): void {
    for (const { lease } of this.#running.values()) lease.abort(reason);
  }

  unfinishedJobs(): FailureSite[] {
    return [...this.#running].map(([claim, { listener }]) => siteOf(claim, true, listener));
  }

  /** Call it after `finishJobs`, since jobs need heartbeats to their end. One that is still running will lapse. */
  async close(): Promise<void> {
    this.claims.close();
    await Promise.all([...this.#chores.map((stop) => stop()), this.#connection.close()]);
  }

  find(name: string): ServedListener | undefined {
    const { events } = this.#parts;
    const info = durableListeners(events).find((listener) => listener.name === name);
    return info && new ServedListener(events, info);
  }

  async prepare({ info }: ServedListener, queue: string): Promise<boolean> {
    const { name, formerly = [] } = info;
    if (formerly.length === 0 || !isKeyed(queue)) return true;
    for (const formerName of formerly) {
      const { isCutShort, isRunning } = await takeOverKeyed(this.#parts.queues, this.#planned, formerName, name);
      if (isRunning) this.#reportOverlap(formerName, name);
      if (isCutShort) this.wake(keyedQueue(baseName(formerName)));
    }
    const own = keyedQueue(baseName(name));
    if (queue !== own) this.wake(own);
    return queue === own;
  }

  takeIsolation(): boolean {
    if (this.#runsIsolated) return false;
    this.#runsIsolated = true;
    return true;
  }

  async run(listener: ServedListener, claim: Claim): Promise<Ending> {
    const { name, exactlyOnce } = listener.info;
    const lease = new Lease(claim, this.claims);
    const attempt = async (): Promise<Ending> =>
      lease.signal.aborted ? 'unstarted' : this.#parts.attempt(listener, lease);
    this.#running.set(claim, { listener: name, lease });
    try {
      return await (exactlyOnce ? this.#shares.run(name, attempt) : attempt());
    } finally {
      this.#running.delete(claim);
      if (isIsolated(claim)) this.#runsIsolated = false;
    }
  }

  async #stop(): Promise<void> {
    this.#stopped = true;
    await Promise.all([...this.#runners.values()].map((runner) => runner.stop()));
  }

  #stopOn(signal: AbortSignal): void {
    const stop = (): void => void detached(() => this.#stop()).catch(this.onError);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    this.#chores.push(async () => signal.removeEventListener('abort', stop));
  }

  #startChores(): void {
    const { queues, onError } = this.#parts;
    const every = (pace: Pace, chore: () => unknown): unknown => this.#chores.push(repeat(pace, chore, onError));
    every({ ...POLL, firstMs: 0 }, () => this.poll());
    every(LISTENER_CHECK, () => this.#checkForListeners());
    every(PRUNING, () => this.#hasRecords && pruneRecords(queues, this.#connection));
    every(PRUNING, () => pruneDone(queues, this.#connection));
    if (queues.database.embedded) {
      // PGlite has no autovacuum. It needs no heartbeats either: no other worker can die unnoticed.
      every(VACUUM, () => queues.vacuum());
      return;
    }
    every(HEARTBEAT, () => this.#heartbeat());
    every(RECOVERY, () => this.#connection.steadyForMs > STEADY_MS && this.#recover());
    every(UPKEEP, () => queues.rebuildIndexes());
  }

  #checkForListeners(): void {
    // A runner outlasts its listener, so one shows that the worker has had a listener.
    if (this.#stopped || this.#runners.size > 0 || durableListeners(this.#parts.events).length > 0) return;
    const message = 'This worker has no durable listener, so it runs no job. Import the module that subscribes them.';
    this.#reportOnce('TIDINGS_NO_LISTENERS', message, 'outbox');
  }

  #reportOverlap(formerName: string, listener: string): void {
    const message = `A worker has keyed jobs under the former name ${quote(formerName)} of listener ${quote(listener)}, and cannot see the newer jobs of their keys. Stop the old workers.`;
    this.#reportOnce('TIDINGS_RENAME_OVERLAP', message, listener);
  }

  #reportStarved(listener: string): void {
    const message = `Listener ${quote(listener)} is waiting for a connection, as the transactions of other exactlyOnce listeners hold all that the pool can spare. Raise the pool's max, or lower their concurrency.`;
    this.#reportOnce('TIDINGS_POOL_TOO_SMALL', message, listener);
  }

  #reportLost(claim: Claim, error: Error, listener?: string): void {
    if (!this.#reportedLost.has(claim)) this.#parts.events.report(error, siteOf(claim, true, listener));
    this.#reportedLost.add(claim);
  }

  #reportOnce(code: string, message: string, listener: string): void {
    if (this.#told.has(message)) return;
    this.#told.add(message);
    this.#parts.events.report(new TidingsError(code, message), { event: '**', listener });
  }

  async #recover(): Promise<void> {
    const { events, queues } = this.#parts;
    reportCrashed(events, await recoverLapsed(queues, this.#connection, (job) => this.claims.holds(job)));
  }

  async #heartbeat(): Promise<void> {
    for (const claim of await this.claims.heartbeat()) {
      const running = this.#running.get(claim);
      if (!running || running.lease.signal.aborted) continue;
      const error = claimLost();
      this.#reportLost(claim, error, running.listener);
      running.lease.abort(error);
    }
  }

  #runnerOf(listener: string): ListenerRunner {
    const runner = this.#runners.get(listener) ?? new ListenerRunner(listener, this);
    this.#runners.set(listener, runner);
    return runner;
  }
}
