import { catchRejection, isThenable } from '../runtime/thenable.js';
import type { DeliveryInfo, DispatchInfo, Interceptor, Outcome, Proceed } from './interceptor.js';

function misuse(): TypeError {
  return new TypeError('An interceptor must be synchronous, and call proceed at most once, before it returns.');
}

type Watcher = (outcome: Outcome) => void;

const HELD: Outcome = Object.freeze({ status: 'held' });

/** The interceptors' hooks around one dispatch or one delivery. It keeps their failures apart from the work's. */
export class HookChain {
  /** Of the dispatch or the present attempt, and of a booking with all its attempts. */
  private readonly watchers: Watcher[] = [];
  private bookingWatchers: Watcher[] | undefined = undefined;
  private wasHeld = false;

  constructor(
    private readonly interceptors: readonly Interceptor[],
    private readonly subject: DispatchInfo | DeliveryInfo,
    private readonly report: (error: unknown) => void,
  ) {}

  /** Returns what `work` returns, or `undefined` if an interceptor held it back. */
  wrap<Result>(work: () => Result): Result | undefined {
    try {
      return this.enter(0, work);
    } catch (error) {
      this.end({ status: 'failed', error });
      throw error;
    }
  }

  watch(onEnd: Watcher): void {
    this.watchers.push(onEnd);
  }

  watchBooking(onSettled: Watcher): void {
    this.bookingWatchers ??= [];
    this.bookingWatchers.push(onSettled);
  }

  /** Tells the watchers, innermost first. Only the first outcome reaches them. */
  end(outcome: Outcome): void {
    this.tell(this.watchers, outcome);
  }

  /** Like `end`, when another attempt will follow. */
  endAttempt(outcome: Outcome, nextAttempt: number): void {
    this.end(outcome);
    Object.assign(this.subject, { attempt: nextAttempt });
  }

  /** Like `end`, when the booking is over too. */
  settle(outcome: Outcome): void {
    this.end(outcome);
    if (this.bookingWatchers) this.tell(this.bookingWatchers, this.wasHeld ? HELD : outcome);
  }

  private tell(watchers: Watcher[], outcome: Outcome): void {
    if (watchers.length === 0) return;
    for (const watcher of watchers.splice(0).reverse()) {
      try {
        catchRejection(watcher(outcome), this.report);
      } catch (error) {
        this.report(error);
      }
    }
  }

  private enter<Result>(index: number, work: () => Result): Result | undefined {
    const interceptor = this.interceptors[index];
    if (!interceptor) return work();
    const hook = interceptor['listener' in this.subject ? 'deliver' : 'dispatch'];
    if (!hook) return this.enter(index + 1, work);

    let open = true;
    // The work's result or error goes around the hook, which therefore cannot change it.
    let replay: (() => Result | undefined) | undefined;
    const proceed: Proceed = (onEnd) => {
      if (!open) throw misuse();
      open = false;
      if (onEnd) this.watch(onEnd);
      try {
        const result = this.enter(index + 1, work);
        replay = () => result;
      } catch (error) {
        replay = () => {
          throw error;
        };
      }
    };
    try {
      const returned: unknown = Reflect.apply(hook, interceptor, [this.subject, proceed]);
      catchRejection(returned, this.report);
      if (open && isThenable(returned)) throw misuse();
    } catch (error) {
      if (open) throw error;
      this.report(error);
    } finally {
      open = false;
    }
    if (replay) return replay();
    this.wasHeld = true;
    this.end(HELD);
    return undefined;
  }
}
