/** Settles like `promise`, or rejects with the signal's reason. Either way it leaves no listener on the signal. */
export function abortable<Value>(promise: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  return new Promise((resolve, reject) => {
    promise.then(resolve, reject).then(() => signal?.removeEventListener('abort', abort));
    // Queued, so that a promise that has settled already keeps its outcome.
    const abort = (): void => queueMicrotask(() => reject(signal?.reason));
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort, { once: true });
  });
}
