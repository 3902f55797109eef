import { CycleError } from '../errors/errors.js';
import { isA } from '../errors/tidings-error.js';
import { type Route } from '../route/route.js';
import { Cause, trailOf } from './cause.js';
import { causes } from './causes.js';
import { AWAITED_ALLOWANCE, type GuardedEvent, type Occurrence } from './occurrence.js';
import { Unwinding } from './unwinding.js';

/** It has no say in when a chain is stopped: see `isEndlessLoop`. */
const SHORT_CHAIN = 4;

/** Ends a dispatcher's endless loops: the deep ones by `maxDepth`, the wide ones by `maxDeferred`. */
export class LoopGuard {
  /** A field, which is quicker to reach than the import. */
  private readonly causes = causes;
  private waitingRepeats = 0;
  /** Of all loops together, or a fault that every request sets off would get the room once per request. */
  private unfinishedInLoops = 0;
  private unwinding: Unwinding | undefined = undefined;

  constructor(
    private readonly maxDepth: number,
    private readonly maxDeferred: number,
  ) {}

  /** Whether a dispatch that starts now needs neither a check nor a frame. */
  allowsFastPath(route: Route, mode: 'async' | 'sync'): boolean {
    return this.causes.allowsFastPath(this.maxDepth) && (mode === 'sync' || !this.mayBeLap(route));
  }

  /** Whether this dispatch has to be found across `await`, which is slow. Once one has to be, so has all that it causes. */
  needsFrame(route: Route, { isDeferred }: Cause): boolean {
    return isDeferred || this.mayBeLap(route) || this.causes.isInFrame();
  }

  /** Makes the cause for a new dispatch, or throws `CycleError`. */
  admit(event: GuardedEvent, caller: Cause | undefined): Cause {
    const cause = Cause.ofDispatch(event, caller);
    if (!caller) return cause;
    // The other branches of a failed loop fail at once. Events that are no part of it pass, an alarm for instance.
    this.unwinding?.noteDispatch(cause, caller);
    const failure = cause.occurrence.findFailure();
    if (cause.occurrence.first) failure?.keys.add(event.key);
    if (failure?.keys.has(event.key)) throw failure.error;
    if (!failure) this.checkLimits(cause, caller);
    return cause;
  }

  beginWaiting(route: Route, dispatch: Cause): void {
    dispatch.isWaiting = true;
    this.countWaiting(route, dispatch, 1);
  }

  endWaiting(route: Route, dispatch: Cause): void {
    dispatch.end();
    this.countWaiting(route, dispatch, -1);
  }

  /** Counts a waiting dispatch, a deferred delivery or a call of `onError`, if it is a repeat or was caused by one. */
  count(occurrence: Occurrence | undefined, change: 1 | -1): void {
    if (!occurrence?.loop) return;
    this.unfinishedInLoops += change;
    if (occurrence.first) occurrence.first.unfinished += change;
    if (this.unwinding?.isOver) this.unwinding = undefined;
  }

  get isFull(): boolean {
    return this.unfinishedInLoops >= this.maxDeferred;
  }

  /** Whether `dispatch` has to throw this error, and not reject with it. */
  mustThrow(error: unknown): boolean {
    return this.unwinding !== undefined && isA(error, CycleError) && this.unwinding.countRefusal();
  }

  /**
   * An awaited loop gives itself away on its second lap, when its event is already waiting. One that nobody awaits may
   * have a branch that never does, so while a repeat is waiting, every dispatch is suspect.
   */
  private mayBeLap({ tally }: Route): boolean {
    return tally.waiting > 0 || this.waitingRepeats > 0;
  }

  private countWaiting({ tally }: Route, { occurrence }: Cause, change: 1 | -1): void {
    tally.waiting += change;
    if (occurrence.first) this.waitingRepeats += change;
    this.count(occurrence, change);
  }

  private checkLimits(cause: Cause, caller: Cause): void {
    const { first, loop } = cause.occurrence;
    // With no limit on it, the chain may be too long to measure at each step.
    if (this.maxDepth === Infinity && !this.isFull && !first?.stored) return;
    const chain = cause.chain();
    const tooDeep = cause.depth > this.maxDepth || chain.length > this.maxDepth + AWAITED_ALLOWANCE;
    const tooWide = first !== undefined && this.isTooWide(first, caller, chain);
    if (!tooDeep && !tooWide) return;

    const limit = tooDeep ? this.maxDepth : this.maxDeferred;
    const error = new CycleError(trailOf(chain), limit, tooDeep ? 'maxDepth' : 'maxDeferred');
    if (loop && (tooWide || isEndlessLoop(chain))) {
      const repeats = [cause, caller].filter(({ occurrence }) => occurrence.first);
      loop.failure = { error, isWide: !tooDeep, keys: new Set(repeats.map(({ event }) => event.key)) };
      this.unwinding ??= new Unwinding(loop, loop.failure);
    }
    throw error;
  }

  private isTooWide({ event, unfinished, stored }: Occurrence, caller: Cause, chain: readonly Cause[]): boolean {
    // A chain that does not branch has no more unfinished repeats than links.
    if (unfinished + stored <= chain.length) return false;
    // One level of repeats is only a wide job, which is refused if other loops have filled the room.
    if (!caller.occurrence.loop) return this.unfinishedInLoops - unfinished >= this.maxDeferred;
    return this.isFull || stored > this.maxDeferred || this.unwinding?.hasSpread(event) === true;
  }
}

/**
 * Whether a chain that is too deep takes its loop's other branches with it. It spares a recursion that has merely
 * started it, and one under a `maxDepth` so low that programs catch the error as a matter of course.
 */
function isEndlessLoop(chain: readonly Cause[]): boolean {
  const innerHalf = chain.slice(0, chain.length / 2);
  return chain.length > SHORT_CHAIN && innerHalf.some(({ occurrence }) => occurrence.first);
}
