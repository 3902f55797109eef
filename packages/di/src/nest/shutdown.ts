import type { AbstractHttpAdapter } from '@nestjs/core';
import { type Dispatcher, TidingsError } from '@tidings/dispatcher';

/** Has all listeners finish before any module's `onApplicationShutdown`, where pools are closed. */
export class Shutdown {
  readonly #events: Dispatcher;
  readonly #limitMs: number;
  #hasGivenUp = false;

  constructor(events: Dispatcher, limitMs: number) {
    this.#events = events;
    this.#limitMs = limitMs;
  }

  /** Nest would close the server only after this, and requests that were in flight would then find their pools closed. */
  begin(adapter: AbstractHttpAdapter | undefined): Promise<void> {
    // Not awaited, since it waits for WebSockets, which Nest closes later. `shutdown` waits for the open responses.
    Promise.resolve(adapter?.close()).catch((error) => this.#report(error));
    return this.#withinLimit((signal) => this.#events.shutdown({ signal }));
  }

  /** For what has been dispatched since, by a shutdown hook or a last message. */
  async end(): Promise<void> {
    if (!this.#hasGivenUp) await this.#withinLimit((signal) => this.#events.drain({ signal }));
  }

  async #withinLimit(wait: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const limit = new AbortController();
    const stillRunning = new Error('Listeners were still running at the end of the shutdown.');
    const timer = setTimeout(() => limit.abort(stillRunning), this.#limitMs);
    await wait(limit.signal).catch((cause) => {
      this.#hasGivenUp = limit.signal.aborted;
      const message = `${cause.message} In Nest, the limit is drainTimeoutMs, now ${this.#limitMs}.`;
      this.#report(this.#hasGivenUp ? new TidingsError('TIDINGS_DRAIN_TIMEOUT', message, { cause }) : cause);
    });
    clearTimeout(timer);
  }

  #report(error: unknown): void {
    this.#events.report(error, { event: '**', listener: 'TidingsModule' });
  }
}
