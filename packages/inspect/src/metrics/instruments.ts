import type { Attributes, Counter, Histogram, Meter, ObservableGauge, ObservableResult } from '@opentelemetry/api';
import type { DeliveryInfo, Dispatcher, Outcome, RunningDelivery } from '@tidings/dispatcher';
import { EVENT_NAME, LISTENER_NAME } from '../attribute-names.js';
import { endingOf } from '../watch/ending.js';

/** The SDK's default boundaries suit milliseconds. */
const SECONDS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60];
const STATES: RunningDelivery['state'][] = ['queued', 'running', 'retrying'];

const listenerAttributes = (listener: string, delivery: string): Attributes => ({
  [LISTENER_NAME]: listener,
  'tidings.delivery': delivery,
});

/** One dispatcher's instruments on one meter. */
export class Instruments {
  readonly #deliveries: Counter;
  readonly #duration: Histogram;
  readonly #backlog: ObservableGauge;
  /** Each listener that has had a backlog. A gauge that is not set to 0 keeps its last value. */
  readonly #listeners = new Map<string, Attributes>();

  constructor(
    meter: Meter,
    private readonly running: Dispatcher['running'],
  ) {
    this.#deliveries = meter.createCounter('tidings.deliveries', {
      description: 'Attempts of listeners, and turns in which they did not run, by outcome',
      unit: '{delivery}',
    });
    this.#duration = meter.createHistogram('tidings.delivery.duration', {
      description: 'How long an attempt of a listener took',
      unit: 's',
      advice: { explicitBucketBoundaries: SECONDS },
    });
    this.#backlog = meter.createObservableGauge('tidings.backlog', {
      description: 'Deferred deliveries that have been released and have not ended',
      unit: '{delivery}',
    });
    this.#backlog.addCallback(this.#observe);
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
    this.#backlog.removeCallback(this.#observe);
  }

  readonly #observe = (result: ObservableResult): void => {
    const counts = new Map<string, number>();
    for (const { listener, delivery, state } of this.running()) {
      if (delivery === 'inline') continue;
      const key = `${delivery} ${listener}`;
      if (!this.#listeners.has(key)) this.#listeners.set(key, listenerAttributes(listener, delivery));
      counts.set(`${state} ${key}`, (counts.get(`${state} ${key}`) ?? 0) + 1);
    }
    for (const [key, attributes] of this.#listeners) {
      for (const state of STATES)
        result.observe(counts.get(`${state} ${key}`) ?? 0, { ...attributes, 'tidings.state': state });
    }
  };
}
