import type { Subscription } from '../route/subscription.js';
import type { Report } from './failures.js';
import { Interception } from './interception.js';
import type { DispatchInfo, Interceptor, Outcome } from './interceptor.js';

/** Tells the interceptors about one dispatch. A dispatch that nobody watches has none. */
export class Observer {
  readonly dispatch: DispatchInfo;
  readonly whole: Interception;
  readonly #interceptors: readonly Interceptor[];
  readonly #report: (error: unknown) => void;

  constructor(interceptors: readonly Interceptor[], dispatch: DispatchInfo, report: Report) {
    this.dispatch = dispatch;
    this.#interceptors = interceptors;
    this.#report = (error) => report(error, dispatch.event, 'interceptor');
    this.whole = new Interception(interceptors, dispatch, this.#report);
  }

  delivery({ info }: Subscription): Interception {
    return new Interception(this.#interceptors, { dispatch: this.dispatch, listener: info }, this.#report);
  }

  booking({ info }: Subscription): Interception {
    const delivery = { dispatch: this.dispatch, listener: info };
    const wrappers = [...this.#interceptors];
    const interception = new Interception(wrappers, delivery, this.#report);
    let followers = 0;
    try {
      for (const interceptor of this.#interceptors) {
        const follower = interceptor.book?.(delivery);
        if (!follower) continue;
        wrappers.splice(followers++, 0, follower);
        interception.watch((outcome) => follower.settle?.(delivery, outcome));
      }
    } catch (error) {
      interception.end({ status: 'dropped', reason: 'dispatchFailed' });
      throw error;
    }
    return interception;
  }

  skip({ info }: Subscription, outcome: Outcome): void {
    const delivery = { dispatch: this.dispatch, listener: info };
    const notice = new Interception([], delivery, this.#report);
    for (const interceptor of this.#interceptors) notice.watch(() => interceptor.skip?.(delivery, outcome));
    notice.end(outcome);
  }

  /** The listener at `turn` has ended the dispatch. */
  skipRest(subscriptions: readonly Subscription[], turn: number, reason: 'stopped' | 'failed'): void {
    const by = subscriptions[turn]?.info;
    if (by) for (const rest of subscriptions.slice(turn + 1)) this.skip(rest, { status: 'skipped', reason, by });
  }
}
