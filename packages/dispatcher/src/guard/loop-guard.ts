import { CycleError } from '../errors/errors.js';
import { isA } from '../errors/tidings-error.js';
import { Cause, causes } from './cause.js';
import { type GuardedEvent, Occurrence } from './occurrence.js';
import { Unwinding } from './unwinding.js';

/**
 * Following inline listeners across `await` makes them several times slower, so it starts only once this many
 * dispatches are waiting, which any awaited loop brings about. Loops of up to 6 events divide it, and so are told from
 * their start.
 */
const FOLLOW_FROM = 120;

/**
 * What an unfollowed listener dispatches is not known as a loop, and has to fit in memory. So when this many dispatches
 * are waiting, and as many again begin at once, the rest of that fan-out is followed.
 */
const FAN_OUT = 3;

/** How far a chain of awaited inline listeners may pass `maxDepth`. With `FOLLOW_FROM` it stays under 1,000. */
const AWAITED_LEVELS = 840;

/** A chain this short may be ordinary recursion under a low `maxDepth`, so its other branches are left alone. */
const SHORT_CHAIN = 4;

/** What is at work holds up to 5 kB, and a queued delivery 2. So weighted, the widest loop fits a 512 MB heap. */
export const WEIGHT_AT_WORK = 1.5;

/** Ends a dispatcher's endless loops: the deep ones by `maxDepth`, the wide ones by the number of their repeats. */
export class LoopGuard {
  /** A field, which is quicker to reach than the import. */
  private readonly causes = causes;
  private waitingDispatches = 0;
  private begunAtOnce = 0;
  private unfinishedInLoops = 0;
  /** From a loop's error until no dispatch is waiting: those that began it unfollowed may have other branches. */
  private sawLoop = false;
  /** Set from a loop's error until few repeats are left. */
  private unwinding: Unwinding | undefined = undefined;

  constructor(
    private readonly maxDepth: number,
    private readonly maxRepeats: number,
  ) {}

  /** Whether a dispatch that starts now needs no check, and no more than a place in the list of `causes`. */
  canSkip(mode: 'async' | 'sync'): boolean {
    return this.causes.canList(this.maxDepth) && (mode === 'sync' || !this.follows(undefined));
  }

  /**
   * Whether the inline listeners of this dispatch have to be followed across `await`. Deferred listeners and `onError`
   * are always followed, and so is all that they cause.
   */
  follows(dispatch: Cause | undefined): boolean {
    if (dispatch?.followed === true || this.sawLoop) return true;
    return this.waitingDispatches >= FOLLOW_FROM || this.begunAtOnce >= FAN_OUT;
  }

  beginWaiting(dispatch: Cause | undefined): void {
    causes.wait(dispatch);
    if (this.waitingDispatches >= FAN_OUT) this.countInFanOut();
    this.waitingDispatches++;
    this.count(dispatch?.occurrence, 1, WEIGHT_AT_WORK);
  }

  endWaiting(dispatch: Cause | undefined): void {
    causes.end(dispatch);
    if (--this.waitingDispatches === 0) this.sawLoop = false;
    this.count(dispatch?.occurrence, -1, WEIGHT_AT_WORK);
  }

  /** Counts a waiting dispatch or a deferred delivery, if it is a repeat or was caused by one. */
  count(occurrence: Occurrence | undefined, change: 1 | -1, weight = 1): void {
    if (!occurrence?.loop) return;
    this.unfinishedInLoops += change * weight;
    if (occurrence.first) occurrence.first.unfinished += change;
    if (this.unfinishedInLoops < FOLLOW_FROM) this.unwinding = undefined;
  }

  /** A deferred listener, which is counted already, starts or stops waiting. */
  weigh(occurrence: Occurrence, change: 1 | -1): void {
    if (occurrence.loop) this.unfinishedInLoops += change * (WEIGHT_AT_WORK - 1);
  }

  get isFull(): boolean {
    return this.unfinishedInLoops >= this.maxRepeats;
  }

  /** Makes the link of a new dispatch, or throws `CycleError`. */
  admit(event: GuardedEvent, parent: Cause | undefined): Cause {
    const cause = new Cause('dispatch', new Occurrence(event, parent?.occurrence), parent);
    if (!parent) return cause;
    // The other branches of a failed loop fail at once. Events that are no part of it pass, an alarm for instance.
    this.unwinding?.noteDispatch(cause, parent);
    const failure = cause.occurrence.findFailure();
    if (cause.occurrence.first) failure?.keys.add(event.key);
    if (failure?.keys.has(event.key)) throw failure.error;
    if (!failure) this.checkLimits(cause, parent);
    return cause;
  }

  /** Whether `dispatch` has to throw this error, and not reject with it. */
  mustThrow(error: unknown): boolean {
    return this.unwinding !== undefined && isA(error, CycleError) && this.unwinding.countRefusal();
  }

  private countInFanOut(): void {
    if (this.begunAtOnce === 0) Promise.resolve().then(this.endFanOut);
    this.begunAtOnce++;
  }

  private readonly endFanOut = (): void => {
    this.begunAtOnce = 0;
  };

  private checkLimits(cause: Cause, parent: Cause): void {
    const { event, first, loop } = cause.occurrence;
    // With no limit on it, the chain may be too long to measure at each step.
    if (this.maxDepth === Infinity && !this.isFull && !first?.stored) return;
    let length = 1;
    let levels = 1;
    for (let link = cause.parent; link; link = link.parent) {
      if (link.occurrence.event.owner !== event.owner) continue;
      length++;
      if (link.isLevel) levels++;
    }
    const tooDeep = levels > this.maxDepth || length > this.maxDepth + AWAITED_LEVELS;
    // One level of repeats that has the room to itself is only a wide job.
    const isWideJob = !parent.occurrence.loop && (first?.unfinished ?? 0) * WEIGHT_AT_WORK * 2 > this.unfinishedInLoops;
    // A chain that does not branch has no more unfinished repeats than links.
    const branches = first && !isWideJob && first.unfinished + first.stored > length;
    const tooWide = branches && (this.isFull || first.stored > this.maxRepeats);
    if (!tooDeep && !tooWide) return;

    const limit = tooDeep ? this.maxDepth : this.maxRepeats;
    const error = new CycleError(cause.trail(), limit, tooDeep ? 'maxDepth' : 'maxDeferred');
    if (loop && (tooWide || length > SHORT_CHAIN)) loop.failure = { error, keys: new Set() };
    if (loop?.failure) this.unwinding ??= new Unwinding(loop.failure);
    this.sawLoop = this.waitingDispatches > 0;
    throw error;
  }
}
