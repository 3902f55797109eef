import type { Attributes, Meter, ObservableGauge, ObservableResult } from '@opentelemetry/api';
import type { Dispatcher, RunningDelivery } from '@tidings/dispatcher';
import { LISTENER_NAME } from '../attribute-names.js';

const STATES: RunningDelivery['state'][] = ['queued', 'running', 'retrying'];

export const listenerAttributes = (listener: string, delivery: string): Attributes => ({
  [LISTENER_NAME]: listener,
  'tidings.delivery': delivery,
});

/** One for each meter: of two observations with the same attributes, the SDK would keep only the last. */
const gauges = new WeakMap<Meter, BacklogGauge>();

/** Adds a dispatcher's deliveries to the meter's backlog gauge. The result takes them out. */
export function observeBacklog(meter: Meter, running: Dispatcher['running']): () => void {
  const gauge = gauges.get(meter) ?? new BacklogGauge(meter);
  gauges.set(meter, gauge);
  return gauge.add(running);
}

class BacklogGauge {
  readonly #gauge: ObservableGauge;
  readonly #sources = new Set<Dispatcher['running']>();
  /** Each listener that has had a backlog. A gauge that is not set to 0 keeps its last value. */
  readonly #listeners = new Map<string, Attributes>();

  constructor(meter: Meter) {
    this.#gauge = meter.createObservableGauge('tidings.backlog', {
      description: 'Deferred deliveries that have been released and have not ended',
      unit: '{delivery}',
    });
  }

  add(running: Dispatcher['running']): () => void {
    if (this.#sources.size === 0) this.#gauge.addCallback(this.#observe);
    this.#sources.add(running);
    return () => {
      if (this.#sources.delete(running) && this.#sources.size === 0) this.#gauge.removeCallback(this.#observe);
    };
  }

  readonly #observe = (result: ObservableResult): void => {
    const counts = new Map<string, number>();
    for (const { listener, delivery, state } of [...this.#sources].flatMap((running) => running())) {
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
