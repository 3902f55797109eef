/** Undoes a subscription, when called or at the end of a `using` block. A second call does nothing. */
export type Unsubscribe = (() => void) & Disposable;

// The fallback is the symbol that compilers look for when they lower `using`.
const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

export function disposable(undo: () => void): Unsubscribe {
  (undo as Unsubscribe)[dispose as typeof Symbol.dispose] = undo;
  return undo as Unsubscribe;
}
