import type { Counter, Histogram, Meter } from '@opentelemetry/api';
import type { DeliveryInfo, Dispatcher, Outcome } from '@tidings/dispatcher';
import { EVENT_NAME } from '../attribute-names.js';
import { endingOf } from '../watch/ending.js';
import { listenerAttributes, observeBacklog } from './backlog-gauge.js';

/** The SDK's default boundaries suit milliseconds. */
const SECONDS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60];

/** One dispatcher's instruments on one meter. */
export class Instruments {
  readonly #deliveries: Counter;
  readonly #duration: Histogram;
  readonly #stopBacklog: () => void;

  constructor(meter: Meter, running: Dispatcher['running']) {
    this.#deliveries = meter.createCounter('tidings.deliveries', {
      description: 'Attempts of listeners, and turns in which they did not run, by outcome',
      unit: '{delivery}',
    });
    this.#duration = meter.createHistogram('tidings.delivery.duration', {
      description: 'How long an attempt of a listener took',
      unit: 's',
      advice: { explicitBucketBoundaries: SECONDS },
    });
    this.#stopBacklog = observeBacklog(meter, running);
  }

  record({ dispatch, listener }: DeliveryInfo, outcome: Outcome, seconds?: number): void {
    const { error, reason } = endingOf(outcome);
    const attributes = {
      [EVENT_NAME]: dispatch.event,
      ...listenerAttributes(listener.name, listener.delivery),
      'tidings.outcome': outcome.status,
      ...(reason && { 'tidings.reason': reason }),
      ...(error && { 'error.type': error.type }),
    };
    this.#deliveries.add(1, attributes);
    if (seconds !== undefined) this.#duration.record(seconds, attributes);
  }

  stop(): void {
    this.#stopBacklog();
  }
}
