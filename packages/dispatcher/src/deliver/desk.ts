import type { Route } from '../route/route.js';
import type { Subscription } from '../route/subscription.js';
import type { DispatchInfo, Outcome, UnitInfo } from './interceptor.js';
import type { Observer } from './observer.js';

/** Where a dispatch books its deferred listeners. What becomes of them is decided further on, in `release`. */
export interface Desk {
  currentUnit(): UnitInfo | undefined;
  /** Throws if the route has a durable listener that could not be stored. */
  openTab(origin: Origin, route: Route, mayWait: boolean): Tab;
}

/** What bookings keep of their dispatch. */
export interface Origin {
  readonly dispatch: DispatchInfo;
  /** The events that it was nested in, and its own. */
  readonly trail: readonly string[];
  readonly observer: Observer | undefined;
}

/** The bookings of one running dispatch. */
export interface Tab {
  /** Returns an outcome if the listener could never run, and so is not booked. */
  book(subscription: Subscription): Outcome | undefined;
  /** The dispatch ran to its end. Returns a promise if some bookings run now, or have to be stored first. */
  close(): Promise<void> | undefined;
  /** The dispatch was cut short. */
  cancel(): void;
}
