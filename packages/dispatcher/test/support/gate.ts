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

/** Resolves once the background deliveries that are due have started too. */
export async function quiet() {
  await nextTurn();
  await nextTurn();
}

/** Whether a promise is still waiting when nothing more can happen without the test. */
export function isPending(promise: Promise<unknown>) {
  const no = () => false;
  return Promise.race([promise.then(no, no), quiet().then(() => true)]);
}
