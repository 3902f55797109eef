import type { Subscription } from '../route/subscription.js';
import { HookChain } from './hook-chain.js';
import type { DeliveryInfo, DispatchInfo, Interceptor, Outcome } from './interceptor.js';

/** Tells the interceptors about one dispatch. A dispatch that nobody watches has none. */
export class DispatchHooks {
  readonly aroundDispatch: HookChain;

  constructor(
    private readonly interceptors: readonly Interceptor[],
    readonly dispatch: DispatchInfo,
    private readonly report: (error: unknown) => void,
  ) {
    this.aroundDispatch = new HookChain(interceptors, dispatch, report);
  }

  aroundCall({ info }: Subscription, attempt = 1, job?: DeliveryInfo['job']): HookChain {
    const delivery = { dispatch: this.dispatch, listener: info, attempt };
    return new HookChain(this.interceptors, job ? { ...delivery, job } : delivery, this.report);
  }

  /** Calls the `book` hooks. What they return wraps the delivery, outside the interceptors. */
  aroundDeferred({ info }: Subscription): HookChain | undefined {
    const delivery = { dispatch: this.dispatch, listener: info, attempt: 1 };
    const wrappers = [...this.interceptors];
    const chain = new HookChain(wrappers, delivery, this.report);
    let followers = 0;
    try {
      for (const interceptor of this.interceptors) {
        const follower = interceptor.book?.(delivery);
        if (!follower) continue;
        wrappers.splice(followers++, 0, follower);
        chain.watchBooking((outcome) => follower.settle?.(delivery, outcome));
      }
    } catch (error) {
      chain.settle({ status: 'dropped', reason: 'dispatchFailed' });
      throw error;
    }
    return followers > 0 || wrappers.some(({ deliver }) => deliver) ? chain : undefined;
  }

  skip({ info }: Subscription, outcome: Outcome): void {
    const delivery = { dispatch: this.dispatch, listener: info, attempt: 1 };
    const notice = new HookChain([], delivery, this.report);
    for (const interceptor of this.interceptors) notice.watch(() => interceptor.skip?.(delivery, outcome));
    notice.end(outcome);
  }

  /** The listener at `index` has ended the dispatch. */
  skipRest(subscriptions: readonly Subscription[], index: number, reason: 'stopped' | 'failed'): void {
    const by = subscriptions[index]?.info;
    if (by) for (const rest of subscriptions.slice(index + 1)) this.skip(rest, { status: 'skipped', reason, by });
  }
}
