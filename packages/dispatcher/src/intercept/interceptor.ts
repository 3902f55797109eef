import type { EventMetadata, SubscriptionInfo } from '../route/listener.js';

/** How a dispatch, or one listener's turn in it, ended. */
export type Outcome =
  /**
   * `'stopped'` ran and stopped the propagation; `'held'` was held back by an interceptor; `'stored'` is in the outbox.
   */
  | { readonly status: 'ran' | 'stopped' | 'held' | 'stored' | 'filtered' | 'unsubscribed' }
  | { readonly status: 'failed'; readonly error: unknown }
  /** The listener `by` ended the dispatch before this one's turn. */
  | { readonly status: 'skipped'; readonly reason: 'stopped' | 'failed'; readonly by: SubscriptionInfo }
  /** A deferred listener will not run. `'notRolledBack'` is the usual end of an `'afterRollback'` one. */
  | {
      readonly status: 'dropped';
      readonly reason: 'rolledBack' | 'notRolledBack' | 'dispatchFailed' | 'commitUnknown' | 'shutdown';
    };

/** @internal */
export const RAN: Outcome = Object.freeze({ status: 'ran' });

/** A unit of work, as interceptors see it. */
export interface UnitInfo {
  /** Turns true when this unit, or one that it is part of, rejects. */
  readonly rolledBack: boolean;
  /** The unit that it is part of; none for an outermost or independent one. */
  readonly parent: UnitInfo | undefined;
  /** The database transaction that it stands for, if `tidings/database` or another integration says so. */
  readonly transaction?: TransactionInfo | undefined;
  /** @internal For a trace: calls back as it ends, before its deliveries run. The callback must not throw. */
  onEnd?(callback: (outcome: 'committed' | 'rolledBack' | 'unknown') => void): void;
}

/** A database transaction that a store can write its jobs in. */
export interface TransactionInfo {
  /** The same object for all transactions on one database. A savepoint has none, nor has one that can run no SQL. */
  readonly database: object | undefined;
  /** Runs one statement, with `$1`, `$2` and so on standing for the values. */
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[]; rowCount: number }>;
  /** Adds a party to the transaction. Returns false if its callback has ended, so that it is too late. */
  enlist(party: {
    /** Called between the callback and the COMMIT. A rejection rolls the transaction back. */
    beforeCommit(): Promise<void>;
    /** Called however the transaction ends. It must not throw. */
    afterEnd(): void;
  }): boolean;
}

/**
 * One dispatch. Every hook gets the same object. It has the metadata under `metadata: true`. In a worker, `causationId`
 * is that of the job's metadata, even if the worker's dispatcher lacks that option.
 */
export interface DispatchInfo extends EventMetadata {
  readonly event: string;
  readonly id: string;
  readonly payload: unknown;
  /** The unit of work that it happens in. */
  readonly unit: UnitInfo | undefined;
  /**
   * Text that travels with the dispatch's stored jobs, such as a trace context. A `dispatch` hook adds to it before
   * `proceed`, and a worker's `deliver` hook reads it. An event with no durable listener has none. A job that was
   * stored without headers may have none either.
   *
   * Each attempt gets a copy of its own. Headers do not count towards the outbox's `maxBytes`, so keep them short.
   *
   * One that is no string fails the dispatch. If stored headers are malformed, the job runs without them, and `onError`
   * gets `TIDINGS_DAMAGED_JOB` at each attempt. A worker of release 0.1.0 ignores them.
   */
  readonly headers?: Record<string, string> | undefined;
}

/** One listener's turn in one dispatch. Every hook gets the same object. */
export interface DeliveryInfo {
  readonly dispatch: DispatchInfo;
  readonly listener: SubscriptionInfo;
  /** The listener's `context.attempt`. With `retry` it has risen each time that `deliver` is called again. */
  readonly attempt: number;
  /** In a worker: the stored job's own id, and what the listener's `key` gave. */
  readonly job?: { readonly id: string; readonly key: string | undefined } | undefined;
}

/**
 * Starts the wrapped work. Call it once, before the hook returns, or not at all to hold the work back.
 * It returns nothing and does not throw the work's errors; `onEnd` learns how the work ended.
 */
export type Proceed = (onEnd?: (outcome: Outcome) => void) => void;

/** Follows one booking. */
export interface BookingInterceptor {
  /** Wraps each attempt, outside the `deliver` hooks: the place to restore what was ambient at the booking. */
  deliver?(delivery: DeliveryInfo, proceed: Proceed): void;
  /** Called once, when the booking has made its last attempt or has been dropped. */
  settle?(delivery: DeliveryInfo, outcome: Outcome): void;
}

/**
 * Watches, wraps or holds back what a dispatcher does. Hooks are synchronous and never handle a listener's result, so
 * watching changes no order, result or error. For the same reason they work under `dispatchSync`. The first interceptor
 * given to `use` is the outermost.
 *
 * An error from `skip`, or one after `proceed` from a hook or its callback, goes to `onError`. Every hook gets the same
 * `dispatch` and `delivery` objects, so they can key a `WeakMap`.
 *
 * @example
 * events.use({
 *   dispatch({ event }, proceed) {
 *     const start = performance.now();
 *     proceed(({ status }) => console.log(event, status, performance.now() - start));
 *   },
 * });
 */
export interface Interceptor {
  /** Wraps a dispatch, after `prepare`. Throwing before `proceed` fails the dispatch. */
  dispatch?(dispatch: DispatchInfo, proceed: Proceed): void;
  /** Wraps a listener's call, inline or deferred. Throwing before `proceed` is that listener's failure. */
  deliver?(delivery: DeliveryInfo, proceed: Proceed): void;
  /** A listener was neither called nor booked. */
  skip?(delivery: DeliveryInfo, outcome: Outcome): void;
  /**
   * A deferred listener is being booked. Throwing fails the dispatch. An interceptor with only this hook costs nothing
   * for an event with only inline listeners.
   */
  book?(delivery: DeliveryInfo): BookingInterceptor | void;
  /**
   * A listener is being subscribed, inside the call of `on`. Throwing refuses it. It also sees a listener that `on`
   * then refuses, for its order or for an unknown event. An interceptor with only this hook costs a dispatch nothing.
   */
  subscribe?(listener: SubscriptionInfo): void;
}
