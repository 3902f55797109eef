/** A listener that has no transaction at all, and waits this long for one, is reported. */
const PATIENCE_MS = 5000;

interface Waiter {
  readonly listener: string;
  admit(): void;
}

/**
 * Shares the pool's connections among the `exactlyOnce` listeners. One is left over: if all were taken, listeners that
 * ask for a second would wait for ever. Up to half of the rest are kept for the listeners that have none, one each.
 */
export class PoolShares {
  /** The names of those that this worker serves. */
  listeners: readonly string[] = [];
  readonly #size: number;
  readonly #onStarved: (listener: string) => void;
  /** The listener of each connection that is taken. */
  readonly #holders: string[] = [];
  readonly #waiters: Waiter[] = [];

  constructor(connections: number, onStarved: (listener: string) => void) {
    this.#size = Math.max(1, connections - 1);
    this.#onStarved = onStarved;
  }

  async run<Result>(listener: string, work: () => Promise<Result>): Promise<Result> {
    const timer = setTimeout(() => this.#takenBy(listener) === 0 && this.#onStarved(listener), PATIENCE_MS).unref();
    await new Promise<void>((admit) => {
      this.#waiters.push({ listener, admit });
      this.#admit();
    });
    clearTimeout(timer);
    try {
      return await work();
    } finally {
      this.#holders.splice(this.#holders.indexOf(listener), 1);
      this.#admit();
    }
  }

  #admit(): void {
    for (let waiter = this.#next(); waiter; waiter = this.#next()) {
      this.#waiters.splice(this.#waiters.indexOf(waiter), 1);
      this.#holders.push(waiter.listener);
      waiter.admit();
    }
  }

  /** The first waiter of the listener that has the fewest, if there is a connection for it. */
  #next(): Waiter | undefined {
    const [waiter] = this.#waiters.toSorted((a, b) => this.#takenBy(a.listener) - this.#takenBy(b.listener));
    if (!waiter) return undefined;
    const withNone = this.listeners.filter((listener) => this.#takenBy(listener) === 0);
    const kept = this.#takenBy(waiter.listener) === 0 ? 0 : Math.min(withNone.length, Math.floor(this.#size / 2));
    return this.#holders.length + kept < this.#size ? waiter : undefined;
  }

  #takenBy(listener: string): number {
    return this.#holders.filter((holder) => holder === listener).length;
  }
}
