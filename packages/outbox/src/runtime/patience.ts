import { setTimeout as sleep } from 'node:timers/promises';

/** Enough for a listener to obey its signal, or for a statement to be answered. */
const GRACE_MS = 500;

/** How long closing waits: for ever, until a signal aborts. From then on each step gets only a moment. */
export class Patience {
  #end!: (reason: unknown) => void;
  readonly #ended = new Promise<{ reason: unknown }>((resolve) => {
    this.#end = (reason) => resolve({ reason });
  });

  /** The result stops listening to the signal. */
  endOn(signal: AbortSignal): () => void {
    const end = (): void => this.#end(signal.reason);
    if (signal.aborted) end();
    signal.addEventListener('abort', end);
    return () => signal.removeEventListener('abort', end);
  }

  onEnd(handle: (reason: unknown) => void): void {
    void this.#ended.then(({ reason }) => handle(reason));
  }

  async waitFor(step: Promise<unknown> | undefined): Promise<void> {
    const done = new AbortController();
    const graceIsOver = this.#ended.then(() => sleep(GRACE_MS, undefined, { signal: done.signal })).catch(() => {});
    await Promise.race([step, graceIsOver]).finally(() => done.abort());
  }
}
