import type { Dispatcher } from '@tidings/dispatcher';

/**
 * Tells `onError` of the first failure in a row of a logger or a tracer. If it told of each, an `onError` that
 * dispatches an event would fail again, without end.
 */
export class Outage {
  readonly #events: Dispatcher;
  #reported = false;
  #reporting = false;

  constructor(events: Dispatcher) {
    this.#events = events;
  }

  report(error: unknown, event: string): void {
    if (this.#reported) return;
    this.#reported = this.#reporting = true;
    this.#events.report(error, { event, listener: 'interceptor' });
    this.#reporting = false;
  }

  end(): void {
    if (!this.#reporting) this.#reported = false;
  }
}
