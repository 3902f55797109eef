import { type AnyEvent, isDefinition } from '../define/define-event.js';
import { Meaning, nameOf, UnknownEventError } from '../define/meaning.js';
import { refuse } from '../errors/arguments.js';
import type { Route } from './route.js';
import type { Subscription } from './subscription.js';

/** What is kept for one event name: its definition, who subscribed to exactly that name, and its latest route. */
export class Topic extends Meaning {
  readonly name: string;
  route: Route | undefined = undefined;
  active = 0;
  /** Removed ones stay until they are the majority, which makes removal cheap on a crowded event. */
  #subscriptions: Subscription[] = [];

  constructor(name: string) {
    super();
    this.name = name;
  }

  add(subscription: Subscription): void {
    this.outdate();
    if (this.active++ === 0) this.#subscriptions = [subscription];
    else this.#subscriptions.push(subscription);
  }

  /** Call it once the subscription is marked as removed. */
  remove(subscription: Subscription): void {
    const all = this.#subscriptions;
    this.outdate();
    if (all[all.length - 1] === subscription) all.pop();
    if (--this.active * 2 < all.length) this.#subscriptions = this.list();
  }

  outdate(): void {
    if (this.route) this.route.key = null;
    this.route = undefined;
  }

  list(): Subscription[] {
    const listed = this.#subscriptions.slice();
    let length = 0;
    for (const one of this.#subscriptions) {
      // A target that has one name twice stands here twice in a row.
      if (one.listener && (length === 0 || one !== listed[length - 1])) listed[length++] = one;
    }
    if (length < listed.length) listed.length = length;
    return listed;
  }
}

/** About this many unused topics are kept, for their routes. The rest go, so that one-off names leave memory flat. */
const SPARE_TOPICS = 2048;

export class Topics {
  readonly byName = new Map<string, Topic>();
  readonly #closed: boolean = false;
  /** How many topics may have fallen out of use since the last sweep. */
  #spare = 0;

  constructor(definitions: Iterable<AnyEvent> | undefined) {
    for (const definition of definitions ?? []) {
      if (!isDefinition(definition)) refuse('Each of the definitions', 'an event definition', definition);
      this.open(definition).hold(definition);
    }
    this.#closed = definitions !== undefined;
  }

  /** The topic of an event that may be used here. */
  open(event: AnyEvent | string): Topic {
    const name = nameOf(event);
    const topic = this.byName.get(name) ?? this.#create(name);
    topic.check(event);
    return topic;
  }

  #create(name: string): Topic {
    if (this.#closed) throw new UnknownEventError(name);
    this.countSpare();
    const topic = new Topic(name);
    this.byName.set(name, topic);
    return topic;
  }

  /** Sweeping only when half of all may be unused keeps the cost per call constant. */
  countSpare(): void {
    if (++this.#spare < SPARE_TOPICS + this.byName.size / 2) return;
    this.#spare = 0;
    for (const topic of this.byName.values()) {
      if (topic.active || topic.held || topic.remembered) continue;
      topic.outdate();
      this.byName.delete(topic.name);
    }
  }
}
