import type { ContextSource } from '../call/context.js';
import { type ClassDefinition } from '../define/class-definition.js';
import { hasOwnEventName } from '../define/event-class.js';
import { refuse } from '../errors/arguments.js';
import { quote } from '../errors/quote.js';
import { incurable, TidingsError } from '../errors/tidings-error.js';
import { Cause } from '../guard/cause.js';
import type { Occurrence } from '../guard/occurrence.js';
import { DispatchHooks } from '../intercept/dispatch-hooks.js';
import type { DispatchInfo } from '../intercept/interceptor.js';
import type { InterceptorList } from '../intercept/interceptor-list.js';
import type { Listener } from '../route/listener.js';
import type { Router } from '../route/router.js';
import { captureAsyncContext } from '../runtime/async-context.js';
import { DeferredDelivery } from './deferred-delivery.js';
import type { Scheduler } from './scheduler.js';
import type { Scopes } from './scopes.js';
import { type BeginTransaction, type DurableStore, type StoredDelivery, type StoreLink } from './store.js';

/** Jobs that another process runs are never seen again, so the oldest are forgotten. */
const MAX_NOTED = 100_000;

/** Holds a dispatcher's durable store, and runs the deliveries that come back from it. */
export class StoreConnection {
  store: DurableStore | undefined;
  hasHadStore = false;
  /** A job holds only the names of its causes, so the loop that it is a branch of is kept here, by dispatch id. */
  private readonly inLoops = new Map<string, { readonly occurrence: Occurrence; jobs: number }>();

  constructor(
    private readonly router: Router,
    private readonly interceptors: InterceptorList,
    private readonly scopes: Scopes,
    private readonly scheduler: Scheduler,
    private readonly hasMetadata: boolean,
  ) {}

  attach(store: DurableStore): StoreLink {
    if (!store?.book || !store.keep) refuse('A store', 'an object with book and keep methods', store);
    if (this.store)
      throw new TidingsError('TIDINGS_OUTBOX_OPEN', 'This dispatcher has an open outbox. Close that first.');
    if (this.scheduler.shuttingDown.aborted)
      throw new TidingsError('TIDINGS_OUTBOX_CLOSED', 'This dispatcher has been shut down, so it opens no outbox.');
    this.store = store;
    this.hasHadStore = true;
    const detach = (): void => {
      if (this.store === store) this.store = undefined;
    };
    return { deliver: (stored) => this.deliver(stored), detach };
  }

  /** Throws if a job of this class could be stranded. */
  checkStorable(type: ClassDefinition, listener: string): void {
    const refuseClass = (reason: string): never => {
      const problem = `Cannot store ${quote(type.name)} for durable listener ${quote(listener)}`;
      throw incurable(new TidingsError('TIDINGS_UNSTORABLE_PAYLOAD', `${problem}: ${reason}`));
    };
    if (!hasOwnEventName(type.eventClass))
      refuseClass('renaming its class would strand the job. Give the class a static eventName of its own.');
    if (!this.router.knowsFromBootstrap(type))
      refuseClass(
        "a worker would not know its class. Name the class in a listener's target, or list it in definitions.",
      );
  }

  /** A job that another process runs stays counted, so a chain that is meant to go on for ever is left out. */
  noteJob(id: string, cause: Cause): void {
    const { occurrence } = cause;
    const listeners = occurrence.loop ? cause.levels().flatMap(({ delivery }) => delivery?.subscription ?? []) : [];
    if (listeners.some(({ recurring }) => recurring) || !listeners.some(({ delivery }) => delivery === 'durable'))
      return;
    if (occurrence.first) occurrence.first.stored++;
    this.inLoops.set(id, { occurrence, jobs: (this.inLoops.get(id)?.jobs ?? 0) + 1 });
    if (this.inLoops.size > MAX_NOTED) this.inLoops.delete(this.inLoops.keys().next().value as string);
  }

  private async deliver(stored: StoredDelivery): Promise<void> {
    const { event, id, payload, listener, trail, attempt } = stored;
    const subscription =
      this.router.durable.get(listener) ?? refuse('A stored listener', 'subscribed as durable', listener);
    const watching = this.interceptors.watching();
    const report = (error: unknown): void => this.scheduler.report(error, { event, listener: 'interceptor' });
    const source = this.sourceOf(stored);
    const hooks = watching && new DispatchHooks(watching, dispatchOf(stored, source), report);
    const cause = this.causeOf(id, subscription.recurring || trail.length === 0 ? [event] : trail);
    const asyncContext = captureAsyncContext();
    const context = { event, attempt, ...source, storeSignal: stored.signal };
    const deferred = {
      context,
      payload,
      cause,
      isLastAttempt: stored.isLastAttempt,
      asyncContext,
      frame: this.scopes.frameOfDeliveries(asyncContext, context),
    };
    const delivery = new DeferredDelivery(deferred, subscription, hooks?.aroundCall(subscription, attempt, stored.job));
    if (stored.checkClaim) delivery.listener = whileClaimed(delivery.listener, stored.checkClaim);
    const exactlyOnce = subscription.durable?.exactlyOnce;
    if (exactlyOnce) delivery.listener = onceOnly(delivery.listener, exactlyOnce, stored);
    await this.scheduler.start([delivery]);
    if (delivery.outcome?.status !== 'failed') return;
    if (!delivery.deservesRetry) stored.giveUp?.();
    throw delivery.outcome.error;
  }

  /** A job that was stored without metadata starts a chain of its own. */
  private sourceOf({ id, occurredAt, causationId, correlationId = id }: StoredDelivery): ContextSource {
    return this.hasMetadata ? { id, occurredAt: occurredAt ?? new Date(), causationId, correlationId } : { id };
  }

  private causeOf(id: string, trail: readonly string[]): Cause {
    let cause: Cause | undefined;
    for (const name of trail) cause = Cause.ofDispatch({ name, key: name, owner: this.router }, cause).forLater();
    const noted = this.inLoops.get(id);
    if (!noted) return cause as Cause;
    if (noted.occurrence.first) noted.occurrence.first.stored--;
    if (--noted.jobs === 0) this.inLoops.delete(id);
    return Cause.ofJob(noted.occurrence, cause as Cause);
  }
}

/** What interceptors see of a stored job's dispatch. They learn its cause even if this dispatcher has no metadata. */
function dispatchOf({ event, payload, causationId, headers }: StoredDelivery, source: ContextSource): DispatchInfo {
  return {
    event,
    ...source,
    payload,
    unit: undefined,
    ...(causationId !== undefined && { causationId }),
    // A copy, so that what a hook changes does not reach the next attempt.
    ...(headers && { headers: { ...headers } }),
  };
}

/** Nothing is awaited between the last check and the call, since the process may stall in any wait. */
function whileClaimed(listener: Listener, checkClaim: () => Promise<void> | undefined): Listener {
  const checked: Listener = (payload, context) => {
    const checking = checkClaim();
    return checking ? checking.then(() => checked(payload, context)) : listener(payload, context);
  };
  return checked;
}

function onceOnly(listener: Listener, exactlyOnce: true | BeginTransaction, { runOnce }: StoredDelivery): Listener {
  if (!runOnce)
    return refuse('For a listener with exactlyOnce, the runOnce of a stored delivery', 'a function', runOnce);
  const begin = exactlyOnce === true ? undefined : exactlyOnce;
  return (payload, context) => runOnce(async () => void (await listener(payload, context)), begin);
}
