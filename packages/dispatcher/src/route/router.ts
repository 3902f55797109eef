import { Catalogue, nameOf } from '../define/catalogue.js';
import { type AnyEvent, isDefinition } from '../define/define-event.js';
import { linkConstraints } from './constraints.js';
import { order } from './order.js';
import { isPattern, matches, type Pattern, parsePattern } from './pattern.js';
import type { Route } from './route.js';
import type { Subscription } from './subscription.js';
import { Suspects } from './suspects.js';
import { textOf } from './target.js';
import { activeIn, Topics } from './topics.js';

/** Holds the subscriptions, and works out once per event who hears it and in what order. */
export class Router {
  readonly #catalogue: Catalogue;
  readonly #topics = new Topics();
  readonly #patterns = new Map<Subscription, Pattern[]>();
  readonly #suspects = new Suspects();
  /** Rises when a pattern listener comes or goes, which outdates every route without visiting any. */
  #edition = 0;
  #size = 0;

  constructor(catalogue: Catalogue) {
    this.#catalogue = catalogue;
  }

  routeOf(event: AnyEvent | string): Route {
    const route = this.#topics.get(typeof event === 'string' ? event : event?.name)?.route;
    if (route?.edition === this.#edition && (route.definition === event || typeof event === 'string')) return route;
    return this.#plan(event);
  }

  has(event?: AnyEvent | string): boolean {
    if (event === undefined) return this.#size > 0;
    return !!this.#topics.get(nameOf(event))?.active || this.find(event).length > 0;
  }

  /** The listeners of one event, or all of them, in no order. */
  find(event?: AnyEvent | string): Subscription[] {
    if (event === undefined) return [...new Set([...this.#topics.all(), ...this.#patterns.keys()])];
    const name = nameOf(event);
    const found = activeIn(this.#topics.get(name));
    if (this.#patterns.size === 0) return found;
    const segments = name.split('.');
    for (const [subscription, patterns] of this.#patterns) {
      if (patterns.some((pattern) => matches(pattern, segments))) found.push(subscription);
    }
    return found;
  }

  /** Throws if the subscription cannot be added. Changes nothing. */
  check(subscription: Subscription): void {
    const { members } = subscription;
    for (const member of members) {
      if (isPattern(member)) parsePattern(member);
      else this.#catalogue.check(member);
    }
    // A catalogue of their own finds two definitions of one name within the array.
    if (members.length > 1) new Catalogue(members.filter(isDefinition));
    if (!this.#suspects.includes(subscription)) return;
    for (const name of members.map(textOf)) {
      if (!isPattern(name)) linkConstraints(name, [...this.find(name), subscription]);
    }
  }

  add(subscription: Subscription): void {
    const { members } = subscription;
    this.#size++;
    this.#suspects.count(subscription, 1);
    for (const member of members) if (typeof member !== 'string') this.#catalogue.hold(member);
    if (members.some(isPattern)) {
      // Its exact names become patterns too, so that overlapping targets find it only once.
      this.#patterns.set(subscription, members.map(textOf).map(parsePattern));
      this.#edition++;
    } else {
      for (const member of members) this.#topics.add(textOf(member), subscription);
    }
  }

  remove(subscription: Subscription): void {
    const { members, listener } = subscription;
    if (!listener) return;
    subscription.listener = subscription.filter = undefined;
    this.#size--;
    this.#suspects.count(subscription, -1);
    for (const member of members) if (typeof member !== 'string') this.#catalogue.release(member);
    if (members.some(isPattern)) {
      this.#patterns.delete(subscription);
      this.#edition++;
    } else {
      for (const member of members) this.#topics.remove(textOf(member));
    }
  }

  #plan(event: AnyEvent | string): Route {
    const name = this.#catalogue.check(event);
    const subscriptions = order(name, this.find(name));
    if (typeof event !== 'string') this.#catalogue.remember(event);
    const route: Route = {
      name,
      definition: typeof event === 'string' ? this.#catalogue.definitionOf(name) : event,
      subscriptions,
      defers: subscriptions.some(({ delivery }) => delivery !== 'inline'),
      durable: subscriptions.find(({ delivery }) => delivery === 'durable'),
      edition: this.#edition,
    };
    this.#topics.open(name).route = route;
    return route;
  }
}
