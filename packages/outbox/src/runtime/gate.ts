import { TidingsError } from '@tidings/dispatcher';
import { Ambient } from '@tidings/dispatcher/integration';

/** Names its gate until the work that it was issued for has ended. */
const passes = new Ambient<{ gate: Gate | undefined }>('The outbox');

/** Knows what is using the outbox, so that closing can let it finish and turn newcomers away. */
export class Gate {
  #shut = false;
  #inside = 0;
  #emptied: (() => void) | undefined;

  get callerIsInside(): boolean {
    return passes.get()?.gate === this;
  }

  async admit<Result>(work: () => Promise<Result>): Promise<Result> {
    const leave = this.enter();
    const pass: { gate: Gate | undefined } = { gate: this };
    try {
      return await passes.run(pass, work);
    } finally {
      pass.gate = undefined;
      leave();
    }
  }

  /** For work that is no call of the outbox's. Closing waits until the result has been called. */
  enter(): () => void {
    if (this.#shut && !this.callerIsInside) {
      throw new TidingsError('TIDINGS_OUTBOX_CLOSED', 'The outbox is closed. Finish using it before you call close.');
    }
    this.#inside++;
    return () => {
      if (--this.#inside === 0) this.#emptied?.();
    };
  }

  async shut(): Promise<void> {
    this.#shut = true;
    if (this.#inside === 0) return;
    await new Promise<void>((resolve) => {
      this.#emptied = resolve;
    });
  }
}
