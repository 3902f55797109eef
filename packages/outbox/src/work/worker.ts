import type { Dispatcher } from '@tidings/dispatcher';
import type { Line } from '../database/database.js';
import type { WorkOptions } from '../options.js';
import type { Queue } from '../queue/queue.js';
import { queueName } from '../queue/queue-name.js';
import { repeat } from '../runtime/repeat.js';
import type { Attempt } from './attempt.js';
import { Claims } from './claims.js';
import { durableListeners, durableNames } from './durable-names.js';
import { Lane } from './lane.js';

interface WorkerParts {
  readonly events: Dispatcher;
  readonly queue: Queue;
  readonly embedded: boolean;
  readonly attempt: Attempt;
  onError(error: unknown): void;
}

/** Finds what no notification announces: retries that have come due, and jobs stored during an outage. */
const POLL_MS = 1000;
const HEARTBEAT_MS = 2000;
const RECLAIM_MS = 1000;
const VACUUM_MS = 60_000;

/** Keeps a lane for each durable listener of this process, and does the upkeep that they share. */
export class Worker {
  readonly #parts: WorkerParts;
  readonly #concurrency: number;
  readonly #only: ReadonlySet<string> | undefined;
  /** By the name of their queue. */
  readonly #lanes = new Map<string, Lane>();
  readonly #chores: (() => Promise<void>)[] = [];
  #line: Line | undefined;
  #stopped = false;

  constructor(parts: WorkerParts, { concurrency = 10, only }: WorkOptions) {
    this.#parts = parts;
    this.#concurrency = concurrency;
    this.#only = only && new Set(only);
  }

  async start(): Promise<void> {
    const { queue, embedded, onError } = this.#parts;
    const line = await queue.listen((name) => this.#lanes.get(name)?.wake());
    this.#line = line;
    const every = (pauseMs: number, chore: () => unknown): unknown =>
      this.#chores.push(repeat(pauseMs, chore, onError));
    every(POLL_MS, () => this.poll());
    if (embedded) {
      // PGlite has no autovacuum. It needs no heartbeats either: no other worker can die unnoticed.
      every(VACUUM_MS, () => queue.vacuum());
    } else {
      every(HEARTBEAT_MS, () => this.#heartbeat(line));
      every(RECLAIM_MS, () => queue.reclaim());
    }
    this.poll();
  }

  poll(): void {
    if (this.#stopped || !this.#line) return;
    for (const { name, concurrency = this.#concurrency } of durableListeners(this.#parts.events)) {
      if (this.#only?.has(name) === false) continue;
      const lane = this.#laneOf(name);
      lane.concurrency = concurrency;
      lane.wake();
    }
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    // The lanes first: their jobs need heartbeats to the end.
    await Promise.all([...this.#lanes.values()].map((lane) => lane.stop()));
    await Promise.all(this.#chores.map((stop) => stop()));
    await this.#line?.close().catch(this.#parts.onError);
  }

  async #heartbeat(line: Line): Promise<void> {
    for (const { claims } of this.#lanes.values()) await claims.heartbeat(line).catch(this.#parts.onError);
  }

  #laneOf(listener: string): Lane {
    const { events, queue, attempt, onError } = this.#parts;
    const name = queueName(listener);
    const lane =
      this.#lanes.get(name) ??
      new Lane({
        claims: new Claims(listener, queue, onError),
        run: (claim) => attempt(listener, claim),
        isSubscribed: () => durableNames(events).includes(listener),
        onError,
      });
    this.#lanes.set(name, lane);
    return lane;
  }
}
