/** Not a promise: like a query builder, it starts its work at each call of `then`. */
export function thenable<Value>(work: () => Value | Promise<Value>): PromiseLike<Value> {
  // biome-ignore lint/suspicious/noThenProperty: a thenable is the point
  return { then: (resolve, reject) => Promise.resolve().then(work).then(resolve, reject) };
}
