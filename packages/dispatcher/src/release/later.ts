import type { Desk, Origin, Tab } from '../deliver/desk.js';
import { AsyncListenerError } from '../deliver/failures.js';
import type { Interception } from '../deliver/interception.js';
import type { DispatchInfo } from '../deliver/interceptor.js';
import { aFunction, refuse } from '../errors/arguments.js';
import { quote } from '../errors/quote.js';
import { TidingsError } from '../errors/tidings-error.js';
import type { Route } from '../route/route.js';
import type { Subscription } from '../route/subscription.js';
import { Ambient, captureContext, type Resume, requireAmbient } from '../runtime/ambient.js';
import { Booking, type Ledger, type Place } from './booking.js';
import type { DurableStore, StoredDelivery } from './durable.js';
import { release } from './release.js';
import { Response, type ResponseScope } from './response.js';
import { DispatchTab } from './tab.js';
import { Unit, uncommitted } from './unit.js';

interface Scopes {
  readonly unit?: Unit;
  readonly response?: Response | undefined;
}

/** Knows which unit of work and response scope the running code is in, and books deferred listeners there. */
export class Later implements Desk {
  store: DurableStore | undefined;
  readonly #scopes = new Ambient<Scopes>();
  readonly #ledger: Ledger;

  constructor(shared: Omit<Ledger, 'made' | 'unsettled'>) {
    this.#ledger = { ...shared, made: 0, unsettled: 0 };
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
    this.#ledger.activity.begin();
    try {
      // Adopted inside the unit, since a lazy query starts only then.
      const result = await this.#scopes.run({ unit, response: this.currentResponse() }, async () => work());
      unit.end('committed');
      return result;
    } finally {
      if (unit.state === 'open') unit.end('rolledBack');
      await release(unit.bookings.splice(0), unit, this.#ledger.activity);
      this.#ledger.activity.end();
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
      finish: () => (finished ??= response.finish(this.#ledger.activity)),
    };
  }

  openTab(origin: Origin, route: Route, mayWait: boolean): Tab {
    const store = this.#storeFor(route, mayWait);
    const unit = this.currentUnit();
    const response = this.currentResponse();
    const resume = unit?.resume ?? captureContext();
    // A deferred listener is in no unit, and still in its response scope if that is open.
    const place: Place = { ...origin, response, resume: (work) => resume(() => this.#scopes.run({ response }, work)) };
    return new DispatchTab(this.#ledger, place, unit, store);
  }

  async deliverStored(
    { trail, attempt }: StoredDelivery,
    subscription: Subscription,
    dispatch: DispatchInfo,
    interception: Interception | undefined,
  ): Promise<void> {
    const resume: Resume = (work) => this.#scopes.run({}, work);
    const place: Place = { dispatch, trail, attempt, resume, observer: undefined, response: undefined };
    const booking = new Booking(this.#ledger, subscription, place, interception);
    await this.#ledger.activity.during(() => booking.run());
    if (booking.outcome?.status === 'failed') throw booking.outcome.error;
  }

  #storeFor({ name, subscriptions }: Route, mayWait: boolean): DurableStore | undefined {
    const durable = subscriptions.find(({ delivery }) => delivery === 'durable');
    if (durable && !this.store) {
      const message = `Listener ${quote(durable.name)} of ${quote(name)} is durable, but no outbox is open. Call openOutbox first.`;
      throw new TidingsError('TIDINGS_NO_OUTBOX', message);
    }
    if (durable && !mayWait) throw new AsyncListenerError(name, durable.name, true);
    return this.store;
  }
}
