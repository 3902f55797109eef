import { Counter } from '../runtime/counter.js';
import type { DeferredDelivery } from './deferred-delivery.js';
import type { Scheduler } from './scheduler.js';

/** The span of one request, for `'afterResponse'` listeners. The HTTP adapters open one per request. */
export interface ResponseScope {
  /** Runs work inside the scope and returns its result. It may be called many times. */
  readonly run: <Result>(work: () => Result) => Result;
  /** Runs the deliveries that it holds, and resolves when they have run. Later calls return the same promise. */
  readonly finish: () => Promise<void>;
  /** Like the dispatcher's `drain`, but for the work that began in this scope and all that it causes, and no other. */
  readonly drain: () => Promise<void>;
}

/** An open response scope, as integrations see it. */
export interface ResponseInfo {
  /** Calls `cleanUp` once the scope has finished and its deliveries have run. It must not throw. */
  onFinish(cleanUp: () => void): void;
  /** @internal For a trace: calls back as the response ends, before its deliveries run. The callback must not throw. */
  onEnd?(callback: () => void): void;
}

const DONE = Promise.resolve();

/** The state behind a `ResponseScope`. */
export class PendingResponse implements ResponseInfo {
  /** The `'afterResponse'` deliveries. There is no list once the scope has finished. */
  held: DeferredDelivery[] | undefined = [];
  /** Its share of the dispatcher's unfinished work. */
  readonly unfinished = new Counter();
  private cleanUps: (() => void)[] | undefined = [];
  private endCallbacks: (() => void)[] | undefined;

  onEnd(callback: () => void): void {
    this.endCallbacks = [...(this.endCallbacks ?? []), callback];
  }

  onFinish(cleanUp: () => void): void {
    if (this.cleanUps) this.cleanUps.push(cleanUp);
    else cleanUp();
  }

  finish(scheduler: Scheduler): Promise<void> {
    const { held = [] } = this;
    this.held = undefined;
    scheduler.unfinished.openResponses.add(-1);
    if (this.endCallbacks) for (const callback of this.endCallbacks) callback();
    if (held.length > 0) {
      // Started a tick later, so that a listener that calls `finish` finds this call's promise.
      const running = scheduler.start(held, DONE).then(() => this.runCleanUps());
      return scheduler.unfinished.track(running, undefined, this.unfinished);
    }
    // Most requests defer nothing, and they make no promise.
    this.runCleanUps();
    return DONE;
  }

  private runCleanUps(): void {
    const cleanUps = this.cleanUps ?? [];
    this.cleanUps = undefined;
    for (const cleanUp of cleanUps) cleanUp();
  }
}
