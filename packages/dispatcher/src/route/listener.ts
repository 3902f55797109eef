/** What a listener is told besides the payload. */
export interface EventContext {
  /** The event's name. */
  readonly event: string;
  /** A UUID, the same for every listener of one dispatch. */
  readonly id: string;
  /** Counts from 1. Only a durable listener gets more than one attempt. */
  readonly attempt: number;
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

/** The options of `on`, `once` and `@On`. */
export interface ListenerOptions<Payload = unknown> {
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
  /** Here and in `after`, a function or a class is shown by its name. */
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** A subscription, as `listeners` shows it. */
export interface ListenerInfo extends SubscriptionInfo {
  /** Those in `before` and `after` that stand for no other listener in the list. */
  readonly unmatched: readonly string[];
}
