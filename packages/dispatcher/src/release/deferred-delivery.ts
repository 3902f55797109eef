import { callListener } from '../call/call-listener.js';
import { asEffectOf } from '../call/causation.js';
import { Context, type ContextSource } from '../call/context.js';
import type { Report } from '../call/report.js';
import type { RunningDelivery, Unfinished, UnfinishedList } from '../call/running.js';
import { Cause, causes } from '../guard/cause.js';
import type { HookChain } from '../intercept/hook-chain.js';
import type { Outcome } from '../intercept/interceptor.js';
import type { EventContext, Listener } from '../route/listener.js';
import type { Subscription } from '../route/subscription.js';
import type { Activity } from '../runtime/activity.js';
import type { AsyncContext } from '../runtime/async-context.js';
import type { Frame } from '../runtime/frame.js';
import type { Link } from '../runtime/linked-list.js';
import { isWorthRetrying } from './retry.js';

/** What the deferred deliveries of one dispatch share. */
export interface DeferredEvent {
  readonly context: ContextSource & Pick<EventContext, 'event' | 'attempt'>;
  readonly payload: unknown;
  /** A permanent copy of the dispatch's link in the chain of causes. */
  readonly cause: Cause;
  /** Its response scope, which has a list of deliveries while it is open. */
  readonly response?: { readonly held: DeferredDelivery[] | undefined; readonly activity: Activity } | undefined;
  /** Its listeners run in this async context, with this frame. */
  readonly asyncContext: AsyncContext;
  readonly frame: Frame;
}

let serials = 0;

/** One listener's delivery of one event, from its turn in the dispatch until it has run or been dropped. */
export class DeferredDelivery implements Unfinished {
  /** Rises in the order of their turns. */
  readonly serial = serials++;
  /** Whether the listener is `recurring`, and an earlier delivery to it caused this one. */
  readonly recurs: boolean;
  /** For `'afterRollback'`: whether a unit that held it has rejected. */
  rolledBack = false;
  state: RunningDelivery['state'] = 'queued';
  attempt: number;
  outcome: Outcome | undefined = undefined;
  /** Whether its latest failure is to be followed by another attempt. A durable one gets that from its store. */
  deservesRetry = false;
  /** Its own reference, since it runs even if the listener is unsubscribed meanwhile. */
  listener: Listener;
  private readonly cause: Cause;
  private list: UnfinishedList | undefined = undefined;
  private link: Link<Unfinished> | undefined = undefined;

  constructor(
    readonly event: DeferredEvent,
    readonly subscription: Subscription,
    private readonly hooks: HookChain | undefined,
    private readonly onSettled?: () => void,
  ) {
    // It takes the place of the earlier one in the chain of causes, which therefore does not grow.
    const earlier = subscription.recurring && event.cause.chain().find(({ listener }) => listener === subscription);
    this.recurs = !!earlier;
    this.attempt = event.context.attempt;
    this.listener = subscription.listener as Listener;
    this.cause = new Cause('permanent', event.cause.occurrence, (earlier || event.cause).parent, subscription);
  }

  /** It has been released, and stays in the list until it settles. */
  listIn(list: UnfinishedList): void {
    this.list = list;
    this.link = list.add(this);
  }

  describe(): RunningDelivery {
    const { event, id } = this.event.context;
    const { name: listener, delivery } = this.subscription;
    return { event, listener, delivery, state: this.state, id, attempt: this.attempt };
  }

  /** Makes an attempt. The caller waits for the result, and then calls `end`. */
  start(): Promise<unknown> | undefined {
    this.state = 'running';
    return this.enter(() => (this.hooks ? this.hooks.wrap(() => this.call()) : this.call()));
  }

  /** Settles the delivery, or else leaves it `'retrying'`. */
  end(outcome: Outcome, report: Report): void {
    if (outcome.status === 'ran' && !this.hooks) this.settle(outcome);
    else this.enter(this.endInContext.bind(this, outcome, report));
    causes.end(this.cause);
  }

  settle(outcome: Outcome): void {
    this.outcome = outcome;
    if (this.link) this.list?.remove(this.link);
    this.onSettled?.();
    this.hooks?.settle(outcome);
  }

  private call(): Promise<unknown> | undefined {
    const { payload, context } = this.event;
    return callListener(this.listener, payload, new Context(context.event, this.attempt, context));
  }

  private endInContext(outcome: Outcome, report: Report): void {
    if (outcome.status === 'failed') asEffectOf(this.event.context, () => this.reportFailure(outcome.error, report));
    if (outcome.status !== 'failed' || !this.deservesRetry || this.subscription.delivery === 'durable') {
      this.settle(outcome);
      return;
    }
    this.state = 'retrying';
    this.attempt++;
    this.hooks?.endAttempt(outcome, this.attempt);
  }

  private reportFailure(error: unknown, report: Report): void {
    const { retry, name, delivery } = this.subscription;
    const site = { event: this.event.context.event, listener: name };
    report(error, site);
    // A store counts the attempts itself.
    const hasAttempts = delivery === 'durable' || this.attempt < (retry?.attempts ?? 1);
    this.deservesRetry = hasAttempts && (!retry || isWorthRetrying(retry, error, report, site));
  }

  // Always followed: a loop through deferred listeners leaves no pile of waiting dispatches to give it away.
  private enter<Result>(work: () => Result): Result {
    return causes.follow(this.cause, work, this.event.asyncContext, this.event.frame);
  }
}
