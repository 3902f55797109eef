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
