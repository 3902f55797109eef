import { Ambient, asyncHooks, type Frame, valueIn, withValue } from './frame.js';

const ambient = new Ambient<AwaitedWork | undefined>('timeoutMs');
let isInUse = false;

/**
 * The units and dispatches that one attempt with a timeout is waiting for. If it times out, `drain` lets them go too.
 */
export class AwaitedWork {
  /** What ends the counting of each. There is no set once the attempt is over. */
  private ends: Set<() => void> | undefined = new Set();

  constructor(readonly controller: AbortController) {}

  /** That of the attempt around the calling code, unless it is over. */
  static current(): AwaitedWork | undefined {
    const work = isInUse ? ambient.get() : undefined;
    return work?.ends && work;
  }

  /** Whether the calling code is in an attempt with a timeout, be that over or not. */
  static isAround(): boolean {
    return isInUse && ambient.get() !== undefined;
  }

  /** For a deferred listener, which is no part of the attempt that dispatched its event. */
  static removeFrom(frame: Frame): Frame {
    return isInUse && valueIn(frame, ambient) ? withValue(frame, ambient, undefined) : frame;
  }

  run<Result>(attempt: () => Result): Result {
    isInUse = true;
    return asyncHooks().AsyncLocalStorage ? ambient.run(this, attempt) : attempt();
  }

  /** Returns a function that calls `end`, unless `abandon` has. */
  add(end: () => void): () => void {
    const { ends } = this;
    ends?.add(end);
    return () => void (ends?.delete(end) && end());
  }

  /** The attempt has ended in time. What it did not await is still waited for. */
  close(): void {
    this.ends = undefined;
  }

  abandon(): void {
    for (const end of this.ends ?? []) end();
    this.ends?.clear();
    this.close();
  }
}

/** The signal of the attempt around the calling code, if that has a timeout and is not over. */
export function attemptSignal(): AbortSignal | undefined {
  return AwaitedWork.current()?.controller.signal;
}
