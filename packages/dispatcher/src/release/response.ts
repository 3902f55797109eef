import type { Activity } from '../deliver/activity.js';
import { type Booking, type ResponseList, runInOrder } from './booking.js';

/** The span of one request, for `'afterResponse'` listeners. The HTTP adapters open one per request. */
export interface ResponseScope {
  /** Runs work inside the scope and returns its result. It may be called many times. */
  readonly run: <Result>(work: () => Result) => Result;
  /** Runs the bookings, and resolves when they have run. Later calls return the same promise. */
  readonly finish: () => Promise<void>;
}

export class Response implements ResponseList {
  bookings: Booking[] | undefined = [];
  /** Resolves when the scope has finished and its bookings have run. */
  readonly finished: Promise<void>;
  #resolve!: (running: Promise<void>) => void;

  constructor() {
    this.finished = new Promise((resolve) => {
      this.#resolve = resolve;
    });
  }

  finish(activity: Activity): Promise<void> {
    const { bookings } = this;
    this.bookings = undefined;
    if (bookings) this.#resolve(activity.during(() => runInOrder(bookings)));
    return this.finished;
  }
}
