import { type AnyEvent, isDefinition } from '../define/define-event.js';
import { nameOf } from '../define/meaning.js';
import { refuse } from '../errors/arguments.js';
import { linkConstraints } from './constraints.js';
import { order } from './order.js';
import { isPattern, matches, type Pattern, parsePattern } from './pattern.js';
import { Route, Topic } from './route.js';
import type { Subscription } from './subscription.js';
import { Suspects } from './suspects.js';
import { textOf } from './target.js';
import { Topics } from './topics.js';

const NO_ROUTE = new Route(new Topic(''), undefined, [], 0);

/** Holds the subscriptions, and works out once per event who hears it and in what order. */
export class Router {
  readonly topics: Topics;
  /** By name, which keys their stored jobs. */
  readonly durable = new Map<string, Subscription>();
  readonly #patterns = new Map<Subscription, Pattern[]>();
  readonly #suspects = new Suspects();
  /** Rises when a pattern listener comes or goes, which outdates every route without visiting any. */
  #edition = 0;
  #size = 0;
  /** Routes by the serial of their definition, at a fraction of the cost of a map. Its length is a power of two. */
  #recent = [NO_ROUTE];

  constructor(definitions: Iterable<AnyEvent> | undefined) {
    this.topics = new Topics(definitions, () => this.#recent.fill(NO_ROUTE));
  }

  routeOf(event: AnyEvent | string): Route {
    if (typeof event === 'object' && event !== null) {
      const route = this.#recent[event.serial & (this.#recent.length - 1)] as Route;
      if (route.key === event) return route;
    }
    return this.#lookUp(event);
  }

  has(event?: AnyEvent | string): boolean {
    if (event === undefined) return this.#size > 0;
    return !!this.topics.byName.get(nameOf(event))?.active || this.find(nameOf(event)).length > 0;
  }

  /** The listeners of one event, in no order. */
  find(name: string): Subscription[] {
    const found = this.topics.byName.get(name)?.list() ?? [];
    if (this.#patterns.size === 0) return found;
    const segments = name.split('.');
    for (const [subscription, patterns] of this.#patterns) {
      if (patterns.some((pattern) => matches(pattern, segments))) found.push(subscription);
    }
    return found;
  }

  /** In the order of subscription. */
  all(): Subscription[] {
    const exact = [...this.topics.byName.values()].flatMap((topic) => topic.list());
    return [...new Set([...exact, ...this.#patterns.keys()])].sort((a, b) => a.id - b.id);
  }

  /** Adds the subscription whole, or throws and changes nothing. */
  add(subscription: Subscription): void {
    const { members, delivery, name } = subscription;
    if (delivery === 'durable' && this.durable.has(name))
      refuse(`The name of durable ${subscription}`, 'unique, as it keys stored jobs', name);
    // Its exact names become patterns too, so that overlapping targets find it only once.
    const patterns = members.some(isPattern) && members.map(textOf).map(parsePattern);
    const suspect = this.#suspects.includes(subscription);
    if (suspect || members.length > 1) this.#check(subscription, suspect);

    for (const member of members) {
      if (isPattern(member)) continue;
      const topic = this.#open(member);
      if (typeof member !== 'string') topic.hold(member);
      if (!patterns) topic.add(subscription);
    }
    if (patterns) this.#patterns.set(subscription, patterns);
    this.#count(subscription, 1, !!patterns);
  }

  /** Remembers its definitions. A step of its own, so that a group that fails replaces none. */
  confirm({ members }: Subscription): void {
    for (const member of members) if (typeof member !== 'string') this.#open(member).remember(member);
  }

  remove(subscription: Subscription): void {
    if (!subscription.listener) return;
    subscription.listener = subscription.filter = undefined;
    const byPattern = this.#patterns.size > 0 && this.#patterns.delete(subscription);
    for (const member of subscription.members) {
      const topic = typeof member === 'string' ? this.topics.byName.get(member) : this.#open(member);
      if (typeof member !== 'string') topic?.release();
      if (!byPattern) topic?.remove(subscription);
      if (!topic?.active) this.topics.countSpare();
    }
    this.#count(subscription, -1, byPattern);
  }

  #count(subscription: Subscription, change: 1 | -1, byPattern: boolean): void {
    this.#size += change;
    if (subscription.delivery === 'durable')
      this.durable[change > 0 ? 'set' : 'delete'](subscription.name, subscription);
    this.#suspects.count(subscription, change);
    if (!byPattern) return;
    this.#edition++;
    this.#recent = [NO_ROUTE];
  }

  /** Finds the faults that would otherwise show only halfway through adding. */
  #check(subscription: Subscription, suspect: boolean): void {
    const exact = subscription.members.filter((member) => !isPattern(member));
    for (const member of exact) this.topics.open(member);
    // Topics of their own find two definitions of one name within the array.
    new Topics(exact.filter(isDefinition));
    if (suspect) for (const name of exact.map(nameOf)) linkConstraints(name, [...this.find(name), subscription]);
  }

  #open(event: AnyEvent | string): Topic {
    const { topic } = this.#recent[(event as AnyEvent)?.serial & (this.#recent.length - 1)] as Route;
    return topic.held === event && event !== undefined ? topic : this.topics.open(event);
  }

  #lookUp(event: AnyEvent | string): Route {
    // A name that has a topic was checked when it got it.
    const topic = (typeof event === 'string' && this.topics.byName.get(event)) || this.#open(event);
    let { route } = topic;
    if (route?.edition !== this.#edition || (route.key !== event && typeof event !== 'string'))
      route = this.#plan(topic, event);
    if (typeof event !== 'string') {
      while (this.#recent.length < this.topics.byName.size * 2) this.#recent = this.#recent.concat(this.#recent);
      this.#recent[event.serial & (this.#recent.length - 1)] = route;
    }
    return route;
  }

  #plan(topic: Topic, event: AnyEvent | string): Route {
    const { name } = topic;
    const subscriptions = topic.placed + this.#patterns.size === 0 ? topic.list() : order(name, this.find(name));
    if (typeof event !== 'string') topic.remember(event);
    const definition = typeof event === 'string' ? (topic.held ?? topic.remembered) : event;
    topic.outdate();
    topic.route = new Route(topic, definition, subscriptions, this.#edition);
    return topic.route;
  }
}
