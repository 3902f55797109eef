import type { DeliveryInfo, Dispatcher, DispatchInfo, Outcome, Unsubscribe } from '@tidings/dispatcher';
import { type CallInfo, currentCall, runInCall } from '@tidings/dispatcher/integration';
import { carryCause } from './causation.js';

/** Follows one dispatch, or one attempt of a listener. A listener that is never called ends without a start. */
export interface Follower {
  /** @param call A listener's call, which the dispatches that it makes have as their cause. */
  start?(call: CallInfo | undefined): void;
  end(outcome: Outcome, durationMs: number | undefined): void;
}

/** Hears of each dispatch as it starts, and of each listener as its turn comes and before each further attempt. */
export interface Watcher {
  /** Without it no causes are followed, which spares each listener an AsyncLocalStorage frame. */
  dispatch?(dispatch: DispatchInfo, cause: CallInfo | undefined): Follower | undefined;
  turn(delivery: DeliveryInfo): Follower | undefined;
}

class Stopwatch {
  readonly #follower: Follower | undefined;
  #startedAt: number | undefined;

  constructor(follower: Follower | undefined) {
    this.#follower = follower;
  }

  start(call?: CallInfo): void {
    this.#follower?.start?.(call);
    this.#startedAt = performance.now();
  }

  readonly end = (outcome: Outcome): void => {
    this.#follower?.end(outcome, this.#startedAt === undefined ? undefined : performance.now() - this.#startedAt);
  };
}

/** Turns the four hooks into one story for each dispatch and each listener, with its cause and its duration. */
export function watch(events: Dispatcher, watcher: Watcher): Unsubscribe {
  const booked = new WeakMap<DeliveryInfo, Stopwatch>();
  const follow = (delivery: DeliveryInfo): Stopwatch => new Stopwatch(watcher.turn(delivery));

  return events.use({
    dispatch(dispatch, proceed): void {
      const cause = watcher.dispatch && currentCall(events);
      carryCause(dispatch, cause);
      const stopwatch = new Stopwatch(watcher.dispatch?.(dispatch, cause));
      stopwatch.start();
      proceed(stopwatch.end);
    },
    deliver(delivery, proceed): void {
      const stopwatch = booked.get(delivery) ?? follow(delivery);
      booked.delete(delivery);
      const run = (call?: CallInfo): void => {
        stopwatch.start(call);
        proceed(stopwatch.end);
      };
      if (watcher.dispatch) runInCall(events, delivery, run);
      else run();
    },
    skip: (delivery, outcome) => follow(delivery).end(outcome),
    book(delivery) {
      booked.set(delivery, follow(delivery));
      // One that is still waiting has never run.
      return { settle: (_delivery, outcome) => booked.get(delivery)?.end(outcome) };
    },
  });
}
