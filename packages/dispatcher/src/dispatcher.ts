import { origins, originWith } from './call/causation.js';
import { type ErrorHandler, type FailureSite, reportingTo } from './call/report.js';
import type { RunningDelivery } from './call/running.js';
import { drain, Unfinished } from './call/unfinished.js';
import { definitionFor, definitionOfInstance, isInstanceNamed } from './define/class-definition.js';
import type { AnyEvent, EventDefinition, EventWithoutInput, PendingEvent } from './define/define-event.js';
import { type EventClass, type EventInstance, isInstance } from './define/event-class.js';
import {
  type EventName,
  type InputOfName,
  type NameOrPattern,
  type NameWithoutInput,
  type UntypedName,
} from './define/typed-names.js';
import { Deliverer } from './deliver/deliver.js';
import type { DispatchResult, Environment } from './deliver/dispatch.js';
import { listPending, prepareNow } from './deliver/prepare.js';
import {
  aBoolean,
  aFunction,
  aLimit,
  anObject,
  aSignal,
  checkObject,
  checkOptions,
  oneOf,
  type Rule,
  refuse,
} from './errors/arguments.js';
import { causes } from './guard/causes.js';
import { LoopGuard } from './guard/loop-guard.js';
import type { Interceptor, UnitInfo } from './intercept/interceptor.js';
import { InterceptorList } from './intercept/interceptor-list.js';
import { Registry, type Subscriber } from './listen/registry.js';
import { type StreamedEvent, type StreamOptions, stream } from './listen/stream.js';
import { type WaitOptions, waitFor } from './listen/wait-for.js';
import { StoreConnection } from './release/durable.js';
import { keepForRequest } from './release/request.js';
import type { ResponseInfo, ResponseScope } from './release/response-scope.js';
import { Scheduler } from './release/scheduler.js';
import { Scopes } from './release/scopes.js';
import { Shutdown } from './release/shutdown.js';
import { type DurableStore, type StoreLink } from './release/store.js';
import type { OpenUnit, OpenUnitOptions } from './release/unit-of-work.js';
import { Catalogue } from './route/catalogue.js';
import type { ErrorPolicy, Listener, ListenerInfo, ListenerOptions } from './route/listener.js';
import { checkDefaults, type ListenerDefaults } from './route/listener-defaults.js';
import { anErrorPolicy, type ListenerFor } from './route/options.js';
import type { Route } from './route/route.js';
import { Router } from './route/router.js';
import { describeAll } from './route/subscription.js';
import type { Target, TargetPayload } from './route/target.js';
import { abortable } from './runtime/abort.js';
import { disposable, type Unsubscribe } from './runtime/disposable.js';
import { requireAsyncContext } from './runtime/frame.js';
import { isThenable } from './runtime/thenable.js';

/** The options of `new Dispatcher`. */
export interface DispatcherOptions {
  /**
   * What a listener's failure does, unless the listener has its own. The default is `'throw'`.
   *
   * - `CycleError`, `AsyncListenerError` and `BacklogError` end the dispatch under every policy, and reach the caller
   *   unwrapped. Failures collected before them go to `onError`.
   * - A `'throw'` after collected failures gives a `DispatchError` that holds them all.
   * - A `filter` that throws or returns a promise counts as its listener's failure.
   */
  readonly errorPolicy?: ErrorPolicy | undefined;
  /**
   * Gets each failure that has no caller left to tell: those under `'report'`, those of deferred listeners, and the
   * rejection of a promise that `dispatchSync` refused. The default writes both names and the error to `console.error`.
   * If your handler throws or rejects, its error and the original both go there.
   */
  readonly onError?: ErrorHandler | undefined;
  /**
   * How deep dispatches may nest. The default is 100. A loop may pass through deferred listeners, `onError` and other
   * dispatchers, and each dispatcher counts its own events.
   *
   * Inline listeners that await something and then the next dispatch are stopped 960 levels later. So an awaited
   * chain of 900 pages passes, unless it starts under a deferred listener or `onError`, where this limit applies as it is.
   *
   * A repeat is an event that is among its own causes, and a loop that branches fails when `maxDeferred` of its repeats
   * are unfinished. Concurrent dispatches are no loop, nor is one listener that dispatches many events. A recursion
   * that would end, such as a walk over a tree, is stopped too if it is that deep or wide.
   *
   * - A timer that dispatches a listener's event again after that listener has ended is no loop.
   * - Nor is an asynchronous inline listener that dispatches the next event of a circle, and ends without awaiting
   *   that. It can go on for ever, and blocks the process unless it waits for I/O.
   * - In a very wide loop, `dispatch` throws instead of rejecting, to save memory. One whose inline listener dispatches
   *   over 10,000 events at once can still exhaust a 512 MB heap.
   */
  readonly maxDepth?: number | undefined;
  /**
   * How many deferred deliveries may be waiting or running. The default is 100,000. A dispatch that would add another
   * fails with `BacklogError`. Streams do not count.
   *
   * It also limits the unfinished repeats of a loop that branches. Deliveries under a repeated event have room of their
   * own for as many again, so that a loop crowds no other event out. A loop through durable listeners is always stopped
   * by its depth, but its breadth is counted only among the jobs that one process both stores and runs.
   */
  readonly maxDeferred?: number | undefined;
  /**
   * Closes the catalogue: any other name is an `UnknownEventError`, in `on` and in `dispatch`. The base classes of a class
   * here may be listened to as well.
   */
  readonly definitions?: Iterable<AnyEvent | EventClass> | undefined;
  /**
   * With `'allow'`, definitions or classes of one name are one event, as hot reload needs. The default is `'throw'`. Each
   * definition then runs its own `prepare`, and the bare name runs that of the latest one used. Listeners that are
   * subscribed again are added again, so subscribe once, or unsubscribe before each reload.
   *
   * Otherwise a second definition of a name is a `DuplicateEventError` while the first is in `definitions` or has a
   * listener subscribed through it, and else replaces the first.
   */
  readonly duplicates?: 'throw' | 'allow' | undefined;
  /**
   * Refuses, outside a unit of work, an event that has an `'afterCommit'`, `'afterRollback'` or `'durable'` listener.
   *
   * Streams do not count. It cannot catch an unseen transaction inside a bound one, since the dispatch belongs to that.
   */
  readonly requireUnit?: boolean | undefined;
  /**
   * Gives every context `occurredAt`, `causationId` and `correlationId`. They hold across `await`, timers, deferred
   * listeners, the outbox, and other dispatchers with this option. It needs AsyncLocalStorage. A job that was stored
   * without metadata starts a chain of its own, dated when it was stored.
   */
  readonly metadata?: boolean | undefined;
  /**
   * Options for the listeners that do not set them. With `{ delivery: 'background', concurrency: Infinity }`, no listener
   * waits for another and each sees events in the order of dispatch, as with an emitter.
   */
  readonly listenerDefaults?: ListenerDefaults | undefined;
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
  listenerDefaults: anObject,
};

// Lets a tool find a dispatcher that it did not create. Looked up, not imported, so that this file loads in a browser.
const channel = globalThis.process?.getBuiltinModule?.('node:diagnostics_channel')?.channel('tidings:dispatcher');

/**
 * Delivers events to listeners, one at a time and in a known order.
 *
 * A wrong argument, such as a `NaN` priority, an unknown option or a malformed name, is a `TypeError` at the call that
 * brought it, and leaves the dispatcher as it was. A method that returns a promise rejects and does not throw;
 * `dispatch` describes the one exception.
 *
 * Through `node:diagnostics_channel`, a tool can follow dispatchers that it did not create, from any copy of Tidings.
 * Messages are published synchronously:
 * - `tidings:dispatcher` gets `{ events }` at the end of `new Dispatcher`.
 * - `tidings:di:declared` gets `{ declaration }`, an object to use as a key, inside `On(...)`.
 * - `tidings:di:subscribed` gets `{ declaration, events }` right after that declaration is subscribed.
 * - `tidings:check` gets `{ events, perRequest, finders }` from a wiring check. To take part, add to `finders` a
 *   function that returns problems.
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
  readonly #shutdown: Shutdown;

  constructor(options: DispatcherOptions = {}) {
    checkOptions('Dispatcher', options, RULES);
    const { errorPolicy = 'throw', maxDepth = 100, maxDeferred = 100_000, duplicates = 'throw' } = options;
    const router = new Router(new Catalogue(options.definitions, duplicates));
    const defaults = options.listenerDefaults && checkDefaults(options.listenerDefaults);
    const interceptors = new InterceptorList();
    const hasMetadata = options.metadata ?? false;
    if (hasMetadata) requireAsyncContext('The option metadata');
    const guard = new LoopGuard(maxDepth, maxDeferred);
    const unfinished = new Unfinished();
    const report = reportingTo(options.onError, guard, unfinished);
    this.#shutdown = new Shutdown(unfinished);
    const scheduler = new Scheduler(maxDeferred, report, guard, unfinished, this.#shutdown.signal);
    const scopes = new Scopes(scheduler);
    const connection = new StoreConnection(router, interceptors, scopes, scheduler, hasMetadata);
    this.#router = router;
    this.#registry = new Registry(router, report, unfinished, interceptors, options.requireUnit ?? false, defaults);
    this.#environment = {
      errorPolicy,
      interceptors,
      router,
      report,
      guard,
      unfinished,
      hasMetadata,
      scopes,
      connection,
    };
    this.#deliverer = new Deliverer(this.#environment);
    channel?.publish({ events: this });
  }

  /**
   * Subscribes a listener to a definition, an event class, a name, a pattern, or an array of these. On a class it also
   * hears the subclasses. A listener whose targets overlap runs once per dispatch.
   *
   * In a pattern, `*` matches one segment and `**` any number, including none: `**.failed` matches `failed` and
   * `payment.card.failed`. A wildcard is a whole segment, so `order.pla*` is refused.
   *
   * If `before` and `after` cannot all hold, it throws an `OrderingError` and subscribes nothing. With a pattern, the
   * contradiction shows only for a real event, whose dispatch fails before any listener runs.
   *
   * An inline listener that is placed after a deferred one is such a contradiction too.
   *
   * A listener that is added during a dispatch misses that dispatch, and one that is removed before its turn is
   * skipped. A function that is subscribed twice runs twice.
   *
   * @example
   * events.on('order.*', (payload, { event }) => audit.write(event, payload), { after: reserveStock });
   */
  on<const T extends Target, Timeout extends number | undefined = number | undefined>(
    target: T,
    listener: ListenerFor<NoInfer<TargetPayload<T>>, NoInfer<Timeout>>,
    options?: ListenerOptions<NoInfer<TargetPayload<T>>, Timeout>,
  ): Unsubscribe {
    return this.#registry.add(target, listener as Listener, options as ListenerOptions, 'listener');
  }

  /**
   * Like `on`, for a listener that runs exactly once. It is inline. For a deferred one, use `on` with a flag:
   * unsubscribing does not stop the deliveries that are already waiting.
   *
   * @example
   * let isSent = false;
   * events.on(OrderPlaced, async (order) => {
   *   if (isSent) return;
   *   isSent = true;
   *   await mail.announceFirst(order);
   * }, { delivery: 'background' });
   */
  once<const T extends Target, Timeout extends number | undefined = number | undefined>(
    target: T,
    listener: ListenerFor<NoInfer<TargetPayload<T>>, NoInfer<Timeout>>,
    options: Omit<ListenerOptions<NoInfer<TargetPayload<T>>, Timeout>, 'once'> = {},
  ): Unsubscribe {
    checkObject('once', options);
    return this.on(target, listener, { ...options, once: true });
  }

  /** Adds a group of listeners, whole or not at all. The result removes them all. */
  addSubscriber(subscriber: Subscriber): Unsubscribe {
    return this.#registry.addGroup(subscriber);
  }

  /**
   * Runs the event's listeners, starting inside the call, and awaits each in turn. A failure is a rejection.
   *
   * Only the end of a very wide loop is different. Listeners that each dispatch hundreds of events would make millions
   * of rejected promises on their way out. After 500,000 of them, `dispatch` throws the `CycleError` in that loop's
   * listeners, which ends each at its first dispatch.
   */
  dispatch<Input, Name extends string = string>(
    event: EventDefinition<unknown, Input> | UntypedName<Name>,
    input: NoInfer<Input>,
  ): Promise<DispatchResult>;
  /** For an instance of an event class, or an event that needs no input. */
  dispatch<Name extends string = string>(
    event: EventInstance | EventWithoutInput | NameWithoutInput | UntypedName<Name>,
  ): Promise<DispatchResult>;
  /** By name. A definition's `prepare` still runs if this dispatcher has met it, and a class takes only its instance. */
  dispatch<Name extends EventName>(event: Name, ...input: InputOfName<Name>): Promise<DispatchResult>;
  dispatch(event: object | string, input?: unknown): Promise<DispatchResult> {
    try {
      const cached = this.#router.cachedRouteOf(event);
      const instance = cached ? undefined : this.#instanceIn(event, input);
      const route =
        cached ?? this.#router.routeOf(instance ? definitionOfInstance(instance) : (event as AnyEvent | string));
      const prepare = instance ? undefined : route.definition?.prepare;
      const payload = prepare ? prepare(input) : (instance ?? input);
      if (prepare && isThenable(payload))
        return this.#environment.unfinished.trackAwaited(
          this.#deliverPrepared(route, payload),
          'a dispatch with an async prepare',
        );
      const delivered = this.#deliverer.deliver(route, payload, 'async');
      return delivered instanceof Promise ? delivered : Promise.resolve(delivered);
    } catch (error) {
      if (this.#environment.guard.mustThrow(error)) throw error;
      return Promise.reject(error);
    }
  }

  /**
   * For code that cannot await. It throws `AsyncListenerError` if an inline listener or `prepare` returns a promise.
   * That promise's later rejection goes to `onError`. Outside a unit of work, `'afterCommit'` listeners are started and
   * not waited for.
   */
  dispatchSync<Input, Name extends string = string>(
    event: EventDefinition<unknown, Input> | UntypedName<Name>,
    input: NoInfer<Input>,
  ): DispatchResult;
  /** For an instance of an event class, or an event that needs no input. */
  dispatchSync<Name extends string = string>(
    event: EventInstance | EventWithoutInput | NameWithoutInput | UntypedName<Name>,
  ): DispatchResult;
  /** By name. A definition's `prepare` still runs if this dispatcher has met it, and a class takes only its instance. */
  dispatchSync<Name extends EventName>(event: Name, ...input: InputOfName<Name>): DispatchResult;
  dispatchSync(event: object | string, input?: unknown): DispatchResult {
    const route = this.#router.cachedRouteOf(event);
    if (route === undefined) return this.#dispatchUncached(event, input);
    const payload = route.definition?.prepare === undefined ? input : prepareNow(route, input, this.#environment);
    return this.#deliverer.deliver(route, payload, 'sync') as DispatchResult;
  }

  /**
   * Dispatches recorded events and instances of event classes in order, up to the first failure. Nothing is delivered until all are prepared. A
   * synchronous `prepare` has already failed in `with`; an asynchronous one fails here.
   *
   * @example
   * await events.dispatchAll(order.takeEvents());
   */
  dispatchAll(events: Iterable<PendingEvent | EventInstance>): Promise<void> {
    return this.#environment.unfinished.trackAwaited(this.#deliverAll(events), 'a call of dispatchAll');
  }

  /**
   * Resolves with the payload of the next matching event. It subscribes an inline listener at the call, and leaves
   * nothing subscribed however it ends.
   *
   * It also resolves for an event whose transaction later rolls back. The code that awaits it is not a listener, so
   * `shutdown` does not wait for that code, and its errors do not reach `onError`.
   */
  waitFor<const T extends Target>(
    target: T,
    options: WaitOptions<NoInfer<TargetPayload<T>>> = {},
  ): Promise<TargetPayload<T>> {
    return waitFor(this.#registry, target, options as WaitOptions) as Promise<TargetPayload<T>>;
  }

  /**
   * The matching events from now on; by default only the committed ones. It subscribes at the call, leaves nothing
   * subscribed however it ends, and never fails the dispatching side.
   *
   * Until the commit, a unit holds one delivery for each event and all its streams. If an interceptor follows the
   * streams, as tracing and child containers do, it holds one for each stream.
   *
   * @example
   * for await (const { event, payload } of events.stream('order.*', { signal })) feed.send(event, payload);
   */
  stream<const T extends Target>(
    target: T,
    options: StreamOptions = {},
  ): AsyncIterableIterator<StreamedEvent<TargetPayload<T>>> {
    return stream(this.#registry, target, options, this.#shutdown.signal) as AsyncIterableIterator<
      StreamedEvent<TargetPayload<T>>
    >;
  }

  /** Whether anybody listens to this event or, with no argument, to any. */
  hasListeners(event?: AnyEvent | EventClass | NameOrPattern): boolean {
    return this.#router.has(definitionFor(event));
  }

  /** One event's listeners in running order or, with no argument, all in the order of subscription. */
  listeners(event?: AnyEvent | EventClass | NameOrPattern): ListenerInfo[] {
    return describeAll(this.#router.list(definitionFor(event)));
  }

  /**
   * The definitions in the `definitions` option, those that a listener is subscribed through, and those met with a
   * `prepare` or a `version`. Each event class that it has met is there as a definition with an `eventClass`.
   */
  definitions(): AnyEvent[] {
    return this.#router.catalogue.topics().flatMap((topic) => topic.definition ?? []);
  }

  /** Adds an interceptor, for the dispatches that start from now on. A dispatcher without any pays nothing for them. */
  use(interceptor: Interceptor): Unsubscribe {
    const remove = this.#environment.interceptors.add(interceptor);
    return disposable(remove, remove);
  }

  /**
   * Holds back deferred listeners until `work` has resolved, and drops them if it rejects. What an outermost unit has
   * committed is final. An `independent` unit counts as an outermost one, whatever becomes of a unit around it.
   *
   * `'afterRollback'` listeners run if any unit that holds them rejects, once the outermost unit has ended. A unit that
   * has resolved counts as its parent, or as no unit. A dispatch or nested unit that nobody awaits, and that outlives
   * its unit, releases its deliveries when it ends itself.
   *
   * Concurrent units and response scopes never see each other's deliveries, and neither do two dispatchers. What `work`
   * sets with `enterWith` stays inside the unit.
   *
   * Inside a transaction it is no savepoint: if it rejects and you go on, its deliveries are dropped and its rows stay.
   * Around a bound transaction it is harmless, but cannot take back the listeners that ran at that commit.
   *
   * It needs AsyncLocalStorage, of which all Tidings packages share one. Before Node 24, the first use of any slows
   * every promise in the process.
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

  /**
   * Opens a scope that holds back `'afterResponse'` listeners until its `finish`.
   *
   * Handle the request inside `scope.run(work)`, and call `scope.finish()` when the response has ended.
   */
  responseScope(
    options: {
      /**
       * Any object that stands for the request. Then `run` inherits nothing from another request, and restores this
       * one's.
       */
      readonly request?: object | undefined;
    } = {},
  ): ResponseScope {
    return this.#environment.scopes.openResponse(options);
  }

  /**
   * Gives all that `work` dispatches, and all that follows, this correlation id. It serves a request, a queue's message
   * or a job alike. With a missing or empty id it only runs `work`.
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

  /**
   * Resolves when no dispatch, unit, released delivery or call of `onError` is running or waiting. It stops nothing,
   * unlike `shutdown`. Awaited inside a listener or a unit it would wait for itself, and never resolve. Inside `onError`
   * it waits for all but the calls of `onError` that have called it.
   *
   * It rejects with the signal's reason, and `running` then says who is stuck. It does not wait for the deliveries of a
   * response that is still open. Fake timers need not be advanced for it, except past a `timeoutMs` or the delay of a
   * `retry`.
   */
  async drain(options: { readonly signal?: AbortSignal | undefined } = {}): Promise<void> {
    checkOptions('drain', options, { signal: aSignal });
    return abortable(drain(this.#environment.unfinished.all), options.signal);
  }

  /**
   * The deliveries that are in progress or queued, oldest first. An inline listener is listed while its dispatch waits
   * for it, and a durable job while this process runs it. What an open transaction or response still holds is not
   * listed.
   *
   * @example
   * await events.drain({ signal }).catch(() => console.error('Still at work:', events.running()));
   */
  running(): RunningDelivery[] {
    return this.#environment.unfinished.deliveries();
  }

  /**
   * Stops the outbox's worker and recurring chains, and ends all streams. Then it waits for open responses and for all
   * that `drain` waits for, and closes the outbox. A second call shares the first, whatever its signal.
   *
   * The limit is the signal, or else 30 seconds. At the limit it still closes the outbox, and rejects with
   * `TIDINGS_DRAIN_TIMEOUT`, which names who was stuck. Awaited in a listener, a unit or a request, it waits for itself
   * until then. Events can still be dispatched afterwards, unless they have a durable listener.
   *
   * It knows of a response only through an adapter, such as `afterResponse`. With none mounted, wait for the server to
   * close before you call it.
   *
   * A `recurring` chain ends after its present step, a stream misses what is dispatched from then on, and nothing waits
   * for its reader. Work that has to be completed belongs in a durable listener.
   *
   * @example
   * app.use(afterResponse(events));
   * // On SIGTERM:
   * server.close();
   * await events.shutdown();
   * await pool.end();
   */
  shutdown(options: { readonly signal?: AbortSignal | undefined } = {}): Promise<void> {
    return this.#shutdown.run(this.#environment.connection.store, options);
  }

  /** Aborts as `shutdown` begins. A poller can pass it to its pause. */
  get shutdownSignal(): AbortSignal {
    return this.#shutdown.signal;
  }

  /**
   * A unit whose outcome is not that of one function. `drain` waits until its `end` is called.
   *
   * Do the work inside its `run`, and then call `end` with `'committed'`, `'rolledBack'` or `'unknown'`.
   *
   * @group For integrations
   */
  beginUnit(options: OpenUnitOptions = {}): OpenUnit {
    return this.#environment.scopes.beginUnit(options);
  }

  /**
   * Runs `work` in whichever unit `choose` gives at each moment, or else in the caller's. A library that tries a
   * transaction again runs the hooks of all its attempts in one async context.
   *
   * @group For integrations
   */
  withUnit<Result>(choose: () => OpenUnit | undefined, work: () => Result): Result {
    return this.#environment.scopes.runInChosenUnit(choose, work);
  }

  /**
   * The unit of work and the response scope around the calling code.
   *
   * @group For integrations
   */
  surroundings(): Surroundings {
    const { scopes } = this.#environment;
    return { unit: scopes.currentUnit(), response: scopes.currentResponse() };
  }

  /**
   * Gives `'durable'` listeners a place to be kept. `openOutbox` calls it; a dispatcher has one store at a time.
   *
   * @group For integrations
   */
  attachStore<Job>(store: DurableStore<Job>): StoreLink {
    return this.#environment.connection.attach(store as DurableStore);
  }

  /**
   * Passes a failure that has no caller to `onError`.
   *
   * @group For integrations
   */
  report(error: unknown, site: FailureSite): void {
    this.#environment.report(error, site);
  }

  /**
   * Calls `subscribe` just before the next dispatch, `listeners` or `hasListeners`, and so on until it returns `true`.
   * What it throws fails that call. It is for a framework that has no moment of its own to subscribe in. A second such
   * function replaces the first.
   *
   * @group For integrations
   */
  subscribeLazily(subscribe: () => boolean): void {
    if (typeof subscribe !== 'function') refuse('The argument of subscribeLazily', aFunction[0], subscribe);
    this.#router.subscribeLazily(subscribe);
  }

  /**
   * Makes `drain` wait for `work`, and settles as that does.
   *
   * @group For integrations
   */
  holdDrain<Result>(work: PromiseLike<Result>): Promise<Result> {
    return this.#environment.unfinished.track(work, 'work that was given to holdDrain');
  }

  /** Apart from `dispatchSync`, which has to stay small enough for the compiler to inline. */
  #dispatchUncached(event: object | string, input: unknown): DispatchResult {
    const known = input === undefined ? this.#router.cachedRouteOfInstance(event) : undefined;
    if (known) return this.#deliverer.deliver(known, event, 'sync') as DispatchResult;
    const instance = this.#instanceIn(event, input);
    const route = this.#router.routeOf(instance ? definitionOfInstance(instance) : (event as AnyEvent | string));
    const payload = instance ?? (route.definition?.prepare ? prepareNow(route, input, this.#environment) : input);
    return this.#deliverer.deliver(route, payload, 'sync') as DispatchResult;
  }

  /** The instance of an event class that these arguments dispatch, if they do. */
  #instanceIn(event: object | string, input: unknown): object | undefined {
    // Its base classes' listeners hear it also by its bare name, whether or not this dispatcher has met its class.
    if (typeof event === 'string')
      return this.#router.hearsClasses && isInstanceNamed(event, input) ? input : undefined;
    if (!isInstance(event)) return undefined;
    return input === undefined ? event : refuse('The input of an event that is an instance', 'left out', input);
  }

  async #deliverPrepared(route: Route, preparing: PromiseLike<unknown>): Promise<DispatchResult> {
    const parent = causes.current();
    return this.#deliverer.deliverInEngine(route, await preparing, 'async', parent);
  }

  async #deliverAll(events: Iterable<unknown>): Promise<void> {
    const parent = causes.current();
    const pending = listPending(events);
    // All are checked first, since routing one may replace a definition.
    for (const { event } of pending) this.#router.catalogue.open(event);
    for (const { event } of pending) this.#router.routeOf(event);
    const payloads: unknown[] = [];
    // A payload that has a `then` of its own is not awaited unless a `prepare` returned it.
    for (const { event, payload } of pending)
      payloads.push(event.prepare && !event.eventClass && isThenable(payload) ? await payload : payload);
    for (const [index, { event, recordedAt }] of pending.entries()) {
      await this.#deliverer.deliverInEngine(this.#router.routeOf(event), payloads[index], 'async', parent, recordedAt);
    }
  }
}
