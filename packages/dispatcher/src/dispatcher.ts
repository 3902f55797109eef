import type { AnyEvent, EventDefinition, EventWithoutInput, PendingEvent } from './define/define-event.js';
import { nameOf } from './define/meaning.js';
import { Activity } from './deliver/activity.js';
import { deliver } from './deliver/deliver.js';
import type { DispatchResult, Services } from './deliver/dispatch.js';
import { type ErrorHandler, type FailureSite, reportingTo } from './deliver/failures.js';
import type { Interceptor, UnitInfo } from './deliver/interceptor.js';
import { Interceptors } from './deliver/interceptors.js';
import { LoopGuard } from './deliver/loop-guard.js';
import { prepareNow } from './deliver/prepare-now.js';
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
import { Registry, type Subscriber } from './listen/registry.js';
import { type StreamedEvent, type StreamOptions, stream } from './listen/stream.js';
import { type WaitOptions, waitFor } from './listen/wait-for.js';
import { listPending, payloadsOf } from './prepare/prepare-all.js';
import type { DurableStore, StoreLink } from './release/durable.js';
import { Later } from './release/later.js';
import { linkStore } from './release/link-store.js';
import type { ResponseInfo, ResponseScope } from './release/response.js';
import {
  ERROR_POLICIES,
  type ErrorPolicy,
  type Listener,
  type ListenerInfo,
  type ListenerOptions,
} from './route/listener.js';
import { order } from './route/order.js';
import type { Route } from './route/route.js';
import { Router } from './route/router.js';
import { describeAll } from './route/subscription.js';
import { type Target, type TargetPayload } from './route/target.js';
import { abortable } from './runtime/abort.js';
import { announce } from './runtime/announce.js';
import { disposable, type Unsubscribe } from './runtime/disposable.js';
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
}

/** What the calling code is inside of. */
export interface Surroundings {
  /** The innermost unit of work that has not committed. */
  readonly unit: UnitInfo | undefined;
  /** The response scope, unless it has finished. */
  readonly response: ResponseInfo | undefined;
}

const RULES: Record<keyof DispatcherOptions, Rule> = {
  errorPolicy: oneOf(...ERROR_POLICIES),
  onError: aFunction,
  maxDepth: aLimit,
  maxDeferred: aLimit,
  definitions: ['an array of event definitions', (value) => Symbol.iterator in Object(value)],
};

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
  readonly #later: Later;
  readonly #services: Services;

  constructor(options: DispatcherOptions = {}) {
    checkOptions('Dispatcher', options, RULES);
    const { errorPolicy = 'throw', maxDepth = 100, maxDeferred = 100_000 } = options;
    const report = reportingTo(options.onError);
    const guard = new LoopGuard(maxDepth);
    const activity = new Activity();
    const interceptors = new Interceptors();
    this.#router = new Router(options.definitions);
    this.#registry = new Registry(this.#router, report, interceptors);
    this.#later = new Later({ report, guard, activity, maxDeferred });
    this.#services = {
      errorPolicy,
      report,
      guard,
      activity,
      desk: this.#later,
      plainRuns: 0,
      interceptors,
      unsubscribe: (subscription) => this.#registry.remove(subscription),
    };
    announce(this);
  }

  /**
   * Subscribes a listener to a definition, a name, a pattern, or an array of these.
   *
   * @example
   * events.on('order.*', (payload, { event }) => audit.write(event, payload), { after: 'reserveStock' });
   */
  on<const T extends Target>(
    target: T,
    listener: Listener<TargetPayload<T>>,
    options?: ListenerOptions<TargetPayload<T>>,
  ): Unsubscribe {
    return this.#registry.add(target, listener as Listener, options as ListenerOptions);
  }

  /** Like `on`, for a listener that runs exactly once. */
  once<const T extends Target>(
    target: T,
    listener: Listener<TargetPayload<T>>,
    options: Omit<ListenerOptions<TargetPayload<T>>, 'once'> = {},
  ): Unsubscribe {
    checkObject('once', options);
    return this.on(target, listener, { ...options, once: true });
  }

  /** Adds a group of listeners, whole or not at all. The result removes them all. */
  addSubscriber(subscriber: Subscriber): Unsubscribe {
    return this.#registry.addGroup(subscriber);
  }

  /** Runs the event's listeners, starting inside the call, and awaits each in turn. It never throws; it rejects. */
  dispatch<Input>(event: EventDefinition<unknown, Input>, input: NoInfer<Input>): Promise<DispatchResult>;
  /** For an event that needs no input. */
  dispatch(event: EventWithoutInput): Promise<DispatchResult>;
  /** By name. A definition's `prepare` still runs if this dispatcher has met it. */
  dispatch(event: string, input?: unknown): Promise<DispatchResult>;
  dispatch(event: AnyEvent | string, input?: unknown): Promise<DispatchResult> {
    try {
      const route = this.#router.routeOf(event);
      const { prepare } = route;
      const payload = prepare ? prepare(input) : input;
      if (prepare && isThenable(payload)) return this.#deliverPrepared(route, payload);
      return Promise.resolve(deliver(this.#services, route, payload, true));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** For code that cannot await. It throws `AsyncListenerError` if an inline listener or `prepare` returns a promise. */
  dispatchSync<Input>(event: EventDefinition<unknown, Input>, input: NoInfer<Input>): DispatchResult;
  /** For an event that needs no input. */
  dispatchSync(event: EventWithoutInput): DispatchResult;
  /** By name. A definition's `prepare` still runs if this dispatcher has met it. */
  dispatchSync(event: string, input?: unknown): DispatchResult;
  dispatchSync(event: AnyEvent | string, input?: unknown): DispatchResult {
    const route = this.#router.routeOf(event);
    const payload = route.prepare === undefined ? input : prepareNow(route, input, this.#services.report);
    return deliver(this.#services, route, payload, false) as DispatchResult;
  }

  /**
   * Dispatches recorded events in order, up to the first failure. Nothing is delivered until all are prepared.
   *
   * @example
   * await events.dispatchAll(order.takeEvents());
   */
  dispatchAll(events: Iterable<PendingEvent>): Promise<void> {
    return this.#services.activity.during(async () => {
      const pending = listPending(events);
      // All are checked first, since routing one may replace a definition.
      for (const { event } of pending) this.#router.topics.open(event);
      for (const { event } of pending) this.#router.routeOf(event);
      const prepared = payloadsOf(pending);
      const payloads = Array.isArray(prepared) ? prepared : await prepared;
      for (const [index, { event }] of pending.entries()) {
        await deliver(this.#services, this.#router.routeOf(event), payloads[index], true);
      }
    });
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
    const name = event === undefined ? event : nameOf(event);
    return describeAll(name ? order(name, this.#router.find(name)) : this.#router.all());
  }

  /** The definitions in the `definitions` option, those that a listener is subscribed through, and those met with a `prepare`. */
  definitions(): AnyEvent[] {
    return [...this.#router.topics.byName.values()].flatMap((topic) => topic.held ?? topic.remembered ?? []);
  }

  /** Adds an interceptor, for the dispatches that start from now on. */
  use(interceptor: Interceptor): Unsubscribe {
    return disposable(this.#services.interceptors.add(interceptor));
  }

  /**
   * Holds back deferred listeners until `work` has resolved, and drops them if it rejects.
   * An `independent` unit commits on its own, whatever becomes of a unit around it.
   *
   * @example
   * await events.unitOfWork(() => db.transaction((tx) => placeOrder(tx)));
   */
  async unitOfWork<Result>(
    work: () => Result | PromiseLike<Result>,
    options: { readonly independent?: boolean | undefined } = {},
  ): Promise<Result> {
    if (typeof work !== 'function') refuse('The work of a unit', aFunction[0], work);
    checkOptions('unitOfWork', options, { independent: aBoolean });
    return this.#later.unitOfWork(work, options.independent);
  }

  /** Opens a scope that holds back `'afterResponse'` listeners until its `finish`. */
  responseScope(): ResponseScope {
    return this.#later.responseScope();
  }

  /** The unit of work and the response scope around the calling code. For integrations. */
  surroundings(): Surroundings {
    return { unit: this.#later.currentUnit(), response: this.#later.currentResponse() };
  }

  /** Gives `'durable'` listeners a place to be kept. `openOutbox` calls it; a dispatcher has one store at a time. */
  attachStore<Job>(store: DurableStore<Job>): StoreLink {
    return linkStore(store as DurableStore, this.#later, this.#router, this.#services);
  }

  /** Passes a failure that has no caller to `onError`. For integrations. */
  report(error: unknown, { event, listener }: FailureSite): void {
    this.#services.report(error, event, listener);
  }

  /** Makes `drain` wait for `work`, and settles as that does. For integrations. */
  holdDrain<Result>(work: PromiseLike<Result>): Promise<Result> {
    return this.#services.activity.during(() => work);
  }

  /**
   * Resolves when no dispatch, unit or released delivery is running or waiting. For shutdown and tests.
   * Awaited inside a listener or a unit it would wait for itself, and never resolve.
   */
  async drain(options: { readonly signal?: AbortSignal | undefined } = {}): Promise<void> {
    checkOptions('drain', options, { signal: aSignal });
    return abortable(this.#services.activity.idle(), options.signal);
  }

  #deliverPrepared(route: Route, payload: PromiseLike<unknown>): Promise<DispatchResult> {
    return this.#services.activity.during(async () => deliver(this.#services, route, await payload, true));
  }
}
