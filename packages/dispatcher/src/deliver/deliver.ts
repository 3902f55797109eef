import { callListener } from '../call/call-listener.js';
import { identify } from '../call/causation.js';
import { Context } from '../call/context.js';
import { causes } from '../guard/causes.js';
import type { Route } from '../route/route.js';
import type { Subscription } from '../route/subscription.js';
import { type Delivered, Dispatch, type Environment, type Mode, resultOf } from './dispatch.js';
import { MIN_SHARE, RUNS_BEFORE_UNROLLING, unroll } from './unroll.js';

/** Starts each dispatch: in the engine or, if its listeners are plain and nothing watches them, on the fast path. */
export class Deliverer {
  /** The runs of all routes through `callListeners`. It wraps around, so that it stays a small integer. */
  private allRuns = 0;

  constructor(private readonly environment: Environment) {}

  deliver(route: Route, payload: unknown, mode: Mode): Delivered {
    if (route.unrolled !== undefined) return route.unrolled(payload, mode) as Delivered;
    return this.deliverCold(route, payload, mode);
  }

  engine(route: Route, payload: unknown, mode: Mode, context: Context, index: number): Dispatch {
    return new Dispatch(this.environment, route, payload, mode, context, index);
  }

  /**
   * @param parent Its cause, if that is no longer the current one.
   * @param recordedAt When it happened, if that was not now.
   */
  deliverInEngine(
    route: Route,
    payload: unknown,
    mode: Mode,
    parent = causes.current(),
    recordedAt?: number,
  ): Delivered {
    const context = new Context(route.name, 1, this.environment.hasMetadata ? identify(recordedAt) : undefined);
    return this.engine(route, payload, mode, context, -1).start(parent);
  }

  private deliverCold(route: Route, payload: unknown, mode: Mode): Delivered {
    if (route.plain && this.unrollIfHot(route)) return this.deliver(route, payload, mode);
    if (!route.plain || !this.allowsFastPath(route, mode)) return this.deliverInEngine(route, payload, mode);
    return causes.runFast(route, this.callListeners, payload, mode);
  }

  allowsFastPath(route: Route, mode: Mode): boolean {
    const { interceptors, hasMetadata, guard } = this.environment;
    return interceptors.onInlineRoutes === undefined && hasMetadata === false && guard.allowsFastPath(route, mode);
  }

  /** The fast path. It only calls the listeners, and hands over to the engine at the first promise or exception. */
  private readonly callListeners = (payload: unknown, mode: Mode, route: Route): Delivered => {
    const { subscriptions } = route;
    const context = new Context(route.name, 1);
    let index = -1;
    let promise: Promise<unknown> | undefined;
    try {
      while (promise === undefined && index + 1 < subscriptions.length && !Context.isStopped(context)) {
        const subscription = subscriptions[++index] as Subscription;
        if (subscription.filter !== undefined && !subscription.filter(payload, context)) continue;
        promise = callListener(subscription.listener, payload, context);
      }
    } catch (error) {
      return this.engine(route, payload, mode, context, index).takeOverFailure(error);
    }
    return promise ? this.engine(route, payload, mode, context, index).takeOverPromise(promise) : resultOf(context);
  };

  private unrollIfHot(route: Route): boolean {
    this.allRuns = (this.allRuns + 1) | 0;
    if (++route.runs < RUNS_BEFORE_UNROLLING) return false;
    const share = route.runs / ((this.allRuns - route.allRunsBefore) >>> 0);
    if (share >= MIN_SHARE) route.unrolled = unroll(route, this);
    route.runs = 0;
    route.allRunsBefore = this.allRuns;
    return route.unrolled !== undefined;
  }
}
