import type { DeliveryInfo } from '../intercept/interceptor.js';
import type { DurableOptions, EventMetadata } from '../route/listener.js';
import type { JobTerms } from './job-terms.js';

/** Keeps `'durable'` deliveries beyond the life of the process. `tidings/outbox` has the one that most people need. */
export interface DurableStore<Job = unknown> {
  /**
   * Called at a durable listener's turn, in the dispatch's async context. It writes nothing yet, since the dispatch may
   * still fail. Throwing fails the dispatch.
   *
   * @param trail The events that the dispatch is nested in, and its own. Hand it back in `StoredDelivery`.
   */
  book(delivery: DeliveryInfo, trail: readonly string[], terms: JobTerms): Job;
  /**
   * Called when the dispatch has run to its end, which waits for it and fails if it rejects. Outside a unit of work it
   * stores the jobs. Inside one, it is for the store to write them later, unless their unit has been rolled back,
   * which `delivery.dispatch.unit.rolledBack` shows.
   */
  keep(jobs: Job[]): Promise<void>;
  /** Called as `shutdown` begins: start no more jobs, and resolve when the running ones have ended. */
  stop?(): Promise<void>;
  /** Called as `shutdown` ends. Once the signal has aborted, it must not wait long for anything. */
  close?(options: { readonly signal: AbortSignal }): Promise<void>;
}

/** A delivery that has come back from storage. Hand back the dispatch's metadata and `headers` too. */
export interface StoredDelivery extends EventMetadata {
  readonly event: string;
  readonly id: string;
  readonly payload: unknown;
  /** The durable listener's name. */
  readonly listener: string;
  /** Counts from 1. */
  readonly attempt: number;
  /** Whether the store will make no further attempt if this one fails. It decides `onError`'s `willRetry`. */
  readonly isLastAttempt?: boolean | undefined;
  /** What interceptors see as `delivery.job`. */
  readonly job?: DeliveryInfo['job'];
  readonly trail: readonly string[];
  /** What `delivery.dispatch.headers` held at the booking. Without them, the delivery starts a new trace. */
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** Called before `deliver` rejects, if the failure is not worth another attempt. */
  readonly giveUp?: (() => void) | undefined;
  /** Aborts the listener's `context.signal`. */
  readonly signal?: AbortSignal | undefined;
  /**
   * Called just before the listener, for a store to make sure that the job is still this worker's. If it returns a
   * promise, it is called again after that. A rejection fails the attempt.
   */
  readonly checkClaim?: (() => Promise<void> | undefined) | undefined;
  /** For a listener with `exactlyOnce`: calls it in a transaction, unless one has committed for this job already. */
  readonly runOnce?: ((call: () => Promise<void>, begin: BeginTransaction | undefined) => Promise<void>) | undefined;
}

/** A listener's `exactlyOnce`, if that is a function. */
export type BeginTransaction = Extract<DurableOptions['exactlyOnce'], object>;

/** A store's way back into the dispatcher. */
export interface StoreLink {
  /**
   * For a worker: runs the listener like any deferred one, through the `deliver` hooks. Its failure goes to `onError`,
   * and rejects this too.
   */
  deliver(delivery: StoredDelivery): Promise<void>;
  /** Call it when the store closes. From then on, a dispatch to a durable listener fails. */
  detach(): void;
}
