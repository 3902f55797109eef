/** When and why an event happened. A dispatcher sets these if it has the option `metadata`. */
export interface EventMetadata {
  /** When it was dispatched, or recorded by `Event.with`. */
  readonly occurredAt?: Date | undefined;
  /**
   * The `id` of the dispatch whose listener, or whose failure in `onError`, dispatched this one. The first of a chain
   * has none.
   */
  readonly causationId?: string | undefined;
  /** The `id` of the chain's first dispatch, or what `withCorrelationId` was given. */
  readonly correlationId?: string | undefined;
}

/**
 * What a listener is told besides the payload. Read its members by name or destructure them: most are getters, so a
 * spread copies only `event` and `attempt`. As JSON or in `console.log` it shows `event`, `id`, `attempt` and the
 * metadata. You may freeze it.
 */
export interface EventContext extends EventMetadata {
  /** The event's name. */
  readonly event: string;
  /** A UUID, the same for every listener of one dispatch and for every attempt. */
  readonly id: string;
  /** Counts from 1. Only a durable listener, or one with `retry`, gets more than one attempt. */
  readonly attempt: number;
  /**
   * Aborts when this attempt times out. Without `timeoutMs`, only a durable listener's store can abort it.
   *
   * Tidings always sets it. It is optional so that a test can build a context without one. With `timeoutMs` it is
   * inferred as present, and a decorated method may declare its context as `EventContext & { signal: AbortSignal }`.
   */
  readonly signal?: AbortSignal;
  /** Skips the listeners after this one. Does nothing in a deferred listener, or after a timeout. */
  readonly stopPropagation: () => void;
}

/** Reacts to an event. A returned promise is awaited; any other result means nothing. */
export type Listener<Payload = unknown> = (payload: Payload, context: EventContext) => unknown;

/** Says, synchronously, whether a listener wants this event. */
export type Filter<Payload = unknown> = (payload: Payload, context: EventContext) => boolean;

/**
 * What a listener's failure does. `'throw'` skips the rest and fails the dispatch; `'collect'` runs the rest and then
 * fails it with a `DispatchError`; `'report'` runs the rest and tells only `onError`.
 */
export type ErrorPolicy = 'throw' | 'collect' | 'report';

/**
 * When a listener runs: inside the dispatch, or at one of the later moments.
 *
 * A deferred listener runs outside the unit or response scope that has finished, so the events that it dispatches are
 * delivered in full. It sees your AsyncLocalStorage values as they were at its dispatch or, if that was in a unit,
 * where the outermost unit was called. A timer that outlives its unit is in none, so its events' listeners see the
 * timer's values.
 *
 * With a `'durable'` listener and no outbox open, the dispatch fails before any listener runs.
 */
export type Delivery = 'inline' | 'afterCommit' | 'afterRollback' | 'afterResponse' | 'background' | 'durable';

/**
 * A listener in `before` or `after`: its function or its class, or its name, which a minifier may change. A class
 * stands for all its `@On` methods, and each reference for every other listener of the event that fits it.
 */
export type ListenerReference = string | Listener<never> | (abstract new (...parameters: never[]) => object);

/**
 * How often and how soon a failed listener is tried again. For a durable one, the defaults are the outbox's. A
 * mistake that no retry can cure, such as a `CycleError`, is never retried. The timers of retries in memory keep the
 * process alive.
 */
export interface Retry {
  /** How many times it is tried in all. The default is 3. */
  readonly attempts?: number | undefined;
  /**
   * The second attempt waits one to two times this long, at random. The wait then doubles each time, up to an hour or
   * this value, whichever is more. The default is 1. For a durable listener, it is rounded up to whole seconds.
   */
  readonly delaySeconds?: number | undefined;
  /**
   * Says, synchronously, whether another attempt is worth it after this error. If it throws or returns a promise, that
   * is reported and counts as false. After false, a durable job goes to the outbox's `failed()` at once.
   */
  readonly when?: ((error: unknown) => boolean) | undefined;
}

/** The options that only a `'durable'` listener has. */
export interface DurableOptions<Payload = unknown> {
  /**
   * Jobs with the same key run one at a time, in the order of dispatch.
   *
   * Between transactions, that is the order in which they store their jobs, so it follows their row locks. Outside one,
   * an event that an inline listener dispatches is stored before the event around it. Jobs stored before the listener
   * had a key have none.
   */
  readonly key?: ((payload: Payload) => string) | undefined;
  /**
   * How long a job waits before its first attempt, from when it is stored. It starts within a second after that. A
   * negative delay counts as 0.
   */
  readonly delaySeconds?: number | ((payload: Payload) => number) | undefined;
  /**
   * The listener's earlier names, whose stored jobs it serves too.
   *
   * Keyed jobs move to the new name when one is due, and the rest stay listed under the old one. To take a rename back,
   * rename again.
   */
  readonly formerly?: readonly string[] | undefined;
  /**
   * Runs the listener in a transaction that commits at most once for each job: with `true` in `outbox.transaction`, or
   * else in the one that this function begins on a bound database, such as `(work) => db.transaction(work)`.
   *
   * With `true`, the listener writes with `outbox.query`. A listener that gets no connection for 5 s, as others hold
   * all that the pool can spare, is reported as `TIDINGS_POOL_TOO_SMALL`.
   */
  readonly exactlyOnce?: boolean | ((work: () => Promise<void>) => PromiseLike<unknown>) | undefined;
}

/** The options of `on`, `once` and `@On`. */
export interface ListenerOptions<Payload = unknown, Timeout extends number | undefined = number | undefined>
  extends DurableOptions<Payload> {
  /** For `before`, `after`, errors and traces. The default is the function's name, or `anonymous`. */
  readonly name?: string | undefined;
  /**
   * Higher runs first; ties run in the order of subscription. The default is 0. Exact and pattern listeners share one
   * order.
   */
  readonly priority?: number | undefined;
  /**
   * The listeners that this one runs before, whatever their priority and the order of subscription.
   *
   * The listener that states a constraint moves, and only as far as it must. The others keep their relative order
   * unless the constraints force a change. With A, B, C and D subscribed in that order, D `before: 'B'` gives A D B C,
   * A `after: 'C'` gives B C A D, and D `before: 'A', after: 'C'` gives C D A B.
   *
   * One that matches no listener is ignored, and shows under `unmatched` in `events.listeners`. A minifier renames
   * functions and classes, so use a string only for a listener that has the `name` option.
   */
  readonly before?: ListenerReference | readonly ListenerReference[] | undefined;
  /** The listeners that this one runs after, whatever their priority. `before` says which listener moves. */
  readonly after?: ListenerReference | readonly ListenerReference[] | undefined;
  /**
   * Unsubscribes the listener as it starts to run. For inline listeners only. It runs exactly once, also under re-entry
   * and concurrent dispatches. A `filter` that says no does not use it up.
   */
  readonly once?: boolean | undefined;
  /** Skips the listener when it returns false. */
  readonly filter?: Filter<Payload> | undefined;
  /** Unsubscribes the listener on abort. */
  readonly signal?: AbortSignal | undefined;
  /** Overrides the dispatcher's policy. For inline listeners only. */
  readonly errorPolicy?: ErrorPolicy | undefined;
  /**
   * The default is `'inline'`.
   *
   * - A listener is deferred at its turn in the dispatch. Its `filter` is asked then, and an earlier `stopPropagation`
   *   skips it. Unsubscribing afterwards does not cancel the delivery.
   * - Deliveries of one kind from one dispatch, unit or response run one at a time, in order, unless the listener has
   *   `concurrency`. `before` and `after` do not change when different kinds run.
   * - A dispatch that an error cuts short drops its deliveries, except `'afterRollback'` ones. One that only collected
   *   failures keeps them.
   * - If a timer dispatches after its request has ended or its unit has committed, the event is treated as if there
   *   were no such request or unit.
   * - After a unit has rolled back, new deliveries in it are dropped and reported to `onError`. A retry that starts
   *   inside it therefore needs `independent: true`.
   */
  readonly delivery?: Delivery | undefined;
  /**
   * For a deferred listener that pages or polls by causing its own event again: `maxDepth` does not stop it.
   *
   * Each step takes constant time and memory, and timers run between steps. For that, a step that the listener caused
   * itself starts on a later turn and nobody awaits it, even under `'afterCommit'`. `drain` waits for the whole chain,
   * and `shutdown` ends it.
   */
  readonly recurring?: boolean | undefined;
  /** Whether its event is refused outside a unit of work. It overrides the dispatcher's `requireUnit`. */
  readonly requireUnit?: boolean | undefined;
  /**
   * Fails an attempt that takes longer with `TIDINGS_TIMEOUT`, and aborts its `context.signal`. From then on nothing
   * waits for the attempt: not its dispatch, its queue, its child container or `drain`, even if it hangs in a
   * transaction or a dispatch of its own.
   *
   * A transaction that it has open on a bound database or the outbox is rolled back at once. Under Drizzle, Kysely and
   * `transactional`, that happens when the transaction's callback ends.
   *
   * A rejection after the timeout goes to `onError`, unless it is only the abort.
   */
  readonly timeoutMs?: Timeout;
  /**
   * For a deferred or durable listener: tries it again when it fails. Without it there is one attempt, except that a
   * durable listener follows the outbox's `retry`.
   */
  readonly retry?: Retry | undefined;
  /**
   * For `'background'`, `'afterResponse'` and `'durable'`: gives it a queue of its own, of which this many run at once.
   * For a durable listener the number is per process, and the default is the worker's.
   *
   * Deliveries start in the order of their release, and neither hold up another listener nor wait for one. A failed
   * attempt gives up its slot, and joins the end of the queue after its delay. Queued deliveries count towards
   * `maxDeferred`.
   *
   * A queue belongs to one `on` or `@On`, so to share it between events, put them in one array. `before` or `after`
   * between this listener and one of the same `delivery` is an `OrderingError`.
   */
  readonly concurrency?: number | undefined;
}

/** A subscription, as interceptors see it. */
export interface SubscriptionInfo {
  /** Tells apart the subscriptions of one dispatcher, and rises in the order they were made. */
  readonly id: number;
  readonly name: string;
  /** The name or pattern; an array if there are several. */
  readonly target: string | readonly string[];
  readonly priority: number;
  readonly delivery: Delivery;
  readonly once: boolean;
  /** Here, in `after` and in `retry.when`, a function or a class is shown by its name. */
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** The class of a decorated method, unless the listener's name starts with it. */
  readonly className?: string;
  /** These are there only if the listener has them. */
  readonly timeoutMs?: number;
  readonly retry?: Omit<Retry, 'when'> & { readonly when?: string };
  readonly concurrency?: number;
  readonly key?: true;
  readonly delaySeconds?: number | 'computed';
  readonly formerly?: readonly string[];
  readonly exactlyOnce?: true;
}

/** A subscription, as `listeners` shows it. */
export interface ListenerInfo extends SubscriptionInfo {
  /** Those in `before` and `after` that stand for no other listener in the list. */
  readonly unmatched: readonly string[];
}
