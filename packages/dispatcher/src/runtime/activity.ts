/** Counts the work that `drain` waits for. Work that never leaves the call stack needs no counting. */
export class Activity {
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  /** Put an `await` between this and `end`. On the same stack, an overflow could keep `end` from being called. */
  begin(): void {
    this.running++;
  }

  end(): void {
    if (--this.running === 0 && this.waiting.length > 0) for (const wake of this.waiting.splice(0)) wake();
  }

  /** Counts the work until it has settled, and settles as it does. */
  async track<Result>(work: PromiseLike<Result>): Promise<Result> {
    this.begin();
    try {
      return await work;
    } finally {
      this.end();
    }
  }

  async idle(): Promise<void> {
    // The first wait lets a synchronous dispatch around the caller finish. After each, more work may have begun.
    await undefined;
    while (this.running > 0) await new Promise<void>((wake) => this.waiting.push(wake));
  }
}
