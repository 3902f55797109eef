const handlersOf = new WeakMap<AbortSignal, Set<() => void>>();

// One listener per signal: Node 20 warns of a leak at the eleventh, and a shutdown signal is shared by many.
function notify(this: AbortSignal): void {
  for (const handler of handlersOf.get(this) ?? []) handler();
}

/** Calls `handler` on abort, which may be at once. The result takes it off again. */
export function onAbort(signal: AbortSignal | undefined, handler: () => void): (() => void) | undefined {
  if (signal?.aborted) handler();
  if (!signal || signal.aborted) return undefined;
  const handlers = handlersOf.get(signal) ?? new Set();
  handlersOf.set(signal, handlers.add(handler));
  signal.addEventListener('abort', notify);
  return () => {
    if (handlers.delete(handler) && handlers.size === 0) signal.removeEventListener('abort', notify);
  };
}

/** Settles like `promise`, or rejects with the signal's reason. Either way it leaves no listener on the signal. */
export function abortable<Value>(promise: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  let detach: (() => void) | undefined;
  return new Promise<Value>((resolve, reject) => {
    promise.then(resolve, reject);
    // Queued, so that a promise that has settled already keeps its outcome.
    detach = onAbort(signal, () => void Promise.resolve().then(() => reject(signal?.reason)));
  }).finally(detach);
}
