import type { ErrorPolicy } from '../route/listener.js';
import type { Route } from '../route/route.js';
import type { Subscription } from '../route/subscription.js';
import { catchRejection, isThenable } from '../runtime/thenable.js';
import type { Activity } from './activity.js';
import { callListener, passes } from './call-listener.js';
import type { Context } from './context.js';
import type { Desk, Tab } from './desk.js';
import { AsyncListenerError, BacklogError, DispatchError, type Failure, type Report } from './failures.js';
import type { Interception } from './interception.js';
import type { DispatchInfo } from './interceptor.js';
import type { Interceptors } from './interceptors.js';
import { CycleError, type Level, type LoopGuard, trailOf } from './loop-guard.js';
import { Observer } from './observer.js';

/** What `dispatch` and `dispatchSync` give back. */
export interface DispatchResult {
  /** Whether a listener called `stopPropagation`. */
  readonly stopped: boolean;
}

/** A promise only if there was something to wait for. */
export type Delivered = DispatchResult | Promise<DispatchResult>;

const COMPLETED: DispatchResult = Object.freeze({ stopped: false });
const STOPPED: DispatchResult = Object.freeze({ stopped: true });

export function resultOf({ stopped }: Context): DispatchResult {
  return stopped ? STOPPED : COMPLETED;
}

/** The parts of a dispatcher that its dispatches use. */
export interface Services {
  readonly errorPolicy: ErrorPolicy;
  readonly report: Report;
  readonly guard: LoopGuard;
  readonly activity: Activity;
  readonly desk: Desk;
  readonly unsubscribe: (subscription: Subscription) => void;
  readonly interceptors: Interceptors;
  /** Wraps around, so that it stays a small integer. */
  plainRuns: number;
}

type Waiting = PromiseLike<unknown> | undefined;

/** One event on its way through its listeners, with every rule. It stays synchronous until a listener gives it something to wait for. */
export class Dispatch {
  readonly #services: Services;
  readonly #route: Route;
  readonly #payload: unknown;
  readonly #mayWait: boolean;
  readonly #context: Context;
  readonly #observer: Observer | undefined;
  #level!: Level;
  #failures: Failure[] | undefined;
  #tab: Tab | undefined;
  #delivery: Interception | undefined;

  constructor(services: Services, route: Route, payload: unknown, mayWait: boolean, context: Context) {
    this.#services = services;
    this.#route = route;
    this.#payload = payload;
    this.#mayWait = mayWait;
    this.#context = context;
    const interceptors = services.interceptors.on(route);
    this.#observer = interceptors && new Observer(interceptors, this.#describe(), services.report);
  }

  start(): Delivered {
    return this.#observer ? (this.#observer.whole.wrap(() => this.#run()) ?? COMPLETED) : this.#run();
  }

  /** Goes on from the context's turn, whose listener has returned `result` or has thrown. */
  takeOver(level: Level | undefined, result: unknown, thrown?: [error: unknown]): Delivered {
    this.#level = level ?? this.#services.guard.openDispatch(this.#route.name);
    if (thrown) return this.#runFrom(() => this.#fail(thrown[0]));
    if (!isThenable(result)) return this.#finish();
    return this.#mayWait ? this.#runAfter(result) : this.#runFrom(() => this.#refuseToWait(result));
  }

  #run(): Delivered {
    this.#level = this.#services.guard.openDispatch(this.#route.name);
    return this.#runFrom(this.#route.defers ? () => this.#openTab() : undefined);
  }

  #runFrom(firstStep: (() => void) | undefined): Delivered {
    let waiting: Waiting;
    try {
      waiting = this.#advance(firstStep);
    } catch (error) {
      this.#abort(error);
    }
    return waiting ? this.#runAfter(waiting) : this.#finish();
  }

  async #runAfter(first: Waiting): Promise<DispatchResult> {
    this.#services.activity.begin();
    try {
      for (let waiting = first; waiting; waiting = this.#advance()) {
        try {
          await waiting;
          this.#succeed();
        } catch (error) {
          this.#fail(error);
        }
      }
    } catch (error) {
      this.#abort(error);
    } finally {
      this.#services.activity.end();
    }
    return this.#finish();
  }

  /** Takes turns until one has to be waited for, or none is left. */
  #advance(firstStep?: () => void): Waiting {
    const { guard } = this.#services;
    const context = this.#context;
    const outer = guard.current;
    guard.current = this.#level;
    try {
      firstStep?.();
      while (context.turn + 1 < this.#route.subscriptions.length && !context.stopped) {
        const waiting = this.#takeTurn();
        if (waiting) return waiting;
      }
      return undefined;
    } finally {
      guard.current = outer;
    }
  }

  #takeTurn(): Waiting {
    const subscription = this.#route.subscriptions[++this.#context.turn] as Subscription;
    if (!this.#wants(subscription)) return undefined;
    if (subscription.delivery !== 'inline') return this.#book(subscription);
    try {
      const waiting = this.#call(subscription);
      if (!waiting) this.#succeed();
      else if (!this.#mayWait) this.#refuseToWait(waiting);
      return waiting;
    } catch (error) {
      this.#fail(error);
      return undefined;
    }
  }

  get #current(): Subscription {
    return this.#route.subscriptions[this.#context.turn] as Subscription;
  }

  #refuseToWait(waiting: Waiting): never {
    const subscription = this.#current;
    catchRejection(waiting, (error) => this.#report(error, subscription));
    throw new AsyncListenerError(this.#route.name, subscription.name);
  }

  #wants(subscription: Subscription): boolean {
    const { filter } = subscription;
    try {
      if (filter && !passes(filter, this.#payload, this.#context, (error) => this.#report(error, subscription))) {
        this.#observer?.skip(subscription, { status: 'filtered' });
        return false;
      }
    } catch (error) {
      this.#observer?.skip(subscription, { status: 'failed', error });
      this.#fail(error);
      return false;
    }
    // Checked after the filter, which may have used up a `once` by dispatching.
    if (subscription.listener) return true;
    this.#observer?.skip(subscription, { status: 'unsubscribed' });
    return false;
  }

  #book(subscription: Subscription): undefined {
    try {
      const refusal = this.#tab?.book(subscription);
      if (refusal) this.#observer?.skip(subscription, refusal);
    } catch (error) {
      this.#observer?.skip(subscription, { status: 'failed', error });
      throw error;
    }
  }

  #call(subscription: Subscription): Promise<unknown> | undefined {
    this.#delivery = this.#observer?.delivery(subscription);
    return this.#delivery ? this.#delivery.wrap(() => this.#invoke(subscription)) : this.#invoke(subscription);
  }

  /** Inside the interceptors: one that holds a `once` back must not use it up, and one that dispatches may have. */
  #invoke(subscription: Subscription): Promise<unknown> | undefined {
    const { listener } = subscription;
    if (subscription.once) this.#services.unsubscribe(subscription);
    if (!listener) return undefined;
    const { tracked, names, parent } = this.#level;
    if (!tracked || !this.#mayWait) return callListener(listener, this.#payload, this.#context);
    return this.#services.guard.follow(names, parent, () => callListener(listener, this.#payload, this.#context));
  }

  #succeed(): void {
    this.#delivery?.end({ status: this.#context.stopped ? 'stopped' : 'ran' });
  }

  /** Applies the error policy to the listener whose turn it is. Throws if that ends the dispatch. */
  #fail(error: unknown): void {
    const subscription = this.#current;
    this.#delivery?.end({ status: 'failed', error });
    if (error instanceof CycleError || error instanceof AsyncListenerError || error instanceof BacklogError)
      throw error;

    const policy =
      subscription.delivery === 'inline' ? (subscription.errorPolicy ?? this.#services.errorPolicy) : 'report';
    if (policy === 'report') {
      this.#report(error, subscription);
      return;
    }
    if (policy === 'throw' && !this.#failures) throw error;
    this.#failures ??= [];
    this.#failures.push({ listener: subscription.name, error });
    if (policy === 'throw') throw new DispatchError(this.#route.name, this.#failures.splice(0));
  }

  #abort(error: unknown): never {
    this.#close('failed');
    return this.#undo(error);
  }

  #undo(error: unknown): never {
    // Failures still here were overtaken by an error that the caller has to get unwrapped.
    for (const failure of this.#failures ?? [])
      this.#services.report(failure.error, this.#route.name, failure.listener);
    this.#tab?.cancel();
    this.#observer?.whole.end({ status: 'failed', error });
    throw error;
  }

  #finish(): Delivered {
    this.#close('stopped');
    const result = resultOf(this.#context);
    const released = this.#tab?.close();
    return released && this.#mayWait
      ? released.then(
          () => this.#conclude(result),
          (error) => this.#undo(error),
        )
      : this.#conclude(result);
  }

  #conclude(result: DispatchResult): DispatchResult {
    const error = this.#failures && new DispatchError(this.#route.name, this.#failures);
    this.#observer?.whole.end(error ? { status: 'failed', error } : { status: result.stopped ? 'stopped' : 'ran' });
    if (error) throw error;
    return result;
  }

  #close(reason: 'stopped' | 'failed'): void {
    this.#services.guard.closeDispatch(this.#level);
    this.#observer?.skipRest(this.#route.subscriptions, this.#context.turn, reason);
  }

  #openTab(): void {
    const observer = this.#observer;
    const dispatch = observer?.dispatch ?? this.#describe();
    this.#tab = this.#services.desk.openTab(
      { dispatch, trail: trailOf(this.#level), observer },
      this.#route,
      this.#mayWait,
    );
  }

  #describe(): DispatchInfo {
    const { event, id } = this.#context;
    return { event, id, payload: this.#payload, unit: this.#services.desk.currentUnit() };
  }

  #report(error: unknown, { name }: Subscription): void {
    this.#services.report(error, this.#route.name, name);
  }
}
