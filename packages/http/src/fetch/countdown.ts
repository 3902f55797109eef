import type { Dispatcher } from '@tidings/dispatcher';

/** Runs `work` after a delay, and has `drain` wait for that. Returns a function that calls it off. */
export function countdown(events: Dispatcher, milliseconds: number, work: () => void): () => void {
  let release: () => void;
  const over = new Promise<void>((resolve) => {
    release = resolve;
  });
  void events.holdDrain(over);
  const timer = setTimeout(() => {
    work();
    release();
  }, milliseconds);
  return () => {
    clearTimeout(timer);
    release();
  };
}
