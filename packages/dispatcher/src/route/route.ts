import type { AnyEvent } from '../define/define-event.js';
import type { Subscription } from './subscription.js';
import { tiedAmong } from './ties.js';

/** How many dispatches are waiting, for the loop guard. */
export interface Tally {
  waiting: number;
}

/** All that a dispatch needs to know about its event. A change makes a new one: a running dispatch still holds this. */
export class Route {
  /** The definition that it was last looked up for, whose `prepare` applies. */
  definition: AnyEvent | undefined = undefined;
  /** The version of the listeners on patterns and classes that it was last checked against. */
  patternsVersion = -1;
  /** Generated code for its listeners, once it is hot. */
  unrolled: ((payload: unknown, mode: string) => unknown) | undefined = undefined;
  /** Whether a fast path can run it: no listener is deferred or `once`, or requires a unit. */
  readonly plain: boolean = true;
  /** Whether any listener is not inline. */
  readonly defers: boolean = false;
  /** How often it has run since it was last considered for generated code, and how often all routes had by then. */
  runs = 0;
  allRunsBefore = 0;
  /** Its first durable listener. */
  readonly durable: Subscription | undefined = undefined;
  /** Its first listener that requires a unit of work. */
  readonly requiresUnit: Subscription | undefined = undefined;
  private tied: Set<Subscription> | undefined = undefined;
  private knownKey: string | undefined = undefined;

  /**
   * @param subscriptions In running order.
   * @param indirect Those of them that a pattern or a base class brought.
   * @param owner Stands for its dispatcher.
   * @param tally Outlives the route, since a loop may subscribe anew at each lap.
   */
  constructor(
    readonly name: string,
    readonly subscriptions: readonly Subscription[],
    readonly indirect: readonly Subscription[],
    readonly owner: object,
    readonly tally: Tally,
  ) {
    for (const subscription of subscriptions) {
      if (subscription.delivery === 'inline' && !subscription.once && !subscription.requireUnit) continue;
      this.plain = false;
      this.defers ||= subscription.delivery !== 'inline';
      if (subscription.delivery === 'durable') this.durable ??= subscription;
      if (subscription.requireUnit) this.requiresUnit ??= subscription;
    }
  }

  /** The listener's own, or else the default unless it is tied to another listener of this event. */
  concurrencyOf(subscription: Subscription): number | undefined {
    if (subscription.defaultConcurrency === undefined) return subscription.concurrency;
    this.tied ??= tiedAmong(this.subscriptions);
    return this.tied.has(subscription) ? undefined : subscription.defaultConcurrency;
  }

  /** For the loop guard. A loop through patterns may use a new name each time, so there the listeners are the key. */
  get key(): string {
    this.knownKey ??= this.isOnlyIndirect ? `*${this.subscriptions.map(({ id }) => id)}` : this.name;
    return this.knownKey;
  }

  private get isOnlyIndirect(): boolean {
    return this.indirect.length > 0 && this.indirect.length === this.subscriptions.length;
  }
}

/** Finds a definition's route by the definition's serial, at a fraction of the cost of a map. */
export class RouteCache {
  /** Its length is a power of two. */
  private slots = [new Route('', [], [], this, { waiting: 0 })];

  get(definition: AnyEvent): Route | undefined {
    const route = this.slots[this.slotOf(definition)] as Route;
    return route.definition === definition ? route : undefined;
  }

  /** @param events How many events there are. With twice as many slots, few have to share one. */
  set(definition: AnyEvent, route: Route, events: number): void {
    while (this.slots.length < events * 2) this.slots = this.slots.concat(this.slots);
    this.slots[this.slotOf(definition)] = route;
  }

  private slotOf({ serial }: AnyEvent): number {
    // It may be an instance of an event class, with a field of that name.
    return typeof serial === 'number' ? serial & (this.slots.length - 1) : 0;
  }
}
