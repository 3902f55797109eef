import { setTimeout as sleep } from 'node:timers/promises';
import { detached } from './detached.js';

/** Runs `task` again and again with a pause before each run. The result ends that, and waits for a run in progress. */
export function repeat(pauseMs: number, task: () => unknown, onError: (error: unknown) => void): () => Promise<void> {
  const stop = new AbortController();
  const running = detached(async () => {
    while (await sleep(pauseMs, true, { signal: stop.signal }).catch(() => false)) {
      try {
        await task();
      } catch (error) {
        onError(error);
      }
    }
  });
  return () => {
    stop.abort();
    return running;
  };
}
