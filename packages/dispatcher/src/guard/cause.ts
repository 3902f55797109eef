import type { Subscription } from '../route/subscription.js';
import { type AsyncContext } from '../runtime/async-context.js';
import { Ambient, currentFrame, type Frame, runInFrame, withValue } from '../runtime/frame.js';
import { type GuardedEvent, Occurrence } from './occurrence.js';

/**
 * A `'call'` of a listener stands in for its dispatch, and can be found across `await`. A `'permanent'` link is a
 * deferred delivery, a call of `onError`, or a cause of one: it stays in the chain when it has ended.
 */
type Role = 'dispatch' | 'call' | 'permanent';

/** One link in the chain of causes. */
export class Cause {
  /** Whether it is, or descends from, a listener that is followed across `await`. Then its listeners are too. */
  readonly followed: boolean;
  /** Only `Causes` sets these. A link that is neither leaves the chain, unless it is permanent. */
  onStack = false;
  waiting = false;
  /** Whether it, or one of its causes on the same dispatcher, is permanent. */
  private readonly underPermanent: boolean;

  /** @param listener The subscription, if this is a deferred delivery. */
  constructor(
    readonly role: Role,
    readonly occurrence: Occurrence,
    public outer: Cause | undefined,
    readonly listener?: Subscription,
  ) {
    this.followed = role !== 'dispatch' || outer?.followed === true;
    while (outer && outer.occurrence.event.owner !== occurrence.event.owner) outer = outer.outer;
    this.underPermanent = role === 'permanent' || outer?.underPermanent === true;
  }

  get inChain(): boolean {
    return this.onStack || this.waiting || this.role === 'permanent';
  }

  /** The next link outwards. It lets go of those that have left, or work that passes itself on would keep them all. */
  get parent(): Cause | undefined {
    while (this.outer && !this.outer.inChain) this.outer = this.outer.outer;
    return this.outer;
  }

  /** This link and its causes, innermost first. With `owner`, only those of that dispatcher. */
  chain(owner?: object): Cause[] {
    const chain: Cause[] = [];
    for (let cause: Cause | undefined = this; cause; cause = cause.parent) {
      if (!owner || cause.occurrence.event.owner === owner) chain.push(cause);
    }
    return chain;
  }

  /** Whether it counts towards `maxDepth`, being known whatever the load: on the stack, or under a permanent link. */
  get isLevel(): boolean {
    return this.onStack || this.underPermanent;
  }

  /** A copy for work that runs later and keeps its depth. */
  permanentCopy(): Cause {
    const levels: Cause[] = [];
    let { parent } = this;
    for (; parent && parent.role !== 'permanent'; parent = parent.parent) if (parent.isLevel) levels.push(parent);
    for (const { occurrence } of levels.reverse()) parent = new Cause('permanent', occurrence, parent);
    return new Cause('permanent', this.occurrence, parent, this.listener);
  }

  /** The names of its dispatcher's events in the chain, outermost first. */
  trail(): string[] {
    const chain = this.chain(this.occurrence.event.owner);
    return chain.reverse().map(({ occurrence }) => occurrence.event.name);
  }
}

/** Knows the current cause. What leaves the call stack is tidied up with no call, since that could overflow it. */
class Causes {
  private readonly ambient = new Ambient<Cause>('The loop guard');
  private hasFollowed = false;
  /** The innermost link on the call stack. */
  private top: Cause | undefined = undefined;
  // Links cost more than the rest of a dispatch, and few are ever looked at. So until one is asked for, the dispatches
  // on the fast path are only listed: the innermost, and those around it.
  private listed: GuardedEvent | undefined = undefined;
  private readonly listedAround: GuardedEvent[] = [];

  /** The cause of whatever the calling code dispatches. */
  current(): Cause | undefined {
    if (this.top === undefined && this.listed !== undefined) {
      for (const event of this.listedAround) this.link(event);
      this.link(this.listed);
    }
    if (this.top !== undefined) return this.top;
    // A timer that outlives its listener belongs to the nearest link that is still at work, if there is one.
    const found = this.ambient.get();
    const cause = found?.inChain ? found : found?.parent;
    return cause?.onStack || cause?.waiting ? cause : undefined;
  }

  get innermostLink(): Cause | undefined {
    return this.top;
  }

  /** Whether a dispatch has no causes but listed ones, and fewer than `limit` of those. */
  canList(limit: number): boolean {
    if (this.top !== undefined) return false;
    if (this.listed !== undefined) return this.listedAround.length + 1 < limit;
    return this.hasFollowed === false || this.current() === undefined;
  }

  /** Like `run`, for a dispatch that is only listed. */
  runListed<Event extends GuardedEvent, A, B, Result>(
    event: Event,
    work: (a: A, b: B, event: Event) => Result,
    a: A,
    b: B,
  ): Result {
    const around = this.listed;
    if (around !== undefined) this.listedAround.push(around);
    this.listed = event;
    try {
      return work(a, b, event);
    } finally {
      // In two steps, since the usual `undefined` is stored faster as a constant.
      this.listed = undefined;
      if (around !== undefined) this.listed = around;
      if (this.top !== undefined) {
        this.top.onStack = false;
        this.top = this.top.outer;
      }
      if (around !== undefined) this.listedAround.pop();
    }
  }

  /** Makes `cause` current for the synchronous part of `work(a, b)`. The arguments spare a hot caller a closure. */
  run<A, B, Result>(cause: Cause, work: (a: A, b: B) => Result, a?: A, b?: B): Result {
    const { top } = this;
    this.top = cause;
    cause.onStack = true;
    try {
      return work(a as A, b as B);
    } finally {
      this.top = top;
      cause.onStack = false;
    }
  }

  /** Like `run`, and it stays current across the awaits of `work`, until `end`. */
  follow<Result>(cause: Cause, work: () => Result, asyncContext?: AsyncContext, base: Frame = currentFrame()): Result {
    this.hasFollowed = true;
    this.wait(cause);
    const frame = withValue(base, this.ambient, cause);
    const run = (): Result => this.run(cause, work);
    return asyncContext ? asyncContext.run(frame, run) : runInFrame(frame, run);
  }

  /** Keeps a link in the chain while it is off the call stack, until `end`. */
  wait(cause: Cause | undefined): void {
    if (cause) cause.waiting = true;
  }

  end(cause: Cause | undefined): void {
    if (cause) cause.waiting = false;
  }

  private link(event: GuardedEvent): void {
    this.top = new Cause('dispatch', new Occurrence(event, this.top?.occurrence), this.top);
    this.top.onStack = true;
  }
}

/** One for all dispatchers, since a loop may pass through several. */
export const causes = new Causes();
