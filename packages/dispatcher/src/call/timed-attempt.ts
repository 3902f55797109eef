import { Ambient, asyncHooks, type Frame, valueIn, withValue } from '../runtime/frame.js';

/** The attempts around the running code, innermost last. */
const attempts = new Ambient<readonly TimedAttempt[] | undefined>('timeoutMs');
/** Until then, nobody pays for a look at the frame. */
let isInUse = false;

/** One attempt of a listener that has a timeout. If it times out, its units and dispatches are given up with it. */
export class TimedAttempt {
  /** Those that are unfinished. There is no set once the attempt is over. */
  entries: Set<{ end(): void }> | undefined = new Set();

  /** @param owner Its dispatcher's record of unfinished work. */
  constructor(
    readonly owner: object,
    readonly signal: AbortSignal,
  ) {}

  /** Those of one dispatcher that are around the calling code, and not over. */
  static around(owner: object): TimedAttempt[] | undefined {
    return isInUse ? attempts.get()?.filter((attempt) => attempt.owner === owner && attempt.entries) : undefined;
  }

  run<Result>(attempt: () => Result): Result {
    if (!asyncHooks().AsyncLocalStorage) return attempt();
    isInUse = true;
    const outer = attempts.get()?.filter(({ entries }) => entries) ?? [];
    return attempts.run([...outer, this], attempt);
  }

  /** It has ended in time. What it did not await is still waited for. */
  close(): void {
    this.entries = undefined;
  }

  abandon(): void {
    for (const entry of this.entries ?? []) entry.end();
    this.close();
  }
}

/** For a deferred listener, which is no part of the attempt that dispatched its event. */
export function outsideAttempts(frame: Frame): Frame {
  return isInUse && valueIn(frame, attempts) ? withValue(frame, attempts, undefined) : frame;
}

/** The signal of the attempt around the calling code, if that has a timeout and is not over. */
export function attemptSignal(): AbortSignal | undefined {
  const attempt = isInUse ? attempts.get()?.at(-1) : undefined;
  return attempt?.entries && attempt.signal;
}
