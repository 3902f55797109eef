import { TidingsError } from '@tidings/dispatcher';
import { Ambient } from '@tidings/dispatcher/integration';

/** Names its `OpenCalls` until the call that it stands for has ended. */
const currentCall = new Ambient<{ owner: OpenCalls | undefined }>('The outbox');

/** Counts the calls that are using the outbox, so that closing can let them finish and refuse new ones. */
export class OpenCalls {
  #closed = false;
  #count = 0;
  #onNone: (() => void) | undefined;

  get callerIsInside(): boolean {
    return currentCall.get()?.owner === this;
  }

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    const end = this.begin();
    const call: { owner: OpenCalls | undefined } = { owner: this };
    try {
      return await currentCall.run(call, work);
    } finally {
      call.owner = undefined;
      end();
    }
  }

  /** For work that is no call of the outbox's. Closing waits until the result has been called. */
  begin(): () => void {
    if (this.#closed && !this.callerIsInside) {
      throw new TidingsError('TIDINGS_OUTBOX_CLOSED', 'The outbox is closed. Finish using it before you call close.');
    }
    this.#count++;
    return () => {
      if (--this.#count === 0) this.#onNone?.();
    };
  }

  async close(): Promise<void> {
    this.#closed = true;
    if (this.#count === 0) return;
    await new Promise<void>((resolve) => {
      this.#onNone = resolve;
    });
  }
}
