import { metadataOf } from '../call/context.js';
import { type ClassDefinition, isClassDefinition } from '../define/class-definition.js';
import { type AnyEvent } from '../define/define-event.js';
import { AsyncListenerError, BacklogError } from '../errors/errors.js';
import { quote } from '../errors/quote.js';
import { TidingsError } from '../errors/tidings-error.js';
import { type Cause, trailOf } from '../guard/cause.js';
import type { DispatchHooks } from '../intercept/dispatch-hooks.js';
import type { HookChain } from '../intercept/hook-chain.js';
import type { Outcome } from '../intercept/interceptor.js';
import type { Listener } from '../route/listener.js';
import type { Route } from '../route/route.js';
import type { Subscription } from '../route/subscription.js';
import { DeferredDelivery, type DeferredEvent } from './deferred-delivery.js';
import { type JobTerms, keyAndDelayOf } from './job-terms.js';
import { foreignContextAdvice } from './request.js';
import type { Scheduler } from './scheduler.js';
import type { DurableStore } from './store.js';
import { type UnitOfWork, uncommitted } from './unit-of-work.js';

/** What a dispatch needs of the `StoreConnection`. */
interface Connection {
  readonly store: DurableStore | undefined;
  readonly hasHadStore: boolean;
  checkStorable(type: ClassDefinition, listener: string): void;
  noteJob(id: string, cause: Cause): void;
}

interface DurablePart extends Pick<JobTerms, 'sequence'> {
  readonly connection: Connection;
  readonly store: DurableStore;
  readonly jobs: unknown[];
  /** Taken at the start, since a change of listeners clears the route's. */
  readonly definition: AnyEvent | undefined;
}

let sequence = 0;

/** Holds one dispatch's deferred deliveries until it is known whether that dispatch ran to its end. */
export class DeferredDispatch {
  private readonly held: DeferredDelivery[] = [];
  private durable: DurablePart | undefined = undefined;
  /** The latest run of neighbouring streams in the route. */
  private streams: { readonly start: number; end: number } | undefined = undefined;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly route: Route,
    private readonly event: DeferredEvent,
    private readonly unit: UnitOfWork | undefined,
    private readonly hooks: DispatchHooks | undefined,
  ) {}

  /** Throws, before any listener runs, if the route's durable listener could not be stored. */
  requireStore(connection: Connection, mode: 'async' | 'sync'): void {
    const { route } = this;
    const listener = route.durable as Subscription;
    const { store } = connection;
    const advice = connection.hasHadStore
      ? 'is durable, but the outbox has been closed. Finish dispatching before you call close or shutdown.'
      : 'is durable, but no outbox is open. Call openOutbox first. In Nest, import TidingsOutboxModule.';
    if (!store) throw new TidingsError('TIDINGS_NO_OUTBOX', `${this.who(listener)} ${advice}`);
    if (mode === 'sync') throw new AsyncListenerError(this.event.context.event, listener.name, 'durable');
    this.durable = { connection, store, jobs: [], definition: route.definition, sequence: sequence++ };
  }

  /** It is a deferred listener's turn. Throws if its delivery cannot be accepted. */
  add(subscriptions: readonly Subscription[], index: number): void {
    const subscription = subscriptions[index] as Subscription;
    try {
      const dropped = this.dropIfUseless(subscription);
      if (dropped) this.hooks?.skip(subscription, dropped);
      else if (subscription.kind === 'stream') this.addStream(subscriptions, index);
      else this.addListener(subscription);
    } catch (error) {
      this.hooks?.skip(subscription, { status: 'failed', error });
      throw error;
    }
  }

  /** The dispatch ran to its end. Returns a promise if some deliveries run now, or have to be stored first. */
  release(): Promise<void> | undefined {
    const release = (): Promise<void> | undefined => this.scheduler.release(this.held, this.unit);
    if (!this.durable?.jobs.length) return release();
    // Stored first: if that fails, so does the dispatch, and nothing else may have run for it.
    const storing = this.durable.store.keep(this.durable.jobs).then(release);
    return this.scheduler.unfinished.track(storing, 'a dispatch with durable deliveries');
  }

  /** The dispatch was cut short. */
  drop(): void {
    for (const delivery of this.held) delivery.settle({ status: 'dropped', reason: 'dispatchFailed' });
  }

  private dropIfUseless(subscription: Subscription): Outcome | undefined {
    const unit = uncommitted(this.unit);
    if (!unit && subscription.delivery === 'afterRollback') return { status: 'dropped', reason: 'notRolledBack' };
    if (!unit?.rolledBack) return undefined;
    const advice = `was dropped, as its unit of work had already rejected. Await the dispatch inside the unit. ${foreignContextAdvice}`;
    const error = new TidingsError('TIDINGS_UNIT_ROLLED_BACK', `${this.who(subscription)} ${advice}`);
    const site = { event: this.event.context.event, listener: subscription.name };
    // Outside the unit, or what `onError` dispatches would be dropped and reported in turn.
    this.event.asyncContext.run(this.event.frame, () => this.scheduler.report(error, site));
    return { status: 'dropped', reason: 'rolledBack' };
  }

  private addListener(subscription: Subscription): void {
    const free = this.scheduler.reserve(this.event.cause.occurrence);
    if (!free) {
      const advice = `${this.scheduler.limit} deliveries are waiting. Dispatch more slowly, or raise maxDeferred.`;
      throw new BacklogError(`${this.who(subscription)} cannot be queued: ${advice}`);
    }
    try {
      if (subscription.delivery === 'durable') this.addJob(subscription);
      this.hold(subscription, this.hooks?.aroundDeferred(subscription), free);
    } catch (error) {
      free();
      throw error;
    }
  }

  private addJob(subscription: Subscription): void {
    const { context, payload, cause } = this.event;
    const { event, id } = context;
    const dispatch = this.hooks?.dispatch ?? {
      event,
      id,
      payload,
      unit: this.unit,
      ...metadataOf(context),
      headers: {},
    };
    const { connection, store, jobs, definition, sequence } = this.durable as DurablePart;
    if (isClassDefinition(definition)) connection.checkStorable(definition, subscription.name);
    const ofEvent = { version: definition?.version ?? 1, ...(definition?.eventClass && { isInstance: true }) };
    const terms = { ...keyAndDelayOf(subscription, payload), ...ofEvent, sequence };
    jobs.push(store.book({ dispatch, listener: subscription.info, attempt: 1 }, trailOf(cause.levels()), terms));
    connection.noteJob(id, cause);
  }

  /** Neighbouring streams that no interceptor follows share one delivery, so that a hundred hold no more than one. */
  private addStream(subscriptions: readonly Subscription[], index: number): void {
    const subscription = subscriptions[index] as Subscription;
    const hooks = this.hooks?.aroundDeferred(subscription);
    if (hooks) return void this.hold(subscription, hooks);
    const isNeighbour = subscriptions[index - 1]?.delivery === subscription.delivery;
    if (isNeighbour && this.streams?.end === index) return void this.streams.end++;
    this.streams = { start: index, end: index + 1 };
    this.hold(subscription, undefined).listener = feeding(subscriptions, this.streams);
  }

  private hold(subscription: Subscription, hooks: HookChain | undefined, onSettled?: () => void): DeferredDelivery {
    const delivery = new DeferredDelivery(this.event, subscription, hooks, onSettled);
    delivery.concurrency = this.route.concurrencyOf(subscription);
    // That kind survives whatever becomes of its dispatch, so it goes to its unit at once.
    if (subscription.delivery === 'afterRollback') void this.scheduler.release([delivery], this.unit);
    else this.held.push(delivery);
    return delivery;
  }

  private who({ name }: Subscription): string {
    return `Listener ${quote(name)} of ${quote(this.event.context.event)}`;
  }
}

/** A stream's listener never fails, and returns a promise only to give its reader a turn. One turn serves them all. */
function feeding(subscriptions: readonly Subscription[], range: { start: number; end: number }): Listener {
  return (payload, context) => {
    const turns = subscriptions.slice(range.start, range.end).map(({ listener }) => listener?.(payload, context));
    return turns.findLast(Boolean);
  };
}
