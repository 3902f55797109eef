import { TidingsError } from '@tidings/dispatcher';

// Taken at load, so that a test's fake timers cannot run a limit out.
const { setTimeout, clearTimeout, setImmediate } = globalThis;
const TIMED_OUT = 'TIDINGS_DATABASE_TIMEOUT';

/** Rejects if the database has not answered in time. A connection that has gone silent gives no error of its own. */
export function withinLimit<Result>(answer: PromiseLike<Result>, limitMs: number): Promise<Result> {
  if (limitMs === Infinity) return Promise.resolve(answer);
  return new Promise((resolve, reject) => {
    const giveUp = (): void => {
      const problem = `The database did not answer the outbox within ${limitMs / 1000} s, so that connection was dropped.`;
      reject(new TidingsError(TIMED_OUT, `${problem} Look for a failover, a network fault or a lock on the jobs.`));
    };
    // After the event loop was blocked, an answer that has arrived meanwhile is read first.
    const timer = setTimeout(() => setImmediate(giveUp), limitMs);
    Promise.resolve(answer).then(
      (value) => {
        clearTimeout(timer);
        resolve(value);
      },
      (error) => {
        clearTimeout(timer);
        reject(error);
      },
    );
  });
}

export function isTimeLimit(error: unknown): boolean {
  return (error as TidingsError | undefined)?.code === TIMED_OUT;
}
