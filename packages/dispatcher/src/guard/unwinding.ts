import type { Cause } from './cause.js';
import type { GuardedEvent, LoopFailure, Occurrence } from './occurrence.js';

/** It decides how a failed loop's dispatches are refused, and not whether. Only a very wide loop gets this far. */
const MAX_REFUSALS = 500_000;

/**
 * The time after a loop's error, while its other branches fail. Each of its listeners that is at work goes on to fan
 * out, and 100,000 times 1,000 rejected promises fit no heap. So after many refusals, `dispatch` throws its refusal,
 * which is the only way to end a fan-out at its first dispatch.
 */
export class Unwinding {
  private refusals = 0;
  private latestCaller: Cause | undefined = undefined;
  private isFirstOfCaller = false;

  constructor(
    private readonly loop: Occurrence,
    private readonly failure: LoopFailure,
  ) {}

  get isOver(): boolean {
    return this.loop.unfinished === 0;
  }

  /** The room that the failing branches give back is not for other branches of the same events, which would fill it again. */
  hasSpread({ key }: GuardedEvent): boolean {
    return this.failure.isWide && this.failure.keys.has(key);
  }

  noteDispatch({ occurrence }: Cause, caller: Cause): void {
    this.isFirstOfCaller = caller !== this.latestCaller;
    this.latestCaller = caller;
    // The first lap was in no frame, so its branches look like loops of their own. Now they fail with this one.
    const isBranch = this.refusals > MAX_REFUSALS && this.failure.keys.has(occurrence.event.key);
    if (isBranch && occurrence.first) occurrence.first.failure ??= this.failure;
  }

  /** Returns whether to throw it. Not in the middle of a fan-out: nobody would handle the promises before it. */
  countRefusal(): boolean {
    return ++this.refusals > MAX_REFUSALS && this.isFirstOfCaller;
  }
}
