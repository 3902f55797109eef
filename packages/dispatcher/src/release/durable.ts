import type { ContextSource } from '../call/context.js';
import { refuse } from '../errors/arguments.js';
import { TidingsError } from '../errors/tidings-error.js';
import { Cause } from '../guard/cause.js';
import { Occurrence } from '../guard/occurrence.js';
import { DispatchHooks } from '../intercept/dispatch-hooks.js';
import type { DeliveryInfo, DispatchInfo } from '../intercept/interceptor.js';
import type { InterceptorList } from '../intercept/interceptor-list.js';
import type { DurableOptions, EventMetadata, Listener } from '../route/listener.js';
import type { Router } from '../route/router.js';
import { captureAsyncContext } from '../runtime/async-context.js';
import { DeferredDelivery } from './deferred-delivery.js';
import type { JobTerms } from './job-terms.js';
import type { Scheduler } from './scheduler.js';
import type { Scopes } from './scopes.js';

/** Keeps `'durable'` deliveries beyond the life of the process. `tidings/outbox` has the one that most people need. */
export interface DurableStore<Job = unknown> {
  /**
   * Called at a durable listener's turn, in the dispatch's async context. It writes nothing yet, since the dispatch may
   * still fail. Throwing fails the dispatch.
   *
   * @param trail The events that the dispatch is nested in, and its own. Hand it back in `StoredDelivery`.
   */
  book(delivery: DeliveryInfo, trail: readonly string[], terms: JobTerms): Job;
  /**
   * Called when the dispatch has run to its end, which waits for it and fails if it rejects. Outside a unit of work it
   * stores the jobs. Inside one, it is for the store to write them later, unless their unit has been rolled back,
   * which `delivery.dispatch.unit.rolledBack` shows.
   */
  keep(jobs: Job[]): Promise<void>;
}

/** A delivery that has come back from storage. Hand back the dispatch's metadata and `headers` too. */
export interface StoredDelivery extends EventMetadata {
  readonly event: string;
  readonly id: string;
  readonly payload: unknown;
  /** The durable listener's name. */
  readonly listener: string;
  /** Counts from 1. */
  readonly attempt: number;
  readonly trail: readonly string[];
  /** What `delivery.dispatch.headers` held at the booking. Without them, the delivery starts a new trace. */
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** Called before `deliver` rejects, if the listener's `retry` finds the failure not worth another attempt. */
  readonly giveUp?: (() => void) | undefined;
  /** Aborts the listener's `context.signal`. */
  readonly signal?: AbortSignal | undefined;
  /** For a listener with `exactlyOnce`: calls it in a transaction, unless one has committed for this job already. */
  readonly runOnce?: ((call: () => Promise<void>, begin: BeginTransaction | undefined) => Promise<void>) | undefined;
}

/** A listener's `exactlyOnce`, if that is a function. */
type BeginTransaction = Extract<DurableOptions['exactlyOnce'], object>;

/** A store's way back into the dispatcher. */
export interface StoreLink {
  /**
   * For a worker: runs the listener like any deferred one, through the `deliver` hooks. Its failure goes to `onError`,
   * and rejects this too.
   */
  deliver(delivery: StoredDelivery): Promise<void>;
  /** Call it when the store closes. From then on, a dispatch to a durable listener fails. */
  detach(): void;
}

/** Jobs that another process runs are never seen again, so the oldest are forgotten. */
const MAX_NOTED = 100_000;

/** Holds a dispatcher's durable store, and runs the deliveries that come back from it. */
export class StoreConnection {
  store: DurableStore | undefined;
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
    this.store = store;
    const detach = (): void => {
      if (this.store === store) this.store = undefined;
    };
    return { deliver: (stored) => this.deliver(stored), detach };
  }

  /** A job that another process runs stays counted, so a chain that is meant to go on for ever is left out. */
  noteJob(id: string, cause: Cause): void {
    const { occurrence } = cause;
    const listeners = occurrence.loop ? cause.chain().flatMap(({ listener }) => listener ?? []) : [];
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
    const deferred = { context, payload, cause, asyncContext, frame: this.scopes.outsideUnit(asyncContext) };
    const delivery = new DeferredDelivery(deferred, subscription, hooks?.aroundCall(subscription, attempt));
    const exactlyOnce = subscription.durable?.exactlyOnce;
    if (exactlyOnce) delivery.listener = onceOnly(delivery.listener, exactlyOnce, stored);
    await this.scheduler.activity.track(this.scheduler.start(this.scheduler.accept([delivery])));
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
    for (const name of trail) {
      cause = new Cause('permanent', new Occurrence({ name, key: name, owner: this.router }, cause?.occurrence), cause);
    }
    const noted = this.inLoops.get(id);
    if (!noted) return cause as Cause;
    if (noted.occurrence.first) noted.occurrence.first.stored--;
    if (--noted.jobs === 0) this.inLoops.delete(id);
    return new Cause('permanent', noted.occurrence, cause?.parent);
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

function onceOnly(listener: Listener, exactlyOnce: true | BeginTransaction, { runOnce }: StoredDelivery): Listener {
  if (!runOnce)
    return refuse('For a listener with exactlyOnce, the runOnce of a stored delivery', 'a function', runOnce);
  const begin = exactlyOnce === true ? undefined : exactlyOnce;
  return (payload, context) => runOnce(async () => void (await listener(payload, context)), begin);
}
