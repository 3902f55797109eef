import type { Dispatcher } from '@tidings/dispatcher';

/** Makes `drain` wait for a promise that never rejects. It waits for units of work, and this one books nothing. */
export function holdDrain(events: Dispatcher, until: Promise<unknown>): void {
  void events.unitOfWork(() => until, { independent: true });
}
