import { LinkedList } from '../runtime/linked-list.js';
import { nextTurn } from '../runtime/timers.js';

/** A batch or a queue lets the event loop turn after this many deliveries, for timers, readers and background work. */
export const DELIVERIES_PER_TURN = 100;

/** Lets `concurrency` deliveries of one listener run at once, and starts the others in the order of their arrival. */
export class ListenerQueue {
  private readonly waiting = new LinkedList<() => void>();
  private finished = 0;

  constructor(private freeSlots: number) {}

  async run(deliver: () => Promise<void>): Promise<void> {
    await this.takeSlot();
    try {
      await deliver();
    } finally {
      if (++this.finished % DELIVERIES_PER_TURN === 0) await nextTurn();
      const next = this.waiting.shift();
      if (next) next();
      else this.freeSlots++;
    }
  }

  private takeSlot(): Promise<void> | undefined {
    if (this.freeSlots === 0) return new Promise((resolve) => this.waiting.add(resolve));
    this.freeSlots--;
    return undefined;
  }
}
