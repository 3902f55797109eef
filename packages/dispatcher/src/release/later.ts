import type { Activity } from '../deliver/activity.js';
import type { Desk, Origin, Tab } from '../deliver/desk.js';
import { BacklogError } from '../deliver/failures.js';
import type { Outcome } from '../deliver/interceptor.js';
import { aFunction, refuse } from '../errors/arguments.js';
import { quote } from '../errors/quote.js';
import { TidingsError } from '../errors/tidings-error.js';
import type { Subscription } from '../route/subscription.js';
import { Ambient, captureContext, requireAmbient } from '../runtime/ambient.js';
import { Booking, type Ledger, type Place } from './booking.js';
import { release } from './release.js';
import { Response, type ResponseScope } from './response.js';
import { Unit, uncommitted } from './unit.js';

interface Scopes {
  readonly unit?: Unit;
  readonly response?: Response | undefined;
}

/** Knows which unit of work and response scope the running code is in, and books deferred listeners there. */
export class Later implements Desk {
  readonly #scopes = new Ambient<Scopes>();
  readonly #ledger: Ledger;
  readonly #activity: Activity;
  readonly #maxDeferred: number;

  constructor({ report, guard }: Pick<Ledger, 'report' | 'guard'>, activity: Activity, maxDeferred: number) {
    this.#ledger = { report, guard, made: 0, unsettled: 0 };
    this.#activity = activity;
    this.#maxDeferred = maxDeferred;
  }

  currentUnit(): Unit | undefined {
    return uncommitted(this.#scopes.get()?.unit);
  }

  currentResponse(): Response | undefined {
    const response = this.#scopes.get()?.response;
    return response?.bookings && response;
  }

  async unitOfWork<Result>(
    work: () => Result | PromiseLike<Result>,
    independent: boolean | undefined,
  ): Promise<Result> {
    requireAmbient('unitOfWork');
    const unit = new Unit(independent ? undefined : this.currentUnit());
    this.#activity.begin();
    try {
      // Adopted inside the unit, since a lazy query starts only then.
      const result = await this.#scopes.run({ unit, response: this.currentResponse() }, async () => work());
      unit.end('committed');
      return result;
    } finally {
      if (unit.state === 'open') unit.end('rolledBack');
      await release(unit.bookings.splice(0), unit, this.#activity);
      this.#activity.end();
    }
  }

  responseScope(): ResponseScope {
    requireAmbient('responseScope');
    const response = new Response();
    // Kept out of the response: a promise holds on to its context, and with that to any earlier scope.
    let finished: Promise<void> | undefined;
    return {
      run: (work) =>
        typeof work === 'function'
          ? this.#scopes.run({ ...this.#scopes.get(), response }, work)
          : refuse('The work of a response scope', aFunction[0], work),
      finish: () => (finished ??= response.finish(this.#activity)),
    };
  }

  openTab(origin: Origin): Tab {
    const unit = this.currentUnit();
    const response = this.currentResponse();
    const resume = unit?.resume ?? captureContext();
    // A deferred listener is in no unit, and still in its response scope if that is open.
    const place: Place = { ...origin, response, resume: (work) => resume(() => this.#scopes.run({ response }, work)) };
    const held: Booking[] = [];
    return {
      book: (subscription) => {
        const refusal = this.#refusal(subscription, place, uncommitted(unit));
        if (refusal) return refusal;
        const booking = new Booking(this.#ledger, subscription, place);
        // It survives whatever becomes of its dispatch, so it need not wait for that.
        if (booking.delivery === 'afterRollback') void release([booking], unit, this.#activity);
        else held.push(booking);
        return undefined;
      },
      close: () => release(held, unit, this.#activity),
      cancel: () => {
        for (const booking of held) booking.settle({ status: 'dropped', reason: 'dispatchFailed' });
      },
    };
  }

  #refusal({ name, delivery, counted }: Subscription, place: Place, unit: Unit | undefined): Outcome | undefined {
    const { event } = place.dispatch;
    const who = (): string => `Listener ${quote(name)} of ${quote(event)}`;
    if (unit?.rolledBack) {
      const message = `${who()} was dropped, as its unit of work had already rejected. Await the dispatch inside the unit.`;
      // Outside the unit, or what `onError` dispatches would be dropped and reported in turn.
      place.resume(() => this.#ledger.report(new TidingsError('TIDINGS_UNIT_ROLLED_BACK', message), event, name));
      return { status: 'dropped', reason: 'rolledBack' };
    }
    if (!unit && delivery === 'afterRollback') return { status: 'dropped', reason: 'notRolledBack' };
    if (counted && this.#ledger.unsettled >= this.#maxDeferred) {
      throw new BacklogError(
        `${who()} cannot be booked: ${this.#maxDeferred} deliveries are waiting. Dispatch more slowly, or raise maxDeferred.`,
      );
    }
    return undefined;
  }
}
