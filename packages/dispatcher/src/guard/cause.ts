import type { Subscription } from '../route/subscription.js';
import { type GuardedEvent, Occurrence } from './occurrence.js';

/** What a cause knows of the deferred delivery that it stands for. Timers keep a cause alive, so this has no payload. */
export interface DeliveryMark {
  readonly subscription: Subscription;
  /** The batch that is running it. */
  batch: { unfinishedEffects: number } | undefined;
}

/** A dispatch, a listener's call, a deferred delivery or a call of `onError`, as the cause of what it dispatches. */
export class Cause {
  /** Until it first leaves the call stack. */
  isStarting = true;
  /** While it waits for a promise. A timer inherits the frame, so a cause that has ended must not count. */
  isWaiting = false;

  private constructor(
    readonly occurrence: Occurrence,
    /** The level above it, of whichever dispatcher. */
    readonly parent: Cause | undefined,
    /** How many of its own dispatcher's levels it is deep. The load makes no difference to that. */
    readonly depth: number,
    /** Whether it is, or is under, a deferred delivery or an `onError` of its dispatcher. */
    readonly isDeferred: boolean,
    /** The inline listener that dispatched it after an `await`. That is no level, and is forgotten when this ends. */
    public awaitedBy: Cause | undefined,
    readonly delivery?: DeliveryMark,
  ) {}

  static ofDispatch(event: GuardedEvent, caller: Cause | undefined): Cause {
    const isAwaited = caller !== undefined && !caller.isStarting && !caller.isDeferred;
    let parent = caller;
    if (isAwaited) while (parent && !parent.isDeferred) parent = parent.parent;
    let own = parent;
    while (own && own.event.owner !== event.owner) own = own.parent;
    const occurrence = new Occurrence(event, caller?.occurrence);
    return new Cause(occurrence, parent, (own?.depth ?? 0) + 1, !!own?.isDeferred, isAwaited ? caller : undefined);
  }

  /** For a job whose dispatch this process remembers. It takes the level of `place`. */
  static ofJob(occurrence: Occurrence, { parent, depth }: Cause): Cause {
    return new Cause(occurrence, parent, depth, true, undefined);
  }

  get event(): GuardedEvent {
    return this.occurrence.event;
  }

  /** Stands in for this dispatch during the call of one listener. */
  forCall(): Cause {
    const call = new Cause(this.occurrence, this.parent, this.depth, this.isDeferred, this.awaitedBy);
    call.isStarting = this.isStarting;
    return call;
  }

  /**
   * Stands in for this dispatch in a deferred delivery or a call of `onError`.
   *
   * @param place The cause whose level it takes.
   */
  forLater(delivery?: DeliveryMark, place: Cause = this): Cause {
    return new Cause(this.occurrence, place.parent, place.depth, true, undefined, delivery);
  }

  end(): void {
    this.isWaiting = false;
    this.awaitedBy = undefined;
  }

  /** It and the levels above it, of its own dispatcher, innermost first. */
  levels(): Cause[] {
    return this.collect(({ parent }) => parent);
  }

  /** The same, with the inline listeners that are awaiting it. */
  chain(): Cause[] {
    return this.collect(({ awaitedBy, parent }) => awaitedBy ?? parent);
  }

  private collect(next: (cause: Cause) => Cause | undefined): Cause[] {
    const found: Cause[] = [];
    for (let cause: Cause | undefined = this; cause; cause = next(cause)) {
      if (cause.event.owner === this.event.owner) found.push(cause);
    }
    return found;
  }
}

/** The names of a chain's events, outermost first. */
export function trailOf(chain: readonly Cause[]): string[] {
  return chain.map(({ event }) => event.name).reverse();
}
