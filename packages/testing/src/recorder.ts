import type { AnyEvent, PayloadOf, Target, TargetPayload } from '@tidings/dispatcher';
import { checkDispatched, checkNothing, checkTimes, type Failure } from './assert/checks.js';
import { EventAssertionError } from './assert/event-assertion-error.js';
import type { ExpectedPayload } from './assert/expected-payload.js';
import { nodeEquality } from './compare/equality.js';
import type { RecordedEvent, Recording } from './record/recording.js';

/** What `recordEvents` returns. Events whose unit of work was rolled back count like any other. */
export class EventRecorder implements Disposable {
  /** @internal The matchers run the same checks on it as the assertions do. */
  readonly recording: Recording;
  readonly #stop: () => void;

  /** @internal */
  constructor(recording: Recording, stop: () => void) {
    this.recording = recording;
    this.#stop = stop;
  }

  /** Every recorded event, in the order in which the dispatches began. */
  all(): RecordedEvent[] {
    return this.recording.all();
  }

  /** The payloads of the matching events, as they were when dispatched. */
  payloads<const T extends Target>(event: T): TargetPayload<T>[] {
    const found = this.recording.of(event);
    if (found.length === 0) this.recording.refuseMisspelt(event);
    return found.map(({ payload }) => payload as TargetPayload<T>);
  }

  /** Forgets what was recorded, and goes on recording and faking. */
  clear(): void {
    this.recording.clear();
  }

  /** Stops recording and faking. What was recorded stays. */
  restore(): void {
    this.#stop();
  }

  /** Calls `restore`, for `using`. */
  [Symbol.dispose](): void {
    this.restore();
  }

  /**
   * Throws unless the event was dispatched, with a matching payload if one is given. If the answer depends on a value
   * whose contents cannot be read, such as a promise, this and `assertNotDispatched` throw a `TypeError`.
   *
   * @example
   * recorder.assertDispatched(OrderPlaced, { customer: { id: 7 } });
   * recorder.assertDispatched(OrderPlaced, (order) => order.total > 100);
   */
  assertDispatched<const T extends Target>(
    event: T,
    ...expected: [expected?: NoInfer<ExpectedPayload<TargetPayload<T>>>]
  ): void;
  /** With a whole payload, for code that is generic in the event. */
  assertDispatched<Event extends AnyEvent>(event: Event, expected: PayloadOf<Event>): void;
  assertDispatched(event: Target, ...expected: [expected?: unknown]): void {
    raise(checkDispatched(this.recording, false, event, expected, nodeEquality), this.assertDispatched);
  }

  /** Throws if the event was dispatched, with a matching payload if one is given. */
  assertNotDispatched<const T extends Target>(
    event: T,
    ...expected: [expected?: NoInfer<ExpectedPayload<TargetPayload<T>>>]
  ): void;
  /** With a whole payload, for code that is generic in the event. */
  assertNotDispatched<Event extends AnyEvent>(event: Event, expected: PayloadOf<Event>): void;
  assertNotDispatched(event: Target, ...expected: [expected?: unknown]): void {
    raise(checkDispatched(this.recording, true, event, expected, nodeEquality), this.assertNotDispatched);
  }

  /** Throws unless the event was dispatched exactly this often. */
  assertDispatchedTimes(event: Target, times: number): void {
    raise(checkTimes(this.recording, false, event, times), this.assertDispatchedTimes);
  }

  /** Throws if any event was dispatched. */
  assertNothingDispatched(...surplus: []): void {
    raise(checkNothing(this.recording, false, surplus), this.assertNothingDispatched);
  }
}

function raise(failure: Failure | undefined, assertion: (...input: never) => void): void {
  if (failure === undefined) return;
  const error = new EventAssertionError(failure.message);
  // Test runners show the code at the top of the stack, which should be the test's own line.
  Error.captureStackTrace?.(error, assertion);
  throw error;
}
