import type { Cause } from './cause.js';
import type { LoopFailure } from './occurrence.js';

/** A loop in which each listener dispatches up to seven events ends before this many refusals. */
const MAX_REFUSALS = 500_000;

/**
 * The time after a loop's error, while its other branches fail. Each of its listeners that is at work goes on to fan
 * out, and 60,000 times 1,000 rejected promises fit no heap. So after many refusals, `dispatch` throws its refusal,
 * which is the only way to end a fan-out at its first dispatch.
 */
export class Unwinding {
  private refusals = 0;
  private latestCaller: Cause | undefined = undefined;
  private isFirstOfCaller = false;

  constructor(private readonly failure: LoopFailure) {}

  noteDispatch({ occurrence }: Cause, caller: Cause): void {
    this.isFirstOfCaller = caller !== this.latestCaller;
    this.latestCaller = caller;
    // Branches that began before listeners were followed look like loops of their own. Now they fail with this one.
    const isBranch = this.refusals > MAX_REFUSALS && this.failure.keys.has(occurrence.event.key);
    if (isBranch && occurrence.first) occurrence.first.failure ??= this.failure;
  }

  /** Returns whether to throw it. Not in the middle of a fan-out: nobody would handle the promises before it. */
  countRefusal(): boolean {
    return ++this.refusals > MAX_REFUSALS && this.isFirstOfCaller;
  }
}
