// The engine: it takes one event through its listeners, and applies each rule in its turn.
// It uses `bind` and a static method where a closure would be allocated on every call, also when it is not needed.
import { callListener } from '../call/call-listener.js';
import { withOrigin } from '../call/causation.js';
import { Context, metadataOf } from '../call/context.js';
import { type Report, reportRejection, siteOf } from '../call/report.js';
import type { RunningDelivery } from '../call/running.js';
import type { Entry, Unfinished, Work } from '../call/unfinished.js';
import { AsyncListenerError, BacklogError, CycleError, DispatchError, type Failure } from '../errors/errors.js';
import { isA } from '../errors/tidings-error.js';
import type { Cause } from '../guard/cause.js';
import { causes } from '../guard/causes.js';
import type { LoopGuard } from '../guard/loop-guard.js';
import { DispatchHooks } from '../intercept/dispatch-hooks.js';
import type { HookChain } from '../intercept/hook-chain.js';
import { type Outcome, RAN } from '../intercept/interceptor.js';
import type { InterceptorList } from '../intercept/interceptor-list.js';
import type { DeferredDispatch } from '../release/deferred-dispatch.js';
import type { StoreConnection } from '../release/durable.js';
import type { Scopes } from '../release/scopes.js';
import type { ErrorPolicy, Listener } from '../route/listener.js';
import type { Route } from '../route/route.js';
import type { Router } from '../route/router.js';
import type { Subscription } from '../route/subscription.js';
import { currentFrame, runInFrame } from '../runtime/frame.js';

/** What `dispatch` and `dispatchSync` give back. */
export interface DispatchResult {
  /** Whether a listener called `stopPropagation`. */
  readonly stopped: boolean;
}

/** A promise only if there was something to wait for. */
export type Delivered = DispatchResult | Promise<DispatchResult>;

/** Whether the caller is `dispatch`, which can wait for a listener, or `dispatchSync`. */
export type Mode = 'async' | 'sync';

/** What the engine uses of its dispatcher. */
export interface Environment {
  readonly errorPolicy: ErrorPolicy;
  readonly interceptors: InterceptorList;
  readonly guard: LoopGuard;
  readonly unfinished: Unfinished;
  readonly hasMetadata: boolean;
  readonly router: Router;
  readonly scopes: Scopes;
  readonly connection: StoreConnection;
  readonly report: Report;
}

export const COMPLETED: DispatchResult = Object.freeze({ stopped: false });
export const STOPPED: DispatchResult = Object.freeze({ stopped: true });

export function resultOf(context: Context): DispatchResult {
  return Context.isStopped(context) ? STOPPED : COMPLETED;
}

/** One event on its way through its listeners. It stays synchronous until a listener returns a promise. */
export class Dispatch implements Work {
  /** The interceptors around the current listener's call, and that call's cause if it has one of its own. */
  private callHooks: HookChain | undefined = undefined;
  private callCause: Cause | undefined = undefined;
  /** A dispatch from the fast path has none until it waits. */
  private cause: Cause | undefined = undefined;
  private hasFramePerCall = false;
  private entry: Entry | undefined = undefined;
  private hooks: DispatchHooks | undefined = undefined;
  private deferred: DeferredDispatch | undefined = undefined;
  private collected: Failure[] | undefined = undefined;

  /** @param index The place in the route of the latest listener to get its turn: -1 at first. */
  constructor(
    private readonly environment: Environment,
    private readonly route: Route,
    private readonly payload: unknown,
    private readonly mode: Mode,
    private readonly context: Context,
    private index: number,
  ) {}

  /** 1. Passes through the interceptors and the loop guard, and prepares for deferred listeners. */
  start(parent: Cause | undefined): Delivered {
    const interceptors = this.environment.interceptors.watching(this.route);
    if (!interceptors) return this.enter(parent);
    const { event, id } = this.context;
    const unit = this.environment.scopes.currentUnit();
    const forJobs = this.route.durable && { headers: {} };
    const info = { event, id, payload: this.payload, unit, ...metadataOf(this.context), ...forJobs };
    this.hooks = new DispatchHooks(interceptors, info, (error) => this.report(error, 'interceptor'));
    // A dispatch that an interceptor holds back succeeds.
    return this.hooks.aroundDispatch.wrap(() => this.enter(parent)) ?? COMPLETED;
  }

  private enter(parent: Cause | undefined): Delivered {
    const { guard, scopes, hasMetadata } = this.environment;
    if (this.route.requiresUnit) scopes.requireUnit(this.route.name, this.route.requiresUnit.name);
    const cause = guard.admit(this.route, parent);
    const needsFrame = this.mode === 'async' && guard.needsFrame(this.route, cause);
    this.cause = cause;
    // In a repeat, the timer of a listener that has ended must not be taken for the next listener's work.
    this.hasFramePerCall = needsFrame && cause.occurrence.first !== undefined;
    if (!hasMetadata && (!needsFrame || this.hasFramePerCall)) return causes.run(cause, Dispatch.begin, this);
    const frame = withOrigin(currentFrame(), this.context);
    const begin = (): Delivered => causes.run(cause, Dispatch.begin, this);
    return runInFrame(needsFrame ? causes.addTo(frame, cause) : frame, begin);
  }

  private static begin(dispatch: Dispatch): Delivered {
    const { route, environment, context, payload, hooks, mode } = dispatch;
    if (route.defers) dispatch.deferred = environment.scopes.openDispatch(route, context, payload, hooks);
    if (route.durable) dispatch.deferred?.requireStore(environment.connection, mode);
    return dispatch.awaitOrRelease(dispatch.runListeners(undefined));
  }

  /** The other way in: a fast path has called the listeners up to `index`, and that one returned a promise. */
  takeOverPromise(promise: Promise<unknown>): Delivered {
    return this.mode === 'async' ? this.awaitListeners(promise) : this.takeOverFailure(this.refuseToWait(promise));
  }

  /** The same, when that one threw. */
  takeOverFailure(error: unknown): Delivered {
    return this.awaitOrRelease(this.runListeners({ status: 'failed', error }));
  }

  private awaitOrRelease(promise: Promise<unknown> | undefined): Delivered {
    return promise ? this.awaitListeners(promise) : this.release();
  }

  /** 2. The loop. It ends the previous call, if one is open, and gives turns until one has to be waited for. */
  private runListeners(previous: Outcome | undefined): Promise<unknown> | undefined {
    const { subscriptions } = this.route;
    try {
      if (previous) this.endCall(previous);
      while (this.index + 1 < subscriptions.length && !Context.isStopped(this.context)) {
        const subscription = subscriptions[++this.index] as Subscription;
        if (!this.runFilter(subscription)) continue;
        if (subscription.delivery === 'inline') {
          const promise = this.call(subscription);
          if (promise) return promise;
        } else {
          this.deferred?.add(subscriptions, this.index);
        }
      }
      return undefined;
    } catch (error) {
      this.hooks?.skipRest(subscriptions, this.index, 'failed');
      return this.abort(error);
    }
  }

  /** Returns whether the listener is to get the event. A filter that throws is its listener's failure. */
  private runFilter(subscription: Subscription): boolean {
    try {
      const passes = subscription.filter === undefined || subscription.filter(this.payload, this.context);
      // Read after the filter, which may have used up a `once` by dispatching.
      if (passes && subscription.listener) return true;
      this.hooks?.skip(subscription, { status: passes ? 'unsubscribed' : 'filtered' });
    } catch (error) {
      this.hooks?.skip(subscription, { status: 'failed', error });
      this.applyErrorPolicy(error);
    }
    return false;
  }

  /** 3. Calls an inline listener. Returns a promise if the call is still open. */
  private call(subscription: Subscription): Promise<unknown> | undefined {
    try {
      this.callHooks = this.hooks?.aroundCall(subscription);
      const promise = this.callHooks
        ? this.callHooks.wrap(this.callInsideHooks.bind(this, subscription))
        : this.callInsideHooks(subscription);
      if (promise && this.mode === 'sync') throw this.refuseToWait(promise);
      if (!promise) this.endCall(RAN);
      return promise;
    } catch (error) {
      this.endCall({ status: 'failed', error });
      return undefined;
    }
  }

  /** Inside the interceptors: one that holds a `once` back must not use it up, and one that dispatches may have. */
  private callInsideHooks(subscription: Subscription): Promise<unknown> | undefined {
    const { listener } = subscription;
    if (subscription.once) this.environment.router.remove(subscription);
    return this.hasFramePerCall ? this.callInFrame(listener) : callListener(listener, this.payload, this.context);
  }

  private callInFrame(listener: Listener | undefined): Promise<unknown> | undefined {
    const cause = (this.cause as Cause).forCall();
    const call = (): Promise<unknown> | undefined => callListener(listener, this.payload, this.context);
    this.callCause = cause;
    return runInFrame(causes.addTo(currentFrame(), cause), () => causes.start(cause, call));
  }

  private refuseToWait(promise: Promise<unknown>): AsyncListenerError {
    reportRejection(promise, this.environment.report, siteOf(this.context, this.current.name));
    return new AsyncListenerError(this.route.name, this.current.name);
  }

  /**
   * 4. Awaits each listener that returns a promise, and goes back to the loop. Each local variable slows each await.
   */
  private async awaitListeners(first: Promise<unknown>): Promise<DispatchResult> {
    this.beginWaiting();
    try {
      for (let promise: Promise<unknown> | undefined = first; promise; ) {
        try {
          await promise;
        } catch (error) {
          promise = this.resume({ status: 'failed', error });
          continue;
        }
        promise = this.resume(RAN);
      }
      return this.release();
    } finally {
      this.endWaiting();
    }
  }

  private beginWaiting(): void {
    this.cause ??= causes.current() as Cause;
    this.environment.guard.beginWaiting(this.route, this.cause);
    this.entry = this.environment.unfinished.beginAwaited(this);
  }

  private endWaiting(): void {
    this.environment.guard.endWaiting(this.route, this.cause as Cause);
    this.entry?.end();
  }

  describe(): RunningDelivery {
    const { event, id, attempt } = this.context;
    return { event, listener: this.current.name, delivery: 'inline', state: 'running', id, attempt };
  }

  private resume(outcome: Outcome): Promise<unknown> | undefined {
    return causes.run(this.cause as Cause, Dispatch.runListenersOf, this, outcome);
  }

  private static runListenersOf(dispatch: Dispatch, outcome: Outcome): Promise<unknown> | undefined {
    return dispatch.runListeners(outcome);
  }

  private endCall(outcome: Outcome): void {
    this.callCause?.end();
    this.callHooks?.end(outcome === RAN && Context.isStopped(this.context) ? { status: 'stopped' } : outcome);
    if (outcome.status === 'failed') this.applyErrorPolicy(outcome.error);
  }

  /** 5. Decides what the failure of the current listener does. Throws if it ends the dispatch. */
  private applyErrorPolicy(error: unknown): void {
    if (isA(error, CycleError, AsyncListenerError, BacklogError)) throw error;
    const { name, delivery, errorPolicy } = this.current;
    const policy = delivery === 'inline' ? (errorPolicy ?? this.environment.errorPolicy) : 'report';
    if (policy === 'throw' && !this.collected) throw error;
    if (policy === 'report') return void this.report(error, name);
    this.collected ??= [];
    this.collected.push({ listener: name, error });
    // Taken out of the list, or `abort` would report them as well.
    if (policy === 'throw') throw new DispatchError(this.route.name, this.collected.splice(0));
  }

  /** 6. Every listener has had its turn, or one has stopped the propagation. The deferred deliveries are released. */
  private release(): Delivered {
    this.hooks?.skipRest(this.route.subscriptions, this.index, 'stopped');
    const released = this.deferred?.release();
    if (!released || this.mode === 'sync') return this.returnOrThrow();
    return released.then(this.returnOrThrow.bind(this), this.abort.bind(this));
  }

  private returnOrThrow(): DispatchResult {
    const result = resultOf(this.context);
    const error = this.collected && new DispatchError(this.route.name, this.collected);
    const status = result.stopped ? 'stopped' : 'ran';
    this.hooks?.aroundDispatch.end(error ? { status: 'failed', error } : { status });
    if (error) throw error;
    return result;
  }

  /** The other ending: an error has cut the dispatch short. Its deferred deliveries are dropped. */
  private abort(error: unknown): never {
    // Failures still here were overtaken by an error that the caller has to get unwrapped.
    for (const failure of this.collected ?? []) this.report(failure.error, failure.listener);
    this.deferred?.drop();
    this.hooks?.aroundDispatch.end({ status: 'failed', error });
    throw error;
  }

  private get current(): Subscription {
    return this.route.subscriptions[this.index] as Subscription;
  }

  private report(error: unknown, listener: string): void {
    const report = (): void => this.environment.report(error, siteOf(this.context, listener), this.cause);
    // An interceptor's hook may fail outside the dispatch's frame.
    if (this.environment.hasMetadata) runInFrame(withOrigin(currentFrame(), this.context), report);
    else report();
  }
}
