import type { Dispatcher } from '@tidings/dispatcher';

/** Runs `work` after a delay, and has `drain` wait for that. Returns a function that calls it off. */
export function countdown(events: Dispatcher, milliseconds: number, work: () => void): () => void {
  let release: () => void;
  const over = new Promise<void>((resolve) => {
    release = resolve;
  });
  // Nothing is booked in this unit. It is here because `drain` waits for units, and not for open scopes.
  void events.unitOfWork(() => over, { independent: true });
  const timer = setTimeout(() => {
    work();
    release();
  }, milliseconds);
  return () => {
    clearTimeout(timer);
    release();
  };
}
