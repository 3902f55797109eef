// A library makes its transaction object for one transaction, so that is ours to change, unlike the database object.

interface Begins {
  transaction(...parameters: never[]): unknown;
}

/** A member, as a WeakMap would keep each transaction alive until the next full garbage collection. */
export const ORIGINAL: unique symbol = Symbol('tidings.original');

/** The library's own `transaction` method of this object, whether or not it has been replaced. */
export function originalTransaction<Target extends Begins>(target: Target): Target['transaction'] {
  return (target as { [ORIGINAL]?: Target['transaction'] })[ORIGINAL] ?? target.transaction.bind(target);
}

/** @param replace Gets the method that was there. */
export function replaceTransaction<Target extends Begins>(
  target: Target,
  replace: (original: Target['transaction']) => Target['transaction'],
): void {
  const original = target.transaction.bind(target) as Target['transaction'];
  Object.defineProperty(target, ORIGINAL, { value: original, configurable: true });
  Object.defineProperty(target, 'transaction', { value: replace(original), configurable: true, writable: true });
}
