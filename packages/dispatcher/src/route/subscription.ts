import type { AnyEvent } from '../define/define-event.js';
import { aBoolean, aFunction, aSignal, checkOptions, oneOf, type Rule, refuse } from '../errors/arguments.js';
import { quote } from '../errors/quote.js';
import {
  DELIVERIES,
  type Delivery,
  ERROR_POLICIES,
  type ErrorPolicy,
  type Filter,
  type Listener,
  type ListenerInfo,
  type ListenerOptions,
  type SubscriptionInfo,
} from './listener.js';
import { membersOf, type Target, textOf } from './target.js';

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const someNames: Rule = ['a listener name or an array of them', (value) => [value].flat().every(isName)];

const RULES: Record<keyof ListenerOptions, Rule> = {
  name: ['a non-empty string', isName],
  priority: ['a number', (value) => typeof value === 'number' && !Number.isNaN(value)],
  before: someNames,
  after: someNames,
  once: aBoolean,
  filter: aFunction,
  signal: aSignal,
  errorPolicy: oneOf(...ERROR_POLICIES),
  delivery: oneOf(...DELIVERIES),
};

const NONE: readonly string[] = Object.freeze([]);
const listOf = (names: string | readonly string[] | undefined): readonly string[] =>
  names ? Object.freeze([names].flat()) : NONE;

/** A listener with its checked options. */
export class Subscription {
  readonly id: number;
  readonly members: readonly (AnyEvent | string)[];
  readonly name: string;
  readonly priority: number;
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly constrained: boolean;
  /** Whether its turn is nothing but a call. */
  readonly plain: boolean;
  readonly once: boolean;
  readonly errorPolicy: ErrorPolicy | undefined;
  readonly delivery: Delivery;
  /** Both are cleared on removal: an old route may still hold the subscription, and must not keep their closures. */
  listener: Listener | undefined;
  filter: Filter | undefined;
  /** Stops listening to the `signal`. */
  detach: (() => void) | undefined;
  /** A stream bounds its own backlog, so its bookings do not count towards `maxDeferred`. */
  counted: boolean;
  #info: SubscriptionInfo | undefined;

  constructor(id: number, target: Target, listener: Listener, options: ListenerOptions | undefined) {
    this.listener = listener;
    this.id = id;
    this.members = membersOf(target);
    this.name = options?.name ?? (listener?.name || 'anonymous');
    if (typeof listener !== 'function') refuse(`The ${this}`, 'a function', listener);
    if (options !== undefined) this.#check(options);
    this.priority = options?.priority ?? 0;
    this.before = listOf(options?.before);
    this.after = listOf(options?.after);
    this.constrained = this.before.length + this.after.length > 0;
    this.once = options?.once ?? false;
    this.errorPolicy = options?.errorPolicy;
    this.delivery = options?.delivery ?? 'inline';
    this.filter = options?.filter;
    this.plain = this.delivery === 'inline' && !this.filter && !this.once;
    this.counted = true;
    this.detach = undefined;
  }

  get info(): SubscriptionInfo {
    const { id, name, priority, delivery, once, before, after } = this;
    if (!this.#info) {
      const texts = Object.freeze(this.members.map(textOf));
      const target = texts.length > 1 ? texts : (texts[0] as string);
      this.#info = Object.freeze({ id, name, target, priority, delivery, once, before, after });
    }
    return this.#info;
  }

  toString(): string {
    return `listener ${quote(String(this.name))} of ${this.members.map((member) => quote(textOf(member))).join(', ')}`;
  }

  #check(options: ListenerOptions): void {
    checkOptions(this, options, RULES);
    const { delivery = 'inline', once, errorPolicy, name } = options;
    if (delivery !== 'inline' && (once || errorPolicy)) {
      refuse(`With ${once ? 'once' : 'errorPolicy'}, the delivery of ${this}`, "'inline'", delivery);
    }
    if (delivery === 'durable' && !name) refuse(`Option name of durable ${this}`, 'set, as it keys stored jobs', name);
  }
}

export function describeAll(subscriptions: readonly Subscription[]): ListenerInfo[] {
  const bearers = new Map<string, number>();
  for (const { name } of subscriptions) bearers.set(name, (bearers.get(name) ?? 0) + 1);
  return subscriptions.map(({ info }) => ({
    ...info,
    unmatched: [...info.before, ...info.after].filter(
      (name) => (bearers.get(name) ?? 0) === (name === info.name ? 1 : 0),
    ),
  }));
}
