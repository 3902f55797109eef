// Fake timers replace the globals and the exports of node:timers, and leave this alone.
const scheduler = globalThis.process?.getBuiltinModule?.('node:timers/promises')?.scheduler;
const { setImmediate: setImmediateAtLoad, setTimeout: setTimeoutAtLoad } = globalThis;
const realSetImmediate = globalThis.process?.getBuiltinModule?.('node:timers')?.setImmediate ?? setImmediateAtLoad;

async function realTurn(): Promise<void> {
  // On a fresh stack: an overflow inside Node's timers leaves them broken.
  await undefined;
  await (scheduler?.yield
    ? scheduler.yield()
    : new Promise((resolve) => (realSetImmediate ?? setTimeoutAtLoad)(resolve)));
}

/** Resolves on a later turn of the event loop. `drain` waits for it, so it does under a test's fake timers too. */
export function nextTurn(): Promise<void> {
  const { setImmediate } = globalThis;
  if (!setImmediate || setImmediate === realSetImmediate) return realTurn();
  // A test that advances its fake timers gets its turn then.
  return new Promise((resolve) => {
    void realTurn().then(resolve);
    setImmediate(() => resolve());
  });
}

export function sleep(milliseconds: number): Promise<void> {
  return scheduler?.wait(milliseconds) ?? new Promise((resolve) => setTimeoutAtLoad(resolve, milliseconds));
}
