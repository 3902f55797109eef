import { callListener } from '../call/call-listener.js';
import { Context, type ContextSource } from '../call/context.js';
import { type FailureSite, type Report, siteOf } from '../call/report.js';
import type { RunningDelivery } from '../call/running.js';
import type { Entry, Unfinished, Work } from '../call/unfinished.js';
import type { Cause, DeliveryMark } from '../guard/cause.js';
import { causes } from '../guard/causes.js';
import type { HookChain } from '../intercept/hook-chain.js';
import type { Outcome } from '../intercept/interceptor.js';
import type { EventContext, Listener } from '../route/listener.js';
import type { Subscription } from '../route/subscription.js';
import type { AsyncContext } from '../runtime/async-context.js';
import type { Counter } from '../runtime/counter.js';
import type { Frame } from '../runtime/frame.js';
import { isWorthRetrying } from './retry.js';

/** What the deferred deliveries of one dispatch share. */
export interface DeferredEvent {
  readonly context: ContextSource & Pick<EventContext, 'event' | 'attempt'>;
  readonly payload: unknown;
  readonly cause: Cause;
  /** For a stored job: whether its store will make no further attempt. */
  readonly isLastAttempt?: boolean | undefined;
  /** Its response scope, which has a list of deliveries while it is open. */
  readonly response?: { readonly held: DeferredDelivery[] | undefined; readonly unfinished: Counter } | undefined;
  /** Its listeners run in this async context, with this frame. */
  readonly asyncContext: AsyncContext;
  readonly frame: Frame;
}

/** Deliveries that run one after another. It counts the released deliveries that they have caused. */
export type Batch = NonNullable<DeliveryMark['batch']>;

let serials = 0;

/** One listener's delivery of one event, from its turn in the dispatch until it has run or been dropped. */
export class DeferredDelivery implements Work {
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
  /** Set if it runs in its listener's queue. */
  concurrency: number | undefined;
  private readonly cause: Cause;
  private readonly mark: DeliveryMark;
  private entry: Entry | undefined = undefined;
  private causedBy: Batch[] | undefined = undefined;

  constructor(
    readonly event: DeferredEvent,
    readonly subscription: Subscription,
    private readonly hooks: HookChain | undefined,
    private readonly onSettled?: () => void,
  ) {
    // It takes the place of the earlier one in the chain of causes, which therefore does not grow.
    const earlier =
      subscription.recurring && event.cause.levels().find(({ delivery }) => delivery?.subscription === subscription);
    this.recurs = !!earlier;
    this.attempt = event.context.attempt;
    this.listener = subscription.listener as Listener;
    this.concurrency = subscription.concurrency;
    this.mark = { subscription, batch: undefined };
    this.cause = event.cause.forLater(this.mark, earlier || event.cause);
  }

  /** It has been released, and is unfinished until it settles. Only the first call counts. */
  accept(unfinished: Unfinished): void {
    const { cause, response } = this.event;
    if (this.entry) return;
    this.entry = unfinished.begin(this, response?.unfinished);
    const batches = cause.isDeferred ? cause.levels().flatMap(({ delivery }) => delivery?.batch ?? []) : undefined;
    if (!batches?.length) return;
    this.causedBy = batches;
    for (const batch of batches) batch.unfinishedEffects++;
  }

  describe(): RunningDelivery {
    const { event, id } = this.event.context;
    const { name: listener, delivery } = this.subscription;
    return { event, listener, delivery, state: this.state, id, attempt: this.attempt };
  }

  /** Makes an attempt. The caller waits for the result, and then calls `end`. */
  start(batch: Batch | undefined): Promise<unknown> | undefined {
    this.mark.batch = batch;
    this.state = 'running';
    return this.enter(() => (this.hooks ? this.hooks.wrap(() => this.call()) : this.call()));
  }

  /** Settles the delivery, or else leaves it `'retrying'`. */
  end(outcome: Outcome, report: Report): void {
    if (outcome.status === 'ran' && !this.hooks) this.settle(outcome);
    else this.enter(this.endInContext.bind(this, outcome, report));
    this.cause.end();
  }

  settle(outcome: Outcome): void {
    this.outcome = outcome;
    this.entry?.end();
    if (this.causedBy) for (const batch of this.causedBy) batch.unfinishedEffects--;
    this.onSettled?.();
    this.hooks?.settle(outcome);
  }

  private call(): Promise<unknown> | undefined {
    const { payload, context } = this.event;
    return callListener(this.listener, payload, new Context(context.event, this.attempt, context));
  }

  private endInContext(outcome: Outcome, report: Report): void {
    if (outcome.status === 'failed') this.reportFailure(outcome.error, report);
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
    const { context, isLastAttempt } = this.event;
    const attempt = { event: context.event, id: context.id, attempt: this.attempt };
    let site: FailureSite | undefined;
    // The listener's failure is reported first, and whether it is retried has to be known by then.
    const failures = [error];
    const onFault = (fault: unknown): unknown => (site ? report(fault, site) : failures.push(fault));
    // A store counts the attempts itself, and does not count one that it has interrupted.
    const hasAttempts = delivery === 'durable' || this.attempt < (retry?.attempts ?? 1);
    const isInterrupted = context.storeSignal?.aborted === true;
    this.deservesRetry = hasAttempts && isWorthRetrying(retry?.when, error, onFault);
    site = siteOf(attempt, name, isInterrupted || (this.deservesRetry && !isLastAttempt));
    for (const failure of failures) report(failure, site);
  }

  // Always in the frame: a loop through deferred listeners leaves no waiting dispatch to give it away.
  private enter<Result>(work: () => Result): Result {
    const { asyncContext, frame } = this.event;
    return asyncContext.run(causes.addTo(frame, this.cause), () => causes.start(this.cause, work));
  }
}
