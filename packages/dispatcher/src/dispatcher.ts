import { origins, originWith, runInCall } from './call/causation.js';
import { type ErrorHandler, type FailureSite, reportingTo } from './call/report.js';
import type { RunningDelivery, Unfinished } from './call/running.js';
import type { AnyEvent, EventDefinition, EventWithoutInput, PendingEvent } from './define/define-event.js';
import { Deliverer } from './deliver/deliver.js';
import type { DispatchResult, Environment } from './deliver/dispatch.js';
import { listPending, prepareNow } from './deliver/prepare.js';
import {
  aBoolean,
  aFunction,
  aLimit,
  aSignal,
  checkObject,
  checkOptions,
  oneOf,
  type Rule,
  refuse,
} from './errors/arguments.js';
import { causes } from './guard/cause.js';
import { LoopGuard } from './guard/loop-guard.js';
import type { Interceptor, UnitInfo } from './intercept/interceptor.js';
import { InterceptorList } from './intercept/interceptor-list.js';
import { Registry, type Subscriber } from './listen/registry.js';
import { type StreamedEvent, type StreamOptions, stream } from './listen/stream.js';
import { type WaitOptions, waitFor } from './listen/wait-for.js';
import { type DurableStore, StoreConnection, type StoreLink } from './release/durable.js';
import { keepForRequest } from './release/request.js';
import type { ResponseInfo, ResponseScope } from './release/response-scope.js';
import { Scheduler } from './release/scheduler.js';
import { Scopes } from './release/scopes.js';
import type { OpenUnit, OpenUnitOptions } from './release/unit-of-work.js';
import { Catalogue } from './route/catalogue.js';
import type { ErrorPolicy, Listener, ListenerInfo, ListenerOptions } from './route/listener.js';
import { anErrorPolicy, type ListenerFor } from './route/options.js';
import type { Route } from './route/route.js';
import { Router } from './route/router.js';
import { describeAll } from './route/subscription.js';
import type { Target, TargetPayload } from './route/target.js';
import { abortable } from './runtime/abort.js';
import { Activity } from './runtime/activity.js';
import { disposable, type Unsubscribe } from './runtime/disposable.js';
import { requireAsyncContext } from './runtime/frame.js';
import { LinkedList } from './runtime/linked-list.js';
import { isThenable } from './runtime/thenable.js';

/** The options of `new Dispatcher`. */
export interface DispatcherOptions {
  /** What a listener's failure does, unless the listener has its own. The default is `'throw'`. */
  readonly errorPolicy?: ErrorPolicy | undefined;
  /** Gets each failure that has no caller left to tell. The default writes to `console.error`. */
  readonly onError?: ErrorHandler | undefined;
  /** How deep dispatches may nest. The default is 100. */
  readonly maxDepth?: number | undefined;
  /** How many deferred deliveries may be waiting or running. The default is 100,000. */
  readonly maxDeferred?: number | undefined;
  /** Closes the catalogue: any other name is an `UnknownEventError`. */
  readonly definitions?: Iterable<AnyEvent> | undefined;
  /** With `'allow'`, definitions of one name are one event, as hot reload needs. The default is `'throw'`. */
  readonly duplicates?: 'throw' | 'allow' | undefined;
  /** Refuses, outside a unit of work, an event that has an `'afterCommit'`, `'afterRollback'` or `'durable'` listener. */
  readonly requireUnit?: boolean | undefined;
  /** Gives every context `occurredAt`, `causationId` and `correlationId`. */
  readonly metadata?: boolean | undefined;
}

/** What the calling code is inside of. */
export interface Surroundings {
  /** The innermost unit of work that has not committed. */
  readonly unit: UnitInfo | undefined;
  /** The response scope, unless it has finished. */
  readonly response: ResponseInfo | undefined;
}

const RULES: Record<keyof DispatcherOptions, Rule> = {
  errorPolicy: anErrorPolicy,
  onError: aFunction,
  maxDepth: aLimit,
  maxDeferred: aLimit,
  definitions: ['an array of event definitions', (value) => Symbol.iterator in Object(value)],
  duplicates: oneOf('throw', 'allow'),
  requireUnit: aBoolean,
  metadata: aBoolean,
};

// Lets a tool find a dispatcher that it did not create. Looked up, not imported, so that this file loads in a browser.
const channel = globalThis.process?.getBuiltinModule?.('node:diagnostics_channel')?.channel('tidings:dispatcher');

/**
 * Delivers events to listeners, one at a time and in a known order.
 *
 * @example
 * const events = new Dispatcher();
 * events.on(OrderPlaced, (order) => stock.reserve(order), { priority: 10 });
 * await events.dispatch(OrderPlaced, order);
 */
export class Dispatcher {
  readonly #router: Router;
  readonly #registry: Registry;
  readonly #environment: Environment;
  readonly #deliverer: Deliverer;

  constructor(options: DispatcherOptions = {}) {
    checkOptions('Dispatcher', options, RULES);
    const { errorPolicy = 'throw', maxDepth = 100, maxDeferred = 100_000, duplicates = 'throw' } = options;
    const router = new Router(new Catalogue(options.definitions, duplicates));
    const interceptors = new InterceptorList();
    const hasMetadata = options.metadata ?? false;
    if (hasMetadata) {
      requireAsyncContext('The option metadata');
      interceptors.add({ deliver: (delivery, proceed) => runInCall(this, delivery, () => proceed()) });
    }
    const guard = new LoopGuard(maxDepth, maxDeferred);
    const report = reportingTo(options.onError, guard);
    const activity = new Activity();
    const unfinished = new LinkedList<Unfinished>();
    const scheduler = new Scheduler(maxDeferred, report, guard, activity, unfinished);
    const scopes = new Scopes(scheduler);
    const connection = new StoreConnection(router, interceptors, scopes, scheduler, hasMetadata);
    this.#router = router;
    this.#registry = new Registry(router, report, interceptors, options.requireUnit ?? false);
    this.#environment = {
      errorPolicy,
      interceptors,
      router,
      report,
      guard,
      activity,
      unfinished,
      hasMetadata,
      scopes,
      connection,
    };
    this.#deliverer = new Deliverer(this.#environment);
    channel?.publish({ events: this });
  }

  /**
   * Subscribes a listener to a definition, a name, a pattern, or an array of these.
   *
   * @example
   * events.on('order.*', (payload, { event }) => audit.write(event, payload), { after: reserveStock });
   */
  on<const T extends Target, Timeout extends number | undefined = number | undefined>(
    target: T,
    listener: ListenerFor<TargetPayload<T>, NoInfer<Timeout>>,
    options?: ListenerOptions<TargetPayload<T>, Timeout>,
  ): Unsubscribe {
    return this.#registry.add(target, listener as Listener, options as ListenerOptions);
  }

  /** Like `on`, for a listener that runs exactly once. */
  once<const T extends Target, Timeout extends number | undefined = number | undefined>(
    target: T,
    listener: ListenerFor<TargetPayload<T>, NoInfer<Timeout>>,
    options: Omit<ListenerOptions<TargetPayload<T>, Timeout>, 'once'> = {},
  ): Unsubscribe {
    checkObject('once', options);
    return this.on(target, listener, { ...options, once: true });
  }

  /** Adds a group of listeners, whole or not at all. The result removes them all. */
  addSubscriber(subscriber: Subscriber): Unsubscribe {
    return this.#registry.addGroup(subscriber);
  }

  /** Runs the event's listeners, starting inside the call, and awaits each in turn. A failure is a rejection. */
  dispatch<Input>(event: EventDefinition<unknown, Input> | string, input: NoInfer<Input>): Promise<DispatchResult>;
  /** For an event that needs no input. */
  dispatch(event: EventWithoutInput): Promise<DispatchResult>;
  /** By name. A definition's `prepare` still runs if this dispatcher has met it. */
  dispatch(event: string, input?: unknown): Promise<DispatchResult>;
  dispatch(event: AnyEvent | string, input?: unknown): Promise<DispatchResult> {
    try {
      const route = this.#router.routeOf(event);
      const prepare = route.definition?.prepare;
      const payload = prepare ? prepare(input) : input;
      if (prepare && isThenable(payload))
        return this.#environment.activity.trackAwaited(this.#deliverPrepared(route, payload));
      const delivered = this.#deliverer.deliver(route, payload, 'async');
      return delivered instanceof Promise ? delivered : Promise.resolve(delivered);
    } catch (error) {
      if (this.#environment.guard.mustThrow(error)) throw error;
      return Promise.reject(error);
    }
  }

  /** For code that cannot await. It throws `AsyncListenerError` if an inline listener or `prepare` returns a promise. */
  dispatchSync<Input>(event: EventDefinition<unknown, Input> | string, input: NoInfer<Input>): DispatchResult;
  /** For an event that needs no input. */
  dispatchSync(event: EventWithoutInput): DispatchResult;
  /** By name. A definition's `prepare` still runs if this dispatcher has met it. */
  dispatchSync(event: string, input?: unknown): DispatchResult;
  dispatchSync(event: AnyEvent | string, input?: unknown): DispatchResult {
    const route = this.#router.routeOf(event);
    const payload = route.definition?.prepare === undefined ? input : prepareNow(route, input, this.#environment);
    return this.#deliverer.deliver(route, payload, 'sync') as DispatchResult;
  }

  /**
   * Dispatches recorded events in order, up to the first failure. Nothing is delivered until all are prepared.
   *
   * @example
   * await events.dispatchAll(order.takeEvents());
   */
  dispatchAll(events: Iterable<PendingEvent>): Promise<void> {
    return this.#environment.activity.trackAwaited(this.#deliverAll(events));
  }

  /** Resolves with the payload of the next matching event. */
  waitFor<const T extends Target>(target: T, options: WaitOptions<TargetPayload<T>> = {}): Promise<TargetPayload<T>> {
    return waitFor(this.#registry, target, options as WaitOptions) as Promise<TargetPayload<T>>;
  }

  /**
   * The matching events from now on; by default only the committed ones.
   *
   * @example
   * for await (const { event, payload } of events.stream('order.*', { signal })) feed.send(event, payload);
   */
  stream<const T extends Target>(
    target: T,
    options: StreamOptions = {},
  ): AsyncIterableIterator<StreamedEvent<TargetPayload<T>>> {
    return stream(this.#registry, target, options) as AsyncIterableIterator<StreamedEvent<TargetPayload<T>>>;
  }

  /** Whether anybody listens to this event or, with no argument, to any. */
  hasListeners(event?: AnyEvent | string): boolean {
    return this.#router.has(event);
  }

  /** One event's listeners in running order or, with no argument, all in the order of subscription. */
  listeners(event?: AnyEvent | string): ListenerInfo[] {
    return describeAll(this.#router.list(event));
  }

  /** The definitions in the `definitions` option, those that a listener is subscribed through, and those met with a `prepare` or a `version`. */
  definitions(): AnyEvent[] {
    return this.#router.catalogue.topics().flatMap((topic) => topic.definition ?? []);
  }

  /** Adds an interceptor, for the dispatches that start from now on. */
  use(interceptor: Interceptor): Unsubscribe {
    const remove = this.#environment.interceptors.add(interceptor);
    return disposable(remove, remove);
  }

  /**
   * Holds back deferred listeners until `work` has resolved, and drops them if it rejects.
   * An `independent` unit commits on its own, whatever becomes of a unit around it.
   *
   * @example
   * await events.unitOfWork(() => db.transaction((tx) => placeOrder(tx)));
   */
  unitOfWork<Result>(
    work: () => Result | PromiseLike<Result>,
    options: { readonly independent?: boolean | undefined } = {},
  ): Promise<Result> {
    return this.#environment.scopes.runUnit(work, options);
  }

  /** A unit whose outcome is not that of one function. `drain` waits until its `end` is called. For integrations. */
  beginUnit(options: OpenUnitOptions = {}): OpenUnit {
    return this.#environment.scopes.beginUnit(options);
  }

  /** Opens a scope that holds back `'afterResponse'` listeners until its `finish`. */
  responseScope(
    options: {
      /** Any object that stands for the request. Then `run` inherits nothing from another request, and restores this one's. */
      readonly request?: object | undefined;
    } = {},
  ): ResponseScope {
    return this.#environment.scopes.openResponse(options);
  }

  /**
   * Gives all that `work` dispatches, and all that follows, this correlation id. With an empty one it only runs `work`.
   *
   * @example
   * app.use((req, res, next) => events.withCorrelationId(req.headers['x-request-id'], next));
   */
  withCorrelationId<Result>(id: string | readonly string[] | null | undefined, work: () => Result): Result {
    if (typeof work !== 'function') refuse('The work of withCorrelationId', aFunction[0], work);
    if (!this.#environment.hasMetadata)
      throw new TypeError('withCorrelationId needs new Dispatcher({ metadata: true }).');
    const origin = originWith(id);
    keepForRequest(origins, origin);
    return origins.run(origin, work);
  }

  /** The unit of work and the response scope around the calling code. For integrations. */
  surroundings(): Surroundings {
    const { scopes } = this.#environment;
    return { unit: scopes.currentUnit(), response: scopes.currentResponse() };
  }

  /** Gives `'durable'` listeners a place to be kept. `openOutbox` calls it; a dispatcher has one store at a time. */
  attachStore<Job>(store: DurableStore<Job>): StoreLink {
    return this.#environment.connection.attach(store as DurableStore);
  }

  /** Passes a failure that has no caller to `onError`. For integrations. */
  report(error: unknown, { event, listener }: FailureSite): void {
    this.#environment.report(error, { event, listener });
  }

  /** Makes `drain` wait for `work`, and settles as that does. For integrations. */
  holdDrain<Result>(work: PromiseLike<Result>): Promise<Result> {
    return this.#environment.activity.track(work);
  }

  /**
   * Resolves when no dispatch, unit or released delivery is running or waiting. For shutdown and tests.
   * Awaited inside a listener or a unit it would wait for itself, and never resolve.
   */
  async drain(options: { readonly signal?: AbortSignal | undefined } = {}): Promise<void> {
    checkOptions('drain', options, { signal: aSignal });
    return abortable(this.#environment.activity.idle(), options.signal);
  }

  /**
   * The deliveries that are in progress or queued, oldest first.
   *
   * @example
   * await events.drain({ signal }).catch(() => console.error('Still at work:', events.running()));
   */
  running(): RunningDelivery[] {
    return this.#environment.unfinished.values().map((delivery) => delivery.describe());
  }

  async #deliverPrepared(route: Route, preparing: PromiseLike<unknown>): Promise<DispatchResult> {
    const parent = causes.current();
    return this.#deliverer.deliverInEngine(route, await preparing, 'async', parent);
  }

  async #deliverAll(events: Iterable<PendingEvent>): Promise<void> {
    const parent = causes.current();
    const pending = listPending(events);
    // All are checked first, since routing one may replace a definition.
    for (const { event } of pending) this.#router.catalogue.open(event);
    for (const { event } of pending) this.#router.routeOf(event);
    const payloads: unknown[] = [];
    // A payload that has a `then` of its own is not awaited unless a `prepare` returned it.
    for (const { event, payload } of pending)
      payloads.push(event.prepare && isThenable(payload) ? await payload : payload);
    for (const [index, { event, recordedAt }] of pending.entries()) {
      await this.#deliverer.deliverInEngine(this.#router.routeOf(event), payloads[index], 'async', parent, recordedAt);
    }
  }
}
