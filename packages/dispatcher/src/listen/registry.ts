import { strictFilter } from '../call/call-listener.js';
import type { Report } from '../call/report.js';
import { withTimeout } from '../call/timeout.js';
import type { Unfinished } from '../call/unfinished.js';
import { refuse } from '../errors/arguments.js';
import type { InterceptorList } from '../intercept/interceptor-list.js';
import type { Listener, ListenerOptions } from '../route/listener.js';
import { type ListenerDefaults, takesDefaultConcurrency, withDefaults } from '../route/listener-defaults.js';
import type { ListenerFor } from '../route/options.js';
import type { Router } from '../route/router.js';
import { Subscription } from '../route/subscription.js';
import type { Target, TargetPayload } from '../route/target.js';
import { onAbort } from '../runtime/abort.js';
import { disposable, type Unsubscribe } from '../runtime/disposable.js';
import { catchRejection, isThenable } from '../runtime/thenable.js';

/**
 * The shape of `Dispatcher.on`.
 *
 * An object that owns a private dispatcher can offer it as its own `on`, so that outsiders may listen and not dispatch.
 */
export type Subscribe = <const T extends Target, Timeout extends number | undefined = number | undefined>(
  target: T,
  listener: ListenerFor<NoInfer<TargetPayload<T>>, NoInfer<Timeout>>,
  options?: ListenerOptions<NoInfer<TargetPayload<T>>, Timeout>,
) => Unsubscribe;

/** A group of listeners that come and go together. */
export interface Subscriber {
  /** Makes all its calls of `on` before it returns. */
  subscribe(on: Subscribe): void;
}

const DEPENDS_ON_UNIT = ['afterCommit', 'afterRollback', 'durable'];
const NOT_SYNCHRONOUS = "A subscriber's subscribe must be synchronous, and make all its calls of on before it returns.";

/** Brings subscriptions in, one by one or as a group, and takes them out again. */
export class Registry {
  private count = 0;

  constructor(
    private readonly router: Router,
    private readonly report: Report,
    private readonly unfinished: Unfinished,
    private readonly interceptors: InterceptorList,
    private readonly requireUnit: boolean,
    private readonly defaults: ListenerDefaults | undefined,
  ) {}

  add(
    target: Target,
    listener: Listener,
    options: ListenerOptions | undefined,
    kind: Subscription['kind'],
  ): Unsubscribe {
    const subscription = this.insert(target, listener, options, kind);
    this.router.confirm(subscription);
    return this.handle(subscription);
  }

  addGroup(subscriber: Subscriber): Unsubscribe {
    if (typeof subscriber?.subscribe !== 'function')
      refuse('A subscriber', 'an object with a subscribe method', subscriber);
    const group: Subscription[] = [];
    const removeAll = (): void => {
      for (const subscription of group.splice(0)) this.router.remove(subscription);
    };
    let open = true;
    try {
      const returned: unknown = subscriber.subscribe((target, listener, options) => {
        if (!open) throw new TypeError(NOT_SYNCHRONOUS);
        const subscription = this.insert(target, listener as Listener, options as ListenerOptions, 'listener');
        group.push(subscription);
        return this.handle(subscription);
      });
      catchRejection(returned, (error) => this.report(error, { event: '**', listener: 'subscriber' }));
      if (isThenable(returned)) throw new TypeError(NOT_SYNCHRONOUS);
    } catch (error) {
      removeAll();
      throw error;
    } finally {
      open = false;
    }
    for (const subscription of group) this.router.confirm(subscription);
    return disposable(removeAll, removeAll);
  }

  private insert(
    target: Target,
    listener: Listener,
    options: ListenerOptions | undefined,
    kind: Subscription['kind'],
  ): Subscription {
    const defaults = kind === 'listener' ? this.defaults : undefined;
    const subscription = new Subscription(
      this.count++,
      target,
      listener,
      defaults ? withDefaults(defaults, options) : options,
    );
    subscription.kind = kind;
    if (defaults && takesDefaultConcurrency(subscription)) subscription.defaultConcurrency = defaults.concurrency;
    subscription.filter &&= strictFilter(subscription.filter, subscription.name, this.report);
    const { name, timeoutMs } = subscription;
    if (timeoutMs !== undefined)
      subscription.wrap(withTimeout(listener, name, timeoutMs, this.report, this.unfinished));
    subscription.requireUnit ??= this.requireUnit && DEPENDS_ON_UNIT.includes(subscription.delivery);
    this.interceptors.announceSubscription(subscription);
    this.router.add(subscription);
    if (options?.signal) subscription.detach = onAbort(options.signal, this.handle(subscription));
    return subscription;
  }

  private handle(subscription: Subscription): Unsubscribe {
    const remove = (): void => this.router.remove(subscription);
    return disposable(remove, remove);
  }
}
