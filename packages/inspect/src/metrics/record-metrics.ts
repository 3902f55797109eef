import { type Meter, type MeterProvider, metrics } from '@opentelemetry/api';
import {
  checkOptions,
  type DeliveryInfo,
  type Dispatcher,
  type OptionRule,
  type Outcome,
  type Target,
  type Unsubscribe,
} from '@tidings/dispatcher';
import { checkDispatcher, disposable } from '@tidings/dispatcher/integration';
import { aTarget } from '../check-arguments.js';
import { Outage } from '../watch/outage.js';
import { selectorOf } from '../watch/selector.js';
import { watch } from '../watch/watch.js';
import { Instruments } from './instruments.js';
import { type OutboxWithStatus, observeOutbox } from './outbox-gauges.js';

/** The options of `recordMetrics`. */
export interface MetricsOptions {
  /** The default is the global provider's meter named `tidings`. */
  readonly meter?: Meter | undefined;
  /** The events to count, written as for `on`. The default is all. */
  readonly only?: Target | undefined;
  /** Also records the counts and ages of this outbox's jobs, with one query at each collection. */
  readonly outbox?: OutboxWithStatus | undefined;
}

const anOutbox: OptionRule = [
  'what openOutbox resolves with',
  (value) => typeof (value as OutboxWithStatus)?.status === 'function',
];
const aMeter: OptionRule = ['an OpenTelemetry meter', (value) => typeof (value as Meter)?.createCounter === 'function'];

/**
 * Records OpenTelemetry metrics: deliveries by outcome, their duration, and the backlog. The result stops it.
 *
 * For an attempt that timed out, `error.type` is `TimeoutError`.
 *
 * The counter `tidings.deliveries` and the histogram `tidings.delivery.duration`, in seconds, have the event's and the
 * listener's name, `tidings.delivery`, `tidings.outcome`, `tidings.reason` and `error.type`. The gauge
 * `tidings.backlog` has the listener's name, `tidings.delivery` and `tidings.state`.
 *
 * @example
 * recordMetrics(events);
 */
export function recordMetrics(events: Dispatcher, options: MetricsOptions = {}): Unsubscribe {
  checkDispatcher('recordMetrics', events);
  checkOptions('recordMetrics', options, { meter: aMeter, only: aTarget, outbox: anOutbox });
  const selects = selectorOf(options.only);
  const outage = new Outage(events);
  const start = (): { instruments: Instruments; stop(): void } => {
    const meter = options.meter ?? metrics.getMeter('tidings');
    const instruments = new Instruments(meter, () => events.running().filter(({ event }) => selects(event)));
    const report = (error: unknown): void => events.report(error, { event: '**', listener: 'outbox' });
    const stopOutbox = options.outbox && observeOutbox(meter, options.outbox, report);
    const stop = (): void => {
      instruments.stop();
      stopOutbox?.();
    };
    return { instruments, stop };
  };
  let provider: MeterProvider = metrics.getMeterProvider();
  let current = start();

  // Unlike a tracer, a meter from before the SDK was registered stays a no-op for good.
  const followProvider = (): void => {
    if (options.meter || provider === metrics.getMeterProvider()) return;
    provider = metrics.getMeterProvider();
    current.stop();
    current = start();
  };
  const record = (delivery: DeliveryInfo, outcome: Outcome, durationMs: number | undefined): void => {
    try {
      current.instruments.record(delivery, outcome, durationMs && durationMs / 1000);
      outage.end();
    } catch (error) {
      outage.report(error, delivery.dispatch.event);
    }
  };

  const unwatch = watch(events, {
    turn(delivery) {
      if (!selects(delivery.dispatch.event)) return undefined;
      followProvider();
      return { end: (outcome, durationMs) => record(delivery, outcome, durationMs) };
    },
  });
  const stop = (): void => {
    unwatch();
    current.stop();
  };
  return disposable(stop, stop);
}
