import { catchRejection, isThenable } from '../runtime/thenable.js';
import type { DeliveryInfo, DispatchInfo, Interceptor, Outcome, Proceed } from './interceptor.js';

function misuse(): TypeError {
  return new TypeError('An interceptor must be synchronous, and call proceed at most once, before it returns.');
}

/** The interceptors' hooks around one dispatch or one delivery. It keeps their failures apart from the work's. */
export class HookChain {
  private readonly watchers: ((outcome: Outcome) => void)[] = [];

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

  watch(onEnd: (outcome: Outcome) => void): void {
    this.watchers.push(onEnd);
  }

  /** Tells the watchers, innermost first. Only the first outcome reaches them. */
  end(outcome: Outcome): void {
    for (const watcher of this.watchers.splice(0).reverse()) {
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
    if (!replay) this.end({ status: 'held' });
    return replay?.();
  }
}
