import type { AnyEvent } from '../define/define-event.js';
import type { Subscription } from './subscription.js';

/** All that a dispatch needs to know about its event. Replaced, never mutated: a running dispatch still holds it. */
export interface Route {
  readonly name: string;
  readonly definition: AnyEvent | undefined;
  /** In running order. */
  readonly subscriptions: readonly Subscription[];
  /** Whether any of them is not inline. */
  readonly defers: boolean;
  /** The first of them that is durable. */
  readonly durable: Subscription | undefined;
  /** The state of the pattern listeners that it was worked out for. */
  readonly edition: number;
}
