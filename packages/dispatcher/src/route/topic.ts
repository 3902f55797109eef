import type { AnyEvent } from '../define/define-event.js';
import type { Route } from './route.js';
import type { Subscription } from './subscription.js';

/** What is kept for one event name: its definition, who subscribed to exactly that name, and its latest route. */
export class Topic {
  route: Route | undefined = undefined;
  size = 0;
  /** How many dispatches of the event are waiting. */
  waiting = 0;
  /** How many of them have a priority or a constraint. With none, they are in running order as they stand. */
  ranked = 0;
  /** The definition that is in `definitions`, or that a listener is subscribed through. */
  held: AnyEvent | undefined = undefined;
  private holders = 0;
  /** Met with a `prepare` or a `version`, so that the bare name does not get past it. */
  private remembered: AnyEvent | undefined = undefined;
  /** Removed ones stay until they are the majority, which makes removal cheap on a crowded event. */
  private subscriptions: Subscription[] = [];

  constructor(readonly name: string) {}

  /** The definition that the bare name stands for. */
  get definition(): AnyEvent | undefined {
    return this.held ?? this.remembered;
  }

  hold(definition: AnyEvent): void {
    this.held ??= definition;
    this.holders++;
  }

  release(): void {
    if (--this.holders === 0) this.held = undefined;
  }

  /** This definition is the latest that was used. */
  remember(definition: AnyEvent): void {
    // A class brings the listeners of its base classes.
    if (definition.eventClass !== this.remembered?.eventClass) this.setRoute(undefined);
    this.remembered = definition.prepare || definition.version || definition.description ? definition : undefined;
    this.held &&= definition;
  }

  add(subscription: Subscription): void {
    this.setRoute(undefined);
    if (subscription.priority !== 0 || subscription.constrained) this.ranked++;
    if (this.size++ === 0) this.subscriptions = [subscription];
    else this.subscriptions.push(subscription);
  }

  /** Call it once the subscription is marked as removed. */
  remove(subscription: Subscription): void {
    const all = this.subscriptions;
    this.setRoute(undefined);
    if (subscription.priority !== 0 || subscription.constrained) this.ranked--;
    if (all[all.length - 1] === subscription) all.pop();
    if (--this.size * 2 < all.length) this.subscriptions = this.list();
  }

  list(): Subscription[] {
    const all = this.subscriptions;
    return this.size === all.length ? all.slice() : all.filter(({ listener }) => listener);
  }

  setRoute(route: Route | undefined): void {
    // Without its definition, the cache no longer finds the old one.
    if (this.route) this.route.definition = undefined;
    this.route = route;
  }
}
