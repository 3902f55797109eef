import type { AnyEvent } from '../define/define-event.js';
import { Meaning } from '../define/meaning.js';
import type { Subscription } from './subscription.js';

/** All that a dispatch needs to know about its event. A change makes a new one: a running dispatch still holds this. */
export class Route {
  readonly topic: Topic;
  readonly name: string;
  /** The definition that it was made for, or else the name. Cleared when the route is outdated. */
  key: AnyEvent | string | null;
  readonly prepare: AnyEvent['prepare'];
  /** In running order. */
  readonly subscriptions: readonly Subscription[];
  /** The state of the pattern listeners that it was worked out for. */
  readonly edition: number;
  /** Whether any listener is not inline. */
  readonly defers: boolean;
  /** Whether a turn is nothing but a call: no listener is deferred, has a filter or is `once`. */
  readonly plain: boolean;
  /** Kept for the next room, which counts a plain route's runs and may unroll its loop. */
  runs: number;
  countedFrom: number;
  unrolled: ((payload: unknown, mayWait: boolean) => unknown) | undefined;

  constructor(topic: Topic, definition: AnyEvent | undefined, subscriptions: readonly Subscription[], edition: number) {
    // What every dispatch reads comes first, to share a cache line.
    this.key = definition ?? topic.name;
    this.prepare = definition?.prepare;
    this.unrolled = undefined;
    this.plain = subscriptions.every((subscription) => subscription.plain === true);
    this.name = topic.name;
    this.subscriptions = subscriptions;
    this.runs = this.countedFrom = 0;
    this.defers = !this.plain && subscriptions.some(({ delivery }) => delivery !== 'inline');
    this.edition = edition;
    this.topic = topic;
  }
}

/** What is kept for one event name: its definition, who subscribed to exactly that name, and its latest route. */
export class Topic extends Meaning {
  readonly name: string;
  route: Route | undefined = undefined;
  active = 0;
  /** How many of them have a priority or a constraint. With none, they are in running order as they stand. */
  placed = 0;
  /** Removed ones stay until they are the majority, which makes removal cheap on a crowded event. */
  #subscriptions: Subscription[] = [];

  constructor(name: string) {
    super();
    this.name = name;
  }

  add(subscription: Subscription): void {
    this.outdate();
    if (subscription.priority !== 0 || subscription.constrained) this.placed++;
    if (this.active++ === 0) this.#subscriptions = [subscription];
    else this.#subscriptions.push(subscription);
  }

  /** Call it once the subscription is marked as removed. */
  remove(subscription: Subscription): void {
    const all = this.#subscriptions;
    this.outdate();
    if (subscription.priority !== 0 || subscription.constrained) this.placed--;
    if (all[all.length - 1] === subscription) all.pop();
    if (--this.active * 2 < all.length) this.#subscriptions = this.list();
  }

  outdate(): void {
    if (this.route) this.route.key = null;
    this.route = undefined;
  }

  list(): Subscription[] {
    const all = this.#subscriptions;
    return this.active === all.length ? all.slice() : all.filter(({ listener }) => listener);
  }
}
