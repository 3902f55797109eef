// Fake timers replace the globals and the exports of node:timers, and leave this alone.
const scheduler = globalThis.process?.getBuiltinModule?.('node:timers/promises')?.scheduler;
const { setImmediate: setImmediateAtLoad, setTimeout: setTimeoutAtLoad } = globalThis;

/** Resolves on a later turn of the event loop. `drain` waits for it, so it does under a test's fake timers too. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (scheduler?.yield) void scheduler.yield().then(resolve);
    else (setImmediateAtLoad ?? setTimeoutAtLoad)(() => resolve());
    // A test that advances its fake timers gets its turn then.
    if (globalThis.setImmediate !== setImmediateAtLoad) globalThis.setImmediate?.(() => resolve());
  });
}

export function sleep(milliseconds: number): Promise<void> {
  return scheduler?.wait(milliseconds) ?? new Promise((resolve) => setTimeoutAtLoad(resolve, milliseconds));
}
