import type { DeliveryInfo, Dispatcher, DispatchInfo, Outcome, Unsubscribe } from '@tidings/dispatcher';
import { currentTurn, duringTurn, type Turn, turnOf } from './turn.js';

/** Follows one dispatch, or one listener's turn. A listener that is never called ends without a start. */
export interface Follower {
  start?(): void;
  end(outcome: Outcome, durationMs: number | undefined): void;
}

/** Hears of each dispatch as it starts, and of each listener as its turn comes. */
export interface Watcher {
  dispatch(dispatch: DispatchInfo, cause: Turn | undefined): Follower | undefined;
  turn(delivery: DeliveryInfo, turn: Turn): Follower | undefined;
}

class Stopwatch {
  readonly #follower: Follower | undefined;
  #startedAt: number | undefined;

  constructor(follower: Follower | undefined) {
    this.#follower = follower;
  }

  start(): void {
    this.#follower?.start?.();
    this.#startedAt = performance.now();
  }

  readonly end = (outcome: Outcome): void => {
    this.#follower?.end(outcome, this.#startedAt === undefined ? undefined : performance.now() - this.#startedAt);
  };
}

/** Turns the four hooks into one story for each dispatch and each listener, with its cause and its duration. */
export function watch(events: Dispatcher, watcher: Watcher): Unsubscribe {
  const booked = new WeakMap<DeliveryInfo, Stopwatch>();
  const follow = (delivery: DeliveryInfo): Stopwatch => new Stopwatch(watcher.turn(delivery, turnOf(events, delivery)));

  return events.use({
    dispatch(dispatch, proceed): void {
      const stopwatch = new Stopwatch(watcher.dispatch(dispatch, currentTurn(events)));
      stopwatch.start();
      proceed(stopwatch.end);
    },
    deliver(delivery, proceed): void {
      const booking = booked.get(delivery);
      const stopwatch = booking ?? follow(delivery);
      stopwatch.start();
      // A booking is ended by `settle`, which comes whether it runs or not.
      duringTurn(turnOf(events, delivery), () => proceed(booking ? undefined : stopwatch.end));
    },
    skip: (delivery, outcome) => follow(delivery).end(outcome),
    book(delivery) {
      const stopwatch = follow(delivery);
      booked.set(delivery, stopwatch);
      return {
        settle(_delivery, outcome): void {
          booked.delete(delivery);
          stopwatch.end(outcome);
        },
      };
    },
  });
}
