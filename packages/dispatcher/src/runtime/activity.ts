import { AwaitedWork } from './awaited-work.js';

/** What ends the counting of one piece of work: it is given back to `end`. */
export type Hold = Activity | (() => void) | undefined;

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

  /** Like `begin`, for a unit or a dispatch. That stops counting if the listener which waits for it times out. */
  beginAwaited(): Hold {
    const awaited = AwaitedWork.current();
    const scoped = this.begin();
    return awaited ? awaited.add(this.end.bind(this, scoped)) : scoped;
  }

  end(hold: Hold): void {
    if (typeof hold === 'function') return void hold();
    if (--this.running === 0 && this.waiting.length > 0) for (const wake of this.waiting.splice(0)) wake();
    hold?.end(undefined);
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

  /** Like `track`, by the rule of `beginAwaited`. */
  trackAwaited<Result>(work: Promise<Result>): Promise<Result> {
    if (!AwaitedWork.current()) return this.track(work);
    const hold = this.beginAwaited();
    return work.finally(() => this.end(hold));
  }

  async idle(): Promise<void> {
    // The first wait lets a synchronous dispatch around the caller finish. After each, more work may have begun.
    await undefined;
    while (this.running > 0) await new Promise<void>((wake) => this.waiting.push(wake));
  }
}
