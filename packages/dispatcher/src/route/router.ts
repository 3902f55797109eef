import { type ClassDefinition, isClassDefinition, knownDefinitionOf, nameOf } from '../define/class-definition.js';
import type { AnyEvent } from '../define/define-event.js';
import { refuse } from '../errors/arguments.js';
import type { Catalogue } from './catalogue.js';
import { ClassIndex } from './class-index.js';
import { linkConstraints } from './constraints.js';
import { order } from './order.js';
import { OrderingCheck } from './ordering-check.js';
import { isPattern, type Pattern, PatternIndex, parsePattern } from './pattern-index.js';
import { Route, RouteCache } from './route.js';
import type { Subscription } from './subscription.js';
import { textOf } from './target.js';
import type { Topic } from './topic.js';

const NONE: readonly Subscription[] = [];

/** Holds the subscriptions, and works out once per event who hears it and in what order. */
export class Router {
  /** By name and by former name, which key their stored jobs. */
  readonly durable = new Map<string, Subscription>();
  private readonly cache = new RouteCache();
  private readonly orderingCheck = new OrderingCheck();
  private readonly patterns = new Map<Subscription, Pattern[]>();
  private readonly patternIndex = new PatternIndex<Subscription>();
  private readonly classIndex = new ClassIndex();
  /** Rises when a listener on a pattern or a class comes or goes. Each route then checks, at its next use, whether that concerns it. */
  private patternsVersion = 0;
  private size = 0;
  /** A loop through patterns may use a new name at each lap, so the events that only patterns hear count as one. */
  private readonly patternTally = { waiting: 0 };

  private lazySubscriber: (() => boolean) | undefined = undefined;

  constructor(readonly catalogue: Catalogue) {}

  subscribeLazily(subscribe: () => boolean): void {
    this.lazySubscriber = subscribe;
    // Until it is done, every route in the cache is out of date.
    this.patternsVersion++;
  }

  routeOf(event: AnyEvent | string): Route {
    return this.cachedRouteOf(event) ?? this.lookUp(event);
  }

  /** The route of a definition that has been used since its listeners last changed. */
  cachedRouteOf(event: unknown): Route | undefined {
    const route = typeof event === 'object' && event !== null ? this.cache.get(event as AnyEvent) : undefined;
    return route !== undefined && route.patternsVersion === this.patternsVersion ? route : undefined;
  }

  /** The same for an instance of an event class. */
  cachedRouteOfInstance(event: object | string): Route | undefined {
    return this.cachedRouteOf(knownDefinitionOf(event));
  }

  get hearsClasses(): boolean {
    this.callLazySubscriber();
    return !this.classIndex.isEmpty;
  }

  /** Whether any process with the same bootstrap knows this class. */
  knowsFromBootstrap(type: ClassDefinition): boolean {
    return this.catalogue.listed.has(type.name) || this.classIndex.on(type).some(({ kind }) => kind === 'listener');
  }

  has(event: AnyEvent | string | undefined): boolean {
    this.callLazySubscriber();
    if (event === undefined) return this.size > 0;
    return !!this.catalogue.get(nameOf(event))?.size || this.findIndirect(event).length > 0;
  }

  /** One event's listeners in running order, or all in the order of subscription. */
  list(event: AnyEvent | string | undefined): Subscription[] {
    this.callLazySubscriber();
    if (event !== undefined) return order(nameOf(event), this.find(event));
    const exact = this.catalogue.topics().flatMap((topic) => topic.list());
    return [...new Set([...exact, ...this.patterns.keys()])].sort((a, b) => a.id - b.id);
  }

  /** Adds the subscription whole, or throws and changes nothing. */
  add(subscription: Subscription): void {
    this.check(subscription);
    const { members, durable } = subscription;
    // Its exact names become patterns too, so that overlapping targets find it only once.
    const patterns = members.some(isPattern) ? members.map(textOf).map(parsePattern) : undefined;

    for (const member of members) {
      if (isPattern(member)) continue;
      const topic = this.catalogue.open(member);
      if (typeof member !== 'string') topic.hold(member);
      if (!patterns) topic.add(subscription);
      if (!isClassDefinition(member)) continue;
      this.classIndex.add(member, subscription);
      this.patternsVersion++;
    }
    if (patterns) {
      this.patterns.set(subscription, patterns);
      for (const pattern of patterns) this.patternIndex.add(pattern, subscription);
      this.patternsVersion++;
    }
    if (durable) for (const name of subscription.durableNames) this.durable.set(name, subscription);
    this.orderingCheck.add(subscription);
    this.size++;
  }

  /** Remembers its definitions. A step of its own, so that a group that fails replaces none. */
  confirm({ members }: Subscription): void {
    for (const member of members) if (typeof member !== 'string') this.catalogue.get(member.name)?.remember(member);
  }

  remove(subscription: Subscription): void {
    if (!subscription.listener) return;
    subscription.markRemoved();
    const patterns = this.patterns.size > 0 ? this.patterns.get(subscription) : undefined;
    for (const member of subscription.members) {
      const topic = this.catalogue.get(typeof member === 'string' ? member : member.name);
      if (typeof member !== 'string') topic?.release();
      if (!patterns) topic?.remove(subscription);
      if (topic?.size === 0) this.catalogue.countSpare();
      if (!isClassDefinition(member)) continue;
      this.classIndex.remove(member, subscription);
      this.patternsVersion++;
    }
    if (patterns) {
      this.patterns.delete(subscription);
      for (const pattern of patterns) this.patternIndex.remove(pattern, subscription);
      this.patternsVersion++;
    }
    if (subscription.durable) for (const name of subscription.durableNames) this.durable.delete(name);
    this.orderingCheck.remove(subscription);
    this.size--;
  }

  /** Finds the faults that would otherwise show only halfway through adding. */
  private check(subscription: Subscription): void {
    if (subscription.durable) this.checkDurableNames(subscription);
    const mayContradict = this.orderingCheck.mayContradict(subscription);
    if (!mayContradict && subscription.members.length === 1) return;
    const exact = subscription.members.filter((member) => !isPattern(member));
    this.catalogue.check(exact);
    // Where duplicates are allowed, two definitions of a name are one target.
    subscription.members = [...new Map(subscription.members.map((member) => [textOf(member), member])).values()];
    for (const member of mayContradict ? exact : [])
      linkConstraints(nameOf(member), [...this.find(member), subscription]);
  }

  private checkDurableNames(subscription: Subscription): void {
    const names = subscription.durableNames;
    const taken = names.findIndex((name, index) => this.durable.has(name) || names.indexOf(name) < index);
    if (taken < 0) return;
    const which = taken === 0 ? 'The name' : 'A former name';
    refuse(`${which} of durable ${subscription}`, 'unique, as it keys stored jobs', names[taken]);
  }

  private callLazySubscriber(): void {
    const subscribe = this.lazySubscriber;
    if (!subscribe) return;
    // An interceptor that learns of a subscription may ask for the listeners.
    this.lazySubscriber = undefined;
    let isDone = false;
    try {
      isDone = subscribe();
    } finally {
      if (!isDone) this.lazySubscriber ??= subscribe;
    }
  }

  private lookUp(event: AnyEvent | string): Route {
    this.callLazySubscriber();
    const topic = this.catalogue.open(event);
    if (typeof event !== 'string') topic.remember(event);
    const route = topic.route?.patternsVersion === this.patternsVersion ? topic.route : this.renewRoute(topic);
    if (typeof event === 'string') {
      route.definition = topic.definition;
    } else {
      route.definition = event;
      this.cache.set(event, route, this.catalogue.size);
    }
    if (this.lazySubscriber) this.patternsVersion++;
    return route;
  }

  private renewRoute(topic: Topic): Route {
    const indirect = this.findIndirect(topic.name);
    let { route } = topic;
    if (route?.indirect.length !== indirect.length || route.indirect.some((old, index) => old !== indirect[index])) {
      const { name, ranked } = topic;
      const subscriptions = ranked + indirect.length > 0 ? order(name, this.find(name)) : topic.list();
      route = new Route(name, subscriptions, indirect, this, topic.size > 0 ? topic : this.patternTally);
      topic.setRoute(route);
    }
    route.patternsVersion = this.patternsVersion;
    return route;
  }

  /** Each once, also one that names both a class and its base. */
  private find(event: AnyEvent | string): Subscription[] {
    return [...new Set([...(this.catalogue.get(nameOf(event))?.list() ?? []), ...this.findIndirect(event)])];
  }

  /** Those that hear it through a pattern or a base class. */
  private findIndirect(event: AnyEvent | string): readonly Subscription[] {
    const name = typeof event === 'string' ? event : event.name;
    const byPattern = this.patterns.size > 0 ? this.patternIndex.find(name) : NONE;
    if (this.classIndex.isEmpty) return byPattern;
    const type = typeof event === 'string' ? this.catalogue.get(name)?.definition : event;
    if (!isClassDefinition(type)) return byPattern;
    const byBase = type.bases.flatMap((base) => {
      const found = this.classIndex.on(base);
      if (found.length > 0) this.catalogue.checkBase(base);
      return found;
    });
    return [...new Set([...byPattern, ...byBase])];
  }
}
