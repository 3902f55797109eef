/** Undoes a subscription, when called or at the end of a `using` block. A second call does nothing. */
export type Unsubscribe = (() => void) & Disposable;

// The fallback is the symbol that compilers look for when they lower `using`.
const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/**
 * Makes `target` call `undo` at the end of a `using` block, and returns it. It works also where the runtime lacks
 * `Symbol.dispose`.
 */
export function disposable<Target extends object>(target: Target, undo: () => void): Target & Disposable {
  (target as Disposable)[dispose as typeof Symbol.dispose] = undo;
  return target as Target & Disposable;
}
