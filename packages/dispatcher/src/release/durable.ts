import type { DeliveryInfo } from '../deliver/interceptor.js';

/** Keeps `'durable'` deliveries beyond the life of the process. `tidings/outbox` has the one that most people need. */
export interface DurableStore<Job = unknown> {
  /**
   * Called at a durable listener's turn, in the dispatch's async context. It writes nothing yet, since the dispatch may
   * still fail. Throwing fails the dispatch.
   *
   * @param trail The events that the dispatch is nested in, and its own. Hand it back in `StoredDelivery`.
   */
  book(delivery: DeliveryInfo, trail: readonly string[]): Job;
  /**
   * Called when the dispatch has run to its end, which waits for it and fails if it rejects. Outside a unit of work it
   * stores the jobs. Inside one, it is for the store to write them later, unless their unit has been rolled back.
   */
  keep(jobs: Job[]): Promise<void>;
}

/** A delivery that has come back from storage. */
export interface StoredDelivery {
  readonly event: string;
  readonly id: string;
  readonly payload: unknown;
  /** The durable listener's name. */
  readonly listener: string;
  /** Counts from 1. */
  readonly attempt: number;
  readonly trail: readonly string[];
}

/** A store's way back into the dispatcher. */
export interface StoreLink {
  /** Runs the listener like any deferred one. Its failure goes to `onError`, and rejects this too. */
  deliver(delivery: StoredDelivery): Promise<void>;
  /** From now on, a dispatch to a durable listener fails. */
  detach(): void;
}
