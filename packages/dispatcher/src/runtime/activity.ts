/** Counts the work that `drain` waits for. Work that never leaves the call stack needs no counting. */
export class Activity {
  private running = 0;
  private readonly waiting: (() => void)[] = [];
  /** Finds the activity of the response scope around the calling code, once there are such scopes. */
  findScoped: (() => Activity | undefined) | undefined;

  /** Put an `await` between this and `end`. On the same stack, an overflow could keep `end` from being called. */
  begin(scoped = this.findScoped?.()): Activity | undefined {
    this.running++;
    if (scoped) scoped.running++;
    return scoped;
  }

  /** @param scoped What `begin` returned. */
  end(scoped: Activity | undefined): void {
    if (--this.running === 0 && this.waiting.length > 0) for (const wake of this.waiting.splice(0)) wake();
    scoped?.end(undefined);
  }

  /** Counts the work until it has settled, and settles as it does. */
  async track<Result>(work: PromiseLike<Result>, scope?: Activity): Promise<Result> {
    let scoped: Activity | undefined;
    try {
      scoped = this.begin(scope);
    } catch {
      // The stack ran out.
      await undefined;
      scoped = this.begin(scope);
    }
    try {
      return await work;
    } finally {
      this.end(scoped);
    }
  }

  async idle(): Promise<void> {
    // The first wait lets a synchronous dispatch around the caller finish. After each, more work may have begun.
    await undefined;
    while (this.running > 0) await new Promise<void>((wake) => this.waiting.push(wake));
  }
}
