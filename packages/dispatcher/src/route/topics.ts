import type { Route } from './route.js';
import type { Subscription } from './subscription.js';

/** What is kept for one event name: who subscribed to exactly that name, and the route last worked out for it. */
export interface Topic {
  /** Removed ones stay until they are the majority, which makes removal cheap on a crowded event. */
  subscriptions: Subscription[];
  active: number;
  route: Route | undefined;
}

/** This many topics with no subscription are kept for their routes, so that one-off names leave memory flat. */
const SPARE_TOPICS = 2048;

export class Topics {
  readonly #byName = new Map<string, Topic>();
  #idle = 0;

  get(name: string): Topic | undefined {
    return this.#byName.get(name);
  }

  open(name: string): Topic {
    let topic = this.#byName.get(name);
    if (!topic) {
      this.#countIdle();
      topic = { subscriptions: [], active: 0, route: undefined };
      this.#byName.set(name, topic);
    }
    return topic;
  }

  add(name: string, subscription: Subscription): void {
    const topic = this.open(name);
    if (topic.active++ === 0) this.#idle--;
    topic.subscriptions.push(subscription);
    topic.route = undefined;
  }

  /** Call it once the subscription is marked as removed. */
  remove(name: string): void {
    const topic = this.open(name);
    topic.route = undefined;
    if (topic.active === 1) this.#countIdle();
    if (--topic.active * 2 < topic.subscriptions.length) topic.subscriptions = activeIn(topic);
  }

  all(): Subscription[] {
    return [...this.#byName.values()].flatMap(activeIn);
  }

  /** Makes room for one more idle topic. Sweeping only when they are the majority keeps the cost per call constant. */
  #countIdle(): void {
    if (this.#idle > SPARE_TOPICS && this.#idle * 2 > this.#byName.size) {
      for (const [name, { active }] of this.#byName) if (active === 0) this.#byName.delete(name);
      this.#idle = 0;
    }
    this.#idle++;
  }
}

export function activeIn(topic: Topic | undefined): Subscription[] {
  // A target that has one name twice stands here twice in a row.
  return (
    topic?.subscriptions.filter((one, index, all) => one.listener && (index === 0 || one !== all[index - 1])) ?? []
  );
}
