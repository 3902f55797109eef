import type { Activity } from '../deliver/activity.js';
import { type Booking, type ResponseList, runInOrder } from './booking.js';

/** The span of one request, for `'afterResponse'` listeners. The HTTP adapters open one per request. */
export interface ResponseScope {
  /** Runs work inside the scope and returns its result. It may be called many times. */
  readonly run: <Result>(work: () => Result) => Result;
  /** Runs the bookings, and resolves when they have run. Later calls return the same promise. */
  readonly finish: () => Promise<void>;
}

/** An open response scope, as integrations see it. */
export interface ResponseInfo {
  /** Calls `cleanUp` once the scope has finished and its bookings have run. It must not throw. */
  onFinish(cleanUp: () => void): void;
}

const DONE = Promise.resolve();

export class Response implements ResponseList, ResponseInfo {
  bookings: Booking[] | undefined = [];
  #cleanUps: (() => void)[] | undefined = [];

  onFinish(cleanUp: () => void): void {
    if (this.#cleanUps) this.#cleanUps.push(cleanUp);
    else cleanUp();
  }

  finish(activity: Activity): Promise<void> {
    const { bookings = [] } = this;
    this.bookings = undefined;
    const cleanUp = (): void => {
      const cleanUps = this.#cleanUps ?? [];
      this.#cleanUps = undefined;
      for (const each of cleanUps) each();
    };
    // Started a tick later, so that a listener that calls `finish` finds this call's promise.
    if (bookings.length > 0) return activity.during(() => DONE.then(() => runInOrder(bookings)).then(cleanUp));
    // Most requests book nothing, and they make no promise.
    cleanUp();
    return DONE;
  }
}
