import { type Dispatcher, type FailureSite, quote, TidingsError } from '@tidings/dispatcher';
import type { WorkerConnection } from '../database/database.js';
import { describeJob } from '../format/index.js';
import type { WorkOptions } from '../options.js';
import type { Claim } from '../queue/boss.js';
import { Claiming } from '../queue/claiming.js';
import { baseName, isKeyed, keyedQueue, parseQueueName } from '../queue/queue-name.js';
import type { Queues } from '../queue/queues.js';
import { claimLost, pruneRecords } from '../queue/records.js';
import { isIsolated, recoverLapsed } from '../queue/recovery.js';
import { renewingStatistics } from '../queue/statistics.js';
import { detached } from '../runtime/detached.js';
import { type Pace, repeat } from '../runtime/repeat.js';
import type { Attempts, Ending } from './attempts.js';
import { Claims } from './claims.js';
import { ListenerRunner, type RunnerHost } from './listener-runner.js';
import { durableListeners, namesOf, ServedListener } from './served-listener.js';

interface WorkerParts {
  readonly events: Dispatcher;
  readonly queues: Queues;
  readonly attempt: Attempts['run'];
  onError(error: unknown): void;
}

/** Finds what no notification announces: jobs that have come due, and those stored during an outage. */
const POLL: Pace = { everyMs: 1000 };
const HEARTBEAT: Pace = { everyMs: 2000 };
const RECOVERY: Pace = { everyMs: 1000 };
const PRUNING: Pace = { everyMs: 10_000 };
const UPKEEP: Pace = { everyMs: 60_000, firstMs: 3000 };
const VACUUM: Pace = { everyMs: 60_000 };
/** After an outage, other workers need this long to send their heartbeats again. */
const STEADY_MS = 8000;

/** Keeps a runner for each durable listener of this process, and does the upkeep that they share. */
export class Worker implements RunnerHost {
  readonly claims: Claims;
  readonly defaultConcurrency: number;
  readonly onError: (error: unknown) => void;
  readonly #parts: WorkerParts;
  readonly #connection: WorkerConnection;
  readonly #claiming: Claiming;
  readonly #only: ReadonlySet<string> | undefined;
  readonly #runners = new Map<string, ListenerRunner>();
  /** By the base name of the queues that they serve. */
  #serving = new Map<string, ListenerRunner>();
  readonly #running = new Map<Claim, { readonly listener: string; readonly controller: AbortController }>();
  readonly #chores: (() => Promise<void>)[] = [];
  readonly #overlapping = new Set<string>();
  #runsIsolated = false;
  #hasRecords = false;
  #stopped = false;

  static async start(parts: WorkerParts, options: WorkOptions): Promise<Worker> {
    const { database, channel } = parts.queues;
    let worker: Worker | undefined;
    const connection = await database.connectWorker(channel, (queue) => worker?.wake(queue));
    worker = new Worker(parts, connection, options);
    parts.queues.workerConnection = connection;
    if (options.signal) worker.#stopOn(options.signal);
    worker.#startChores();
    return worker;
  }

  private constructor(parts: WorkerParts, connection: WorkerConnection, { concurrency = 10, only }: WorkOptions) {
    this.#parts = parts;
    this.#connection = connection;
    const planned = parts.queues.database.embedded
      ? connection
      : renewingStatistics(parts.queues, connection, parts.onError);
    this.#claiming = new Claiming(parts.queues, planned, connection.heartbeats);
    this.#only = only && new Set(only);
    this.claims = new Claims(this.#claiming, parts.onError);
    this.defaultConcurrency = concurrency;
    this.onError = parts.onError;
  }

  /** Takes note of who is subscribed, and wakes those that have jobs. */
  async poll(): Promise<void> {
    if (this.#stopped) return;
    const listeners = durableListeners(this.#parts.events).filter(({ name }) => this.#only?.has(name) !== false);
    this.#hasRecords ||= listeners.some(({ exactlyOnce }) => exactlyOnce);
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
    for (const { controller } of this.#running.values()) controller.abort(reason);
  }

  unfinishedJobs(): FailureSite[] {
    return [...this.#running.keys()].map((claim) => this.#siteOf(claim));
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
    let hasAll = true;
    for (const formerName of formerly) {
      const progress = await this.#claiming.takeOverKeyed(formerName, name);
      if (progress === 'running') this.#reportOverlap(formerName, name);
      hasAll &&= progress === 'done';
    }
    const own = keyedQueue(baseName(name));
    if (queue !== own) this.wake(own);
    return hasAll && queue === own;
  }

  takeIsolation(): boolean {
    if (this.#runsIsolated) return false;
    this.#runsIsolated = true;
    return true;
  }

  async run(listener: ServedListener, claim: Claim): Promise<Ending> {
    const controller = new AbortController();
    this.#running.set(claim, { listener: listener.info.name, controller });
    try {
      return await this.#parts.attempt(listener, claim, controller.signal);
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
    every(PRUNING, () => this.#hasRecords && pruneRecords(queues, this.#connection));
    if (queues.database.embedded) {
      // PGlite has no autovacuum. It needs no heartbeats either: no other worker can die unnoticed.
      every(VACUUM, () => queues.vacuum());
      return;
    }
    every(HEARTBEAT, () => this.#heartbeat());
    every(RECOVERY, () => this.#connection.steadyForMs > STEADY_MS && this.#recover());
    every(UPKEEP, () => queues.rebuildIndexes());
  }

  #reportOverlap(formerName: string, listener: string): void {
    if (this.#overlapping.has(formerName)) return;
    this.#overlapping.add(formerName);
    const message = `A worker has keyed jobs under the former name ${quote(formerName)} of listener ${quote(listener)}, and cannot see the newer jobs of their keys. Stop the old workers.`;
    this.#parts.events.report(new TidingsError('TIDINGS_RENAME_OVERLAP', message), { event: '**', listener });
  }

  #recover(): Promise<void> {
    return recoverLapsed(this.#parts.queues, this.#connection, (job) => this.claims.holds(job));
  }

  async #heartbeat(): Promise<void> {
    const isRunning = (claim: Claim): boolean => this.#running.get(claim)?.controller.signal.aborted === false;
    for (const claim of await this.claims.heartbeat(isRunning)) {
      const error = claimLost();
      this.#parts.events.report(error, this.#siteOf(claim));
      this.#running.get(claim)?.controller.abort(error);
    }
  }

  #siteOf(claim: Claim): FailureSite {
    return { event: describeJob(claim.data).event ?? '**', listener: this.#running.get(claim)?.listener ?? 'outbox' };
  }

  #runnerOf(listener: string): ListenerRunner {
    const runner = this.#runners.get(listener) ?? new ListenerRunner(listener, this);
    this.#runners.set(listener, runner);
    return runner;
  }
}
