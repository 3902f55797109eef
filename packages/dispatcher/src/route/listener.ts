/** When and why an event happened. A dispatcher sets these if it has the option `metadata`. */
export interface EventMetadata {
  /** When it was dispatched, or recorded by `Event.with`. */
  readonly occurredAt?: Date | undefined;
  /** The `id` of the dispatch whose listener dispatched this one. The first of a chain has none. */
  readonly causationId?: string | undefined;
  /** The `id` of the chain's first dispatch, or what `withCorrelationId` was given. */
  readonly correlationId?: string | undefined;
}

/** What a listener is told besides the payload. */
export interface EventContext extends EventMetadata {
  /** The event's name. */
  readonly event: string;
  /** A UUID, the same for every listener of one dispatch. */
  readonly id: string;
  /** Counts from 1. Only a durable listener, or one with `retry`, gets more than one attempt. */
  readonly attempt: number;
  /** Aborts when this attempt times out. Tidings always sets it; a context that a test builds may leave it out. */
  readonly signal?: AbortSignal;
  /** Skips the listeners after this one. Does nothing in a deferred listener. */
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

/** When a listener runs: inside the dispatch, or at one of the later moments. */
export type Delivery = 'inline' | 'afterCommit' | 'afterRollback' | 'afterResponse' | 'background' | 'durable';

/** A listener in `before` or `after`: its function or its class, or its name, which a minifier may change. */
export type ListenerReference = string | Listener<never> | (abstract new (...parameters: never[]) => object);

/** How often and how soon a failed listener is tried again. For a durable one, the defaults are the outbox's. */
export interface Retry {
  /** How many times it is tried in all. The default is 3. */
  readonly attempts?: number | undefined;
  /** The least wait before the second attempt. It doubles each time. The default is 1. */
  readonly delaySeconds?: number | undefined;
  /** Says, synchronously, whether another attempt is worth it after this error. */
  readonly when?: ((error: unknown) => boolean) | undefined;
}

/** The options that only a `'durable'` listener has. */
export interface DurableOptions<Payload = unknown> {
  /** Jobs with the same key run one at a time, in the order of dispatch. */
  readonly key?: ((payload: Payload) => string) | undefined;
  /** How long a job waits before its first attempt. */
  readonly delaySeconds?: number | ((payload: Payload) => number) | undefined;
  /** The listener's earlier names, whose stored jobs it serves too. */
  readonly formerly?: readonly string[] | undefined;
  /**
   * Runs the listener in a transaction that commits at most once for each job: with `true` in `outbox.transaction`, or
   * else in the one that this function begins on a bound database, such as `(work) => db.transaction(work)`.
   */
  readonly exactlyOnce?: boolean | ((work: () => Promise<void>) => PromiseLike<unknown>) | undefined;
}

/** The options of `on`, `once` and `@On`. */
export interface ListenerOptions<Payload = unknown, Timeout extends number | undefined = number | undefined>
  extends DurableOptions<Payload> {
  /** For `before`, `after`, errors and traces. The default is the function's name. */
  readonly name?: string | undefined;
  /** Higher runs first; ties run in the order of subscription. The default is 0. */
  readonly priority?: number | undefined;
  /** The listeners that this one runs before, whatever their priority. */
  readonly before?: ListenerReference | readonly ListenerReference[] | undefined;
  /** The listeners that this one runs after, whatever their priority. */
  readonly after?: ListenerReference | readonly ListenerReference[] | undefined;
  /** Unsubscribes the listener as it starts to run. For inline listeners only. */
  readonly once?: boolean | undefined;
  /** Skips the listener when it returns false. */
  readonly filter?: Filter<Payload> | undefined;
  /** Unsubscribes the listener on abort. */
  readonly signal?: AbortSignal | undefined;
  /** Overrides the dispatcher's policy. For inline listeners only. */
  readonly errorPolicy?: ErrorPolicy | undefined;
  /** The default is `'inline'`. */
  readonly delivery?: Delivery | undefined;
  /** For a deferred listener that pages or polls by causing its own event again: `maxDepth` does not stop it. */
  readonly recurring?: boolean | undefined;
  /** Whether its event is refused outside a unit of work. It overrides the dispatcher's `requireUnit`. */
  readonly requireUnit?: boolean | undefined;
  /** Fails an attempt that takes longer with `TIDINGS_TIMEOUT`, and aborts its `context.signal`. */
  readonly timeoutMs?: Timeout;
  /** For a deferred or durable listener: tries it again when it fails. */
  readonly retry?: Retry | undefined;
  /** For `'background'`, `'afterResponse'` and `'durable'`: gives it a queue of its own, of which this many run at once. */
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
