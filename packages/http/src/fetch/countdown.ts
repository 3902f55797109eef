import type { Dispatcher } from '@tidings/dispatcher';

// Taken at load, since `drain` would wait for ever on a test's fake timer that nobody advances.
const { setTimeout: setRealTimeout, clearTimeout: clearRealTimeout } =
  globalThis.process?.getBuiltinModule?.('node:timers') ?? globalThis;

/** Runs `work` after a delay, and has `drain` wait for that. Returns a function that calls it off. */
export function countdown(events: Dispatcher, milliseconds: number, work: () => void): () => void {
  let release: () => void;
  const over = new Promise<void>((resolve) => {
    release = resolve;
  });
  void events.holdDrain(over);
  const callOff = (): void => {
    clearRealTimeout(timer);
    clearTimeout(fakeTimer);
    release();
  };
  const fire = (): void => {
    work();
    callOff();
  };
  const timer = setRealTimeout(fire, milliseconds);
  // A test that does advance its fake timers gets there sooner.
  const fakeTimer = setTimeout === setRealTimeout ? undefined : setTimeout(fire, milliseconds);
  return callOff;
}
