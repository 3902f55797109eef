import type { Activity } from '../deliver/activity.js';
import { callListener } from '../deliver/call-listener.js';
import { Context } from '../deliver/context.js';
import type { Origin } from '../deliver/desk.js';
import type { Report } from '../deliver/failures.js';
import type { Interception } from '../deliver/interception.js';
import type { Outcome } from '../deliver/interceptor.js';
import type { LoopGuard } from '../deliver/loop-guard.js';
import type { Delivery, Listener } from '../route/listener.js';
import type { Subscription } from '../route/subscription.js';
import type { Resume } from '../runtime/ambient.js';

/** What all the bookings of a dispatcher share. */
export interface Ledger {
  readonly report: Report;
  readonly guard: LoopGuard;
  readonly activity: Activity;
  readonly maxDeferred: number;
  /** How many were ever made. */
  made: number;
  /** How many have neither run nor been dropped. */
  unsettled: number;
}

/** A place that keeps `'afterResponse'` bookings. It has no list once it has finished. */
export interface ResponseList {
  readonly bookings: Booking[] | undefined;
}

/** Where a booking was made. */
export interface Place extends Origin {
  readonly response: ResponseList | undefined;
  readonly attempt?: number;
  /** Enters the context that the listener is to run in. */
  readonly resume: Resume;
}

/** One deferred delivery, from its listener's turn until it has run or been dropped. */
export class Booking {
  readonly serial: number;
  readonly delivery: Delivery;
  readonly place: Place;
  /** For `'afterRollback'`: whether a unit that held it has rejected. */
  due = false;
  outcome: Outcome | undefined;
  readonly #ledger: Ledger;
  readonly #subscription: Subscription;
  /** Its own reference, since it runs even if the listener is unsubscribed meanwhile. */
  readonly #listener: Listener;
  readonly #interception: Interception | undefined;

  constructor(ledger: Ledger, subscription: Subscription, place: Place, interception: Interception | undefined) {
    this.delivery = subscription.delivery;
    this.place = place;
    this.#ledger = ledger;
    this.#subscription = subscription;
    this.#listener = subscription.listener as Listener;
    this.#interception = interception;
    this.serial = ledger.made++;
    if (subscription.counted) ledger.unsettled++;
  }

  /** Never throws or rejects. Returns a promise if the listener did. */
  run(): Promise<void> | undefined {
    const { guard, report } = this.#ledger;
    const { dispatch, trail, resume, attempt } = this.place;
    const call = (): Promise<unknown> | undefined =>
      callListener(this.#listener, dispatch.payload, new Context(dispatch.event, dispatch.id, attempt));
    const end = (outcome: Outcome): undefined => {
      if (outcome.status === 'failed') report(outcome.error, dispatch.event, this.#subscription.name);
      this.settle(outcome);
    };
    const ran = (): undefined => end({ status: 'ran' });
    const failed = (error: unknown): undefined => end({ status: 'failed', error });

    // Always followed: a loop through deferred listeners leaves no pile of unfinished dispatches to give it away.
    return resume(() =>
      guard.follow(trail, undefined, () => {
        try {
          return (this.#interception ? this.#interception.wrap(call) : call())?.then(ran, failed) ?? ran();
        } catch (error) {
          return failed(error);
        }
      }),
    );
  }

  settle(outcome: Outcome): void {
    this.outcome = outcome;
    if (this.#subscription.counted) this.#ledger.unsettled--;
    this.#interception?.end(outcome);
  }
}

/** One at a time, in the order of booking, which a nested dispatch that ended first may have mixed up. */
export async function runInOrder(bookings: Booking[]): Promise<void> {
  for (const booking of bookings.sort((a, b) => a.serial - b.serial)) {
    const running = booking.run();
    if (running) await running;
  }
}
