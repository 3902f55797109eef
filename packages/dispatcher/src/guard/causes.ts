import { Ambient, type Frame, withValue } from '../runtime/frame.js';
import { Cause } from './cause.js';
import type { GuardedEvent } from './occurrence.js';

/**
 * Knows the current cause: on the call stack always, and across `await` if it is in the frame. What leaves the call
 * stack is tidied up with no call, since that could overflow it.
 */
class Causes {
  private readonly ambient = new Ambient<Cause>('The loop guard');
  /** Until then, nobody pays for a look at the frame. */
  private hasUsedFrame = false;
  /** The innermost cause on the call stack. */
  private top: Cause | undefined = undefined;
  // A `Cause` costs more than the rest of a dispatch on the fast path. So such a dispatch only notes its event, and
  // gets a cause if somebody asks for one.
  private fastEvent: GuardedEvent | undefined = undefined;
  private readonly outerFastEvents: GuardedEvent[] = [];

  /** The cause of whatever the calling code dispatches. */
  current(): Cause | undefined {
    if (this.top === undefined && this.fastEvent !== undefined) {
      let cause: Cause | undefined;
      for (const event of this.outerFastEvents) cause = Cause.ofDispatch(event, cause);
      this.top = Cause.ofDispatch(this.fastEvent, cause);
    }
    if (this.top !== undefined) return this.top;
    const found = this.ambient.get();
    return found?.isWaiting ? found : undefined;
  }

  /** Whether the frame has a cause that has not ended. */
  isInFrame(): boolean {
    const found = this.hasUsedFrame ? this.ambient.get() : undefined;
    return found !== undefined && (found.isStarting || found.isWaiting);
  }

  /** Whether a dispatch that starts now is in no other, or in fewer than `limit` that are all on the fast path. */
  allowsFastPath(limit: number): boolean {
    if (this.top !== undefined) return false;
    if (this.fastEvent !== undefined) return this.outerFastEvents.length + 1 < limit;
    return this.hasUsedFrame === false || this.current() === undefined;
  }

  /** Makes `cause` current for the synchronous part of `work(a, b)`. The arguments spare a hot caller a closure. */
  run<A, B, Result>(cause: Cause, work: (a: A, b: B) => Result, a?: A, b?: B): Result {
    const { top } = this;
    this.top = cause;
    try {
      return work(a as A, b as B);
    } finally {
      this.top = top;
      cause.isStarting = false;
      if (!cause.isWaiting) cause.awaitedBy = undefined;
    }
  }

  /** Like `run`, for a call. That counts as waiting until its `end`. */
  start<Result>(call: Cause, work: () => Result): Result {
    call.isWaiting = true;
    return this.run(call, work);
  }

  /** Like `run`, for a dispatch on the fast path. */
  runFast<Event extends GuardedEvent, A, B, Result>(
    event: Event,
    work: (a: A, b: B, event: Event) => Result,
    a: A,
    b: B,
  ): Result {
    const outer = this.fastEvent;
    if (outer !== undefined) this.outerFastEvents.push(outer);
    this.fastEvent = event;
    try {
      return work(a, b, event);
    } finally {
      // In two steps, since the usual `undefined` is stored faster as a constant.
      this.fastEvent = undefined;
      if (outer !== undefined) this.fastEvent = outer;
      if (this.top !== undefined) {
        this.top.isStarting = false;
        this.top = this.top.parent;
      }
      if (outer !== undefined) this.outerFastEvents.pop();
    }
  }

  /** A frame in which `cause` is current across `await`, for as long as it is waiting. */
  addTo(frame: Frame, cause: Cause): Frame {
    this.hasUsedFrame = true;
    return withValue(frame, this.ambient, cause);
  }
}

/** One for all dispatchers, since a loop may pass through several. */
export const causes = new Causes();
