// Taken at load, so that a test's fake timers cannot make a moment old.
const wallClock = Date.now;
const steadyClock = performance.now.bind(performance);

/** Now, by two clocks: the steady one stands still while a machine is suspended, and the other can be set back. */
export class Moment {
  readonly #steady = steadyClock();
  readonly #wall = wallClock();

  get msAgo(): number {
    return Math.max(steadyClock() - this.#steady, wallClock() - this.#wall);
  }
}
