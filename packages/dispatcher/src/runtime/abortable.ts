/** Settles like `promise`, or rejects with the signal's reason. Either way it leaves no listener on the signal. */
export function abortable<Value>(promise: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort, { once: true });
    promise.finally(() => signal?.removeEventListener('abort', abort)).then(resolve, reject);
  });
}
