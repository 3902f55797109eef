/** Whether `await` would wait for this value. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    (typeof value === 'object' || typeof value === 'function') &&
    typeof (value as PromiseLike<unknown> | null)?.then === 'function'
  );
}

/** Sends the rejection of something that nobody will await to `handle`. Any other value is left alone. */
export function catchRejection(value: unknown, handle: (error: unknown) => void): void {
  // Through `await`, which makes a rejection of a `then` that throws.
  if (isThenable(value)) (async () => void (await value))().catch(handle);
}

/** Call it once and at once: a query builder starts its work, in the ambient context, at each call of `then`. */
export function promiseOf(result: unknown): Promise<unknown> | undefined {
  if (!isThenable(result)) return undefined;
  return result.constructor === Promise ? (result as Promise<unknown>) : Promise.resolve(result);
}
