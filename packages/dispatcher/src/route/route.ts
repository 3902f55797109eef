import type { AnyEvent } from '../define/define-event.js';
import type { Subscription } from './subscription.js';

/** All that a dispatch needs to know about its event. A change makes a new one: a running dispatch still holds this. */
export class Route {
  readonly name: string;
  /** The definition that it was made for, or else the name. Cleared when the route is outdated. */
  key: AnyEvent | string | null;
  readonly prepare: AnyEvent['prepare'];
  /** In running order. */
  readonly subscriptions: readonly Subscription[];
  /** The state of the pattern listeners that it was worked out for. */
  readonly edition: number;
  /** Whether any listener is not inline. */
  readonly defers: boolean = false;
  /** Whether a turn is nothing but a call: no listener is deferred, has a filter or is `once`. */
  readonly plain: boolean = true;
  /** Kept for the next room, which counts a plain route's runs and may unroll its loop. */
  runs = 0;
  countedFrom = 0;
  unrolled: ((payload: unknown, mayWait: boolean) => unknown) | undefined = undefined;

  constructor(name: string, definition: AnyEvent | undefined, subscriptions: readonly Subscription[], edition: number) {
    this.name = name;
    this.key = definition ?? name;
    this.prepare = definition?.prepare;
    this.subscriptions = subscriptions;
    this.edition = edition;
    for (const { delivery, filter, once } of subscriptions) {
      if (delivery !== 'inline') this.defers = true;
      if (this.defers || filter || once) this.plain = false;
    }
  }
}
