import type { Tab } from '../deliver/desk.js';
import { BacklogError } from '../deliver/failures.js';
import type { Outcome } from '../deliver/interceptor.js';
import { quote } from '../errors/quote.js';
import { TidingsError } from '../errors/tidings-error.js';
import type { Subscription } from '../route/subscription.js';
import { Booking, type Ledger, type Place } from './booking.js';
import type { DurableStore } from './durable.js';
import { release } from './release.js';
import { type Unit, uncommitted } from './unit.js';

/** Holds one dispatch's bookings until it is known whether that dispatch ran to its end. */
export class DispatchTab implements Tab {
  readonly #ledger: Ledger;
  readonly #place: Place;
  readonly #unit: Unit | undefined;
  readonly #store: DurableStore | undefined;
  readonly #held: Booking[] = [];
  readonly #jobs: unknown[] = [];

  constructor(ledger: Ledger, place: Place, unit: Unit | undefined, store: DurableStore | undefined) {
    this.#ledger = ledger;
    this.#place = place;
    this.#unit = unit;
    this.#store = store;
  }

  book(subscription: Subscription): Outcome | undefined {
    const refusal = this.#refusal(subscription);
    if (refusal) return refusal;
    const { dispatch, trail, observer } = this.#place;
    const { delivery } = subscription;
    if (delivery === 'durable') this.#jobs.push(this.#store?.book({ dispatch, listener: subscription.info }, trail));
    const booking = new Booking(this.#ledger, subscription, this.#place, observer?.booking(subscription));
    // It survives whatever becomes of its dispatch, so it need not wait for that.
    if (delivery === 'afterRollback') void this.#release([booking]);
    else this.#held.push(booking);
    return undefined;
  }

  close(): Promise<void> | undefined {
    if (this.#jobs.length === 0) return this.#release(this.#held);
    // Stored first: if that fails, so does the dispatch, and nothing else may have run for it.
    return this.#ledger.activity.during(() => this.#store?.keep(this.#jobs).then(() => this.#release(this.#held)));
  }

  cancel(): void {
    for (const booking of this.#held) booking.settle({ status: 'dropped', reason: 'dispatchFailed' });
  }

  #release(bookings: Booking[]): Promise<void> | undefined {
    return release(bookings, this.#unit, this.#ledger.activity);
  }

  #refusal({ name, delivery, counted }: Subscription): Outcome | undefined {
    const {
      dispatch: { event },
      resume,
    } = this.#place;
    const { report, unsettled, maxDeferred } = this.#ledger;
    const unit = uncommitted(this.#unit);
    const who = (): string => `Listener ${quote(name)} of ${quote(event)}`;
    if (unit?.rolledBack) {
      const message = `${who()} was dropped, as its unit of work had already rejected. Await the dispatch inside the unit.`;
      // Outside the unit, or what `onError` dispatches would be dropped and reported in turn.
      resume(() => report(new TidingsError('TIDINGS_UNIT_ROLLED_BACK', message), event, name));
      return { status: 'dropped', reason: 'rolledBack' };
    }
    if (!unit && delivery === 'afterRollback') return { status: 'dropped', reason: 'notRolledBack' };
    if (counted && unsettled >= maxDeferred) {
      throw new BacklogError(
        `${who()} cannot be booked: ${maxDeferred} deliveries are waiting. Dispatch more slowly, or raise maxDeferred.`,
      );
    }
    return undefined;
  }
}
