import { setTimeout as sleep } from 'node:timers/promises';
import { detached } from './detached.js';

/** The pause before each run of a task, and perhaps a shorter one before the first. */
export interface Pace {
  readonly everyMs: number;
  readonly firstMs?: number;
}

/** Runs `task` again and again. The result ends that, and waits for a run in progress. */
export function repeat(pace: Pace, task: () => unknown, onError: (error: unknown) => void): () => Promise<void> {
  const stop = new AbortController();
  const running = detached(async () => {
    let pauseMs = pace.firstMs ?? pace.everyMs;
    while (await sleep(pauseMs, true, { signal: stop.signal }).catch(() => false)) {
      pauseMs = pace.everyMs;
      try {
        await task();
      } catch (error) {
        // Closing ends the connection under a run in progress, which is no failure.
        if (!stop.signal.aborted) onError(error);
      }
    }
  });
  return () => {
    stop.abort();
    return running;
  };
}
