/** Counts unfinished work, so that one can wait until there is none. */
export class Counter {
  count = 0;
  /** How much of it is itself waiting for a drain. */
  private draining = 0;
  private waiters: (() => void)[] | undefined = undefined;

  add(change: number, draining = 0): void {
    this.count += change;
    this.draining += draining;
    if (this.waiters === undefined || this.count > this.draining) return;
    for (const wake of this.waiters) wake();
    this.waiters = undefined;
  }

  /** @param isDraining Whether the caller is counted work. Two of those would otherwise wait for each other. */
  async idle(isDraining = false): Promise<void> {
    // The first wait lets a synchronous dispatch around the caller finish. After each, more work may have begun.
    await undefined;
    while (this.count > (isDraining ? this.draining : 0)) {
      await new Promise<void>((wake) => {
        this.waiters ??= [];
        this.waiters.push(wake);
      });
    }
  }
}
