/** A promise that the test settles. */
export function gate<Value = void>() {
  let open!: (value: Value) => void;
  let fail!: (error: unknown) => void;
  const passed = new Promise<Value>((resolve, reject) => {
    open = resolve;
    fail = reject;
  });
  return { passed, open, fail };
}

/** Resolves once every promise chain that can go on has done so. */
export function nextTurn() {
  return new Promise<void>((resolve) => setImmediate(resolve));
}
