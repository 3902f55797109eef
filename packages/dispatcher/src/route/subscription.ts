import type { AnyEvent } from '../define/define-event.js';
import { refuse } from '../errors/arguments.js';
import { quote } from '../errors/quote.js';
import { describeDurable, durableOptionsOf } from './durable-options.js';
import type {
  DurableOptions,
  Filter,
  Listener,
  ListenerInfo,
  ListenerOptions,
  ListenerReference,
  Retry,
  SubscriptionInfo,
} from './listener.js';
import { checkListenerOptions, listenerAliases, listOf, retryOf } from './options.js';
import { membersOf, type Target, textOf } from './target.js';
import { tiedAmong } from './ties.js';

const labelOf = (other: ListenerReference): string => (typeof other === 'string' ? other : other.name || 'anonymous');

function withoutUnset<Fields extends object>(fields: Fields): { [Key in keyof Fields]?: NonNullable<Fields[Key]> } {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as object;
}

/** A listener with its checked options. */
export class Subscription {
  readonly id: number;
  members: readonly (AnyEvent | string)[];
  readonly name: string;
  readonly priority: number;
  readonly before: readonly ListenerReference[];
  readonly after: readonly ListenerReference[];
  readonly constrained: boolean;
  readonly once: boolean;
  readonly errorPolicy: ListenerOptions['errorPolicy'];
  readonly delivery: SubscriptionInfo['delivery'];
  readonly recurring: boolean;
  readonly timeoutMs: number | undefined;
  readonly retry: Retry | undefined;
  readonly concurrency: number | undefined;
  readonly durable: DurableOptions | undefined;
  /** The registry fills in the dispatcher's default. */
  requireUnit: boolean | undefined;
  /** Both are cleared on removal: an old route may still hold the subscription, and must not keep their closures. */
  listener: Listener | undefined;
  filter: Filter | undefined;
  /** Stops listening to the `signal`. */
  detach: (() => void) | undefined;
  /** A stream bounds its own backlog, so its deliveries do not count towards `maxDeferred`. */
  kind: 'listener' | 'waitFor' | 'stream';
  /** The dispatcher's, if this listener could take it. */
  defaultConcurrency: number | undefined;
  private readonly className: string | undefined;
  private knownInfo: SubscriptionInfo | undefined;

  constructor(id: number, target: Target, listener: Listener, options: ListenerOptions | undefined) {
    // What every dispatch reads comes first, to share a cache line.
    this.listener = listener;
    this.filter = options?.filter;
    this.id = id;
    this.members = membersOf(target);
    this.name = options?.name ?? (listener?.name || 'anonymous');
    if (typeof listener !== 'function') refuse(`The ${this}`, 'a function', listener);
    if (options !== undefined) checkListenerOptions(this, listener, options);
    this.priority = options?.priority ?? 0;
    this.before = listOf(options?.before);
    this.after = listOf(options?.after);
    this.constrained = this.before.length + this.after.length > 0;
    this.once = options?.once ?? false;
    this.errorPolicy = options?.errorPolicy;
    this.delivery = options?.delivery ?? 'inline';
    this.recurring = options?.recurring ?? false;
    this.timeoutMs = options?.timeoutMs;
    this.retry = options && retryOf(options);
    this.concurrency = options?.concurrency;
    this.durable = options && durableOptionsOf(this, options);
    this.requireUnit = options?.requireUnit;
    this.kind = 'listener';
    this.detach = undefined;
    // A decorated method's first alias is its class.
    this.className = options?.name && Reflect.get(listener, listenerAliases)?.[0]?.name;
  }

  get info(): SubscriptionInfo {
    if (!this.knownInfo) {
      const { id, name, priority, delivery, once, timeoutMs, concurrency } = this;
      const before = Object.freeze(this.before.map(labelOf));
      const after = Object.freeze(this.after.map(labelOf));
      const texts = Object.freeze(this.members.map(textOf));
      const target = texts.length > 1 ? texts : (texts[0] as string);
      const when = this.retry?.when && labelOf(this.retry.when);
      const retry = this.retry && Object.freeze(withoutUnset({ ...this.retry, when }));
      const className = this.className && !name.startsWith(`${this.className}.`) ? this.className : undefined;
      const optional = {
        ...withoutUnset({ className, timeoutMs, retry, concurrency }),
        ...describeDurable(this.durable),
      };
      this.knownInfo = Object.freeze({ id, name, target, priority, delivery, once, before, after, ...optional });
    }
    return this.knownInfo;
  }

  /** All that a `before` or an `after` may call it by. */
  get references(): ListenerReference[] {
    return this.listener ? [this.name, this.listener, ...listOf(Reflect.get(this.listener, listenerAliases))] : [];
  }

  /** The names that key its stored jobs. */
  get durableNames(): string[] {
    return [this.name, ...(this.durable?.formerly ?? [])];
  }

  /** Has `wrapper` called in the listener's place. `before` and `after` still know it by the listener. */
  wrap(wrapper: Listener): void {
    this.listener = Object.assign(wrapper, { [listenerAliases]: this.references.slice(1) });
  }

  markRemoved(): void {
    this.detach?.();
    this.listener = this.filter = this.detach = undefined;
  }

  toString(): string {
    return `listener ${quote(String(this.name))} of ${this.members.map((member) => quote(textOf(member))).join(', ')}`;
  }
}

export function describeAll(subscriptions: readonly Subscription[]): ListenerInfo[] {
  const bearers = new Map<ListenerReference, number>();
  for (const each of subscriptions.flatMap(({ references }) => references))
    bearers.set(each, (bearers.get(each) ?? 0) + 1);
  const tied = tiedAmong(subscriptions);
  return subscriptions.map((subscription) => {
    const { info, before, after, references } = subscription;
    const others = (each: ListenerReference): number => (bearers.get(each) ?? 0) - (references.includes(each) ? 1 : 0);
    const unmatched = [...before, ...after].filter((each) => others(each) === 0).map(labelOf);
    const concurrency = tied.has(subscription) ? undefined : subscription.defaultConcurrency;
    return { ...info, ...(concurrency && { concurrency }), unmatched };
  });
}
