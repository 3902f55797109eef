export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    (typeof value === 'object' || typeof value === 'function') &&
    typeof (value as PromiseLike<unknown> | null)?.then === 'function'
  );
}

/** Sends the rejection of something that nobody will await to `handle`. Any other value is left alone. */
export function catchRejection(value: unknown, handle: (error: unknown) => void): void {
  if (isThenable(value)) Promise.resolve(value).catch(handle);
}
