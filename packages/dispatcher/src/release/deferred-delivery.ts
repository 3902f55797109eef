import { callListener } from '../call/call-listener.js';
import { Context } from '../call/context.js';
import type { Report } from '../call/report.js';
import { Cause, causes } from '../guard/cause.js';
import type { HookChain } from '../intercept/hook-chain.js';
import type { Outcome } from '../intercept/interceptor.js';
import type { EventContext, Listener } from '../route/listener.js';
import type { Subscription } from '../route/subscription.js';
import type { AsyncContext } from '../runtime/async-context.js';
import type { Frame } from '../runtime/frame.js';

/** What the deferred deliveries of one dispatch share. */
export interface DeferredEvent {
  readonly context: Pick<EventContext, 'event' | 'id' | 'attempt'>;
  readonly payload: unknown;
  /** A permanent copy of the dispatch's link in the chain of causes. */
  readonly cause: Cause;
  /** Its response scope, which has a list of deliveries while it is open. */
  readonly response?: { readonly held: DeferredDelivery[] | undefined } | undefined;
  /** Its listeners run in this async context, with this frame. */
  readonly asyncContext: AsyncContext;
  readonly frame: Frame;
}

let serials = 0;

/** One listener's delivery of one event, from its turn in the dispatch until it has run or been dropped. */
export class DeferredDelivery {
  /** Rises in the order of their turns. */
  readonly serial = serials++;
  /** Whether the listener is `recurring`, and an earlier delivery to it caused this one. */
  readonly recurs: boolean;
  /** For `'afterRollback'`: whether a unit that held it has rejected. */
  rolledBack = false;
  outcome: Outcome | undefined = undefined;
  /** Its own reference, since it runs even if the listener is unsubscribed meanwhile. */
  listener: Listener;
  private readonly cause: Cause;

  constructor(
    readonly event: DeferredEvent,
    readonly subscription: Subscription,
    private readonly hooks: HookChain | undefined,
    private readonly onSettled?: () => void,
  ) {
    // It takes the place of the earlier one in the chain of causes, which therefore does not grow.
    const earlier = subscription.recurring && event.cause.chain().find(({ listener }) => listener === subscription);
    this.recurs = !!earlier;
    this.listener = subscription.listener as Listener;
    this.cause = new Cause('permanent', event.cause.occurrence, (earlier || event.cause).parent, subscription);
  }

  /** Calls the listener. The caller waits for the result, and then calls `end`. */
  start(): Promise<unknown> | undefined {
    return this.enter(() => (this.hooks ? this.hooks.wrap(() => this.call()) : this.call()));
  }

  end(outcome: Outcome, report: Report): void {
    if (outcome.status === 'ran' && !this.hooks) this.settle(outcome);
    else this.enter(this.reportAndSettle.bind(this, outcome, report));
    causes.end(this.cause);
  }

  settle(outcome: Outcome): void {
    this.outcome = outcome;
    this.onSettled?.();
    this.hooks?.end(outcome);
  }

  private call(): Promise<unknown> | undefined {
    const { payload, context } = this.event;
    return callListener(this.listener, payload, new Context(context.event, context.attempt, context));
  }

  private reportAndSettle(outcome: Outcome, report: Report): void {
    const site = { event: this.event.context.event, listener: this.subscription.name };
    if (outcome.status === 'failed') report(outcome.error, site);
    this.settle(outcome);
  }

  // Always followed: a loop through deferred listeners leaves no pile of waiting dispatches to give it away.
  private enter<Result>(work: () => Result): Result {
    return causes.follow(this.cause, work, this.event.asyncContext, this.event.frame);
  }
}
