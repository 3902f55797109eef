import { checkOptions, type Dispatcher, matcher, type OptionRule, type Target } from '@tidings/dispatcher';
import { checkDispatcher } from '@tidings/dispatcher/integration';
import { isObject, kindOf } from './payload/kind.js';
import { show } from './payload/show.js';
import { Recording } from './record/recording.js';
import { checkCatalogue } from './record/spelling.js';
import { watch } from './record/tap.js';
import { EventRecorder } from './recorder.js';

/** The options of `recordEvents`. */
export interface RecordOptions {
  /** The events whose listeners are held back, or `true` for all. They are still validated and recorded. */
  readonly fake?: boolean | Target | undefined;
}

const aFake: OptionRule = [
  'true, false, an event, a name, a pattern or an array of these',
  (value) => typeof value === 'boolean' || ['string', 'function'].includes(typeof value) || isObject(value),
];

/**
 * Records what a dispatcher dispatches from now on.
 *
 * - The record copies plain data at the dispatch. Instances and Buffers are kept by reference, and getters are read
 *   only when needed.
 * - `undefined` matches an absent property, and on its own expects no payload. `0` is not `-0`.
 * - Inside `expect.objectContaining`, Jest and vitest 3 use their own equality, which misses private fields and, in
 *   vitest 3, a set's members. A plain object matches partially without it.
 * - Errors match by class name, message, and any `cause`, `errors` or own properties that you expect.
 * - Other instances match by class name, own properties, items, and `toJSON` (or else `toString` or `valueOf`). Private
 *   fields are compared through their getters. A field that none of these shows is not compared, as in `toEqual`. An
 *   instance that shows nothing cannot be compared.
 * - A name that matches nothing known, but would with one character or the case changed, is a `TypeError`. Digits and
 *   segments under four characters are exempt. If the name is right, pass its definition.
 * - Several recorders each see every event, which is faked if any of them fakes it. Interceptors added after the
 *   recorder do not see a faked event. Deliveries that were deferred before it started still run.
 *
 * @example
 * using recorder = recordEvents(events, { fake: 'mail.*' });
 * await placeOrder();
 * recorder.assertDispatched(OrderPlaced, { total: 30 });
 */
export function recordEvents(events: Dispatcher, options: RecordOptions = {}): EventRecorder {
  checkDispatcher('recordEvents', events);
  // A Map or a promise has no keys to give it away.
  if (!isObject(options) || kindOf(options) !== 'Object') {
    throw new TypeError(`The options of recordEvents must be { fake: true or targets }, but are ${show(options)}.`);
  }
  checkOptions('recordEvents', options, { fake: aFake });
  const recording = new Recording(events, fakingOf(events, options));
  return new EventRecorder(recording, watch(events, recording));
}

function fakingOf(events: Dispatcher, { fake = false }: RecordOptions): (event: string) => boolean {
  if (typeof fake === 'boolean') return () => fake;
  if (Array.isArray(fake) && fake.length === 0) return () => false;
  const matches = matcher(fake);
  checkCatalogue(events, fake);
  return matches;
}
