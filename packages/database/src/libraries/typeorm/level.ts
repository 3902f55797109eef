import type { Attempt } from '../../follow/attempt.js';
import type { Runner } from './types.js';

/** One followed transaction or savepoint on a connection, from before TypeORM begins it until TypeORM has ended it. */
export class Level {
  attempt: Attempt | undefined;
  /** Under `testTransaction`, a savepoint counts as a transaction. */
  isInTest = false;
  /** Whether its callback is over, so that the next commit or rollback on the connection is its own. */
  isEnding = false;
  /** Set while it is being begun or ended. A transaction that another request began now would get in between. */
  change: Promise<void> | undefined;
  #endChange: (() => void) | undefined;
  #hasLeft = false;

  constructor(
    private readonly runner: Runner,
    private readonly onLeave: () => void,
  ) {
    this.#beginChange();
  }

  /** The whole of the callback. The commit is prepared later, when the subscribers' hooks have run. */
  async run(attempt: Attempt, work: () => Promise<unknown>, { isInTest }: { isInTest: boolean }): Promise<unknown> {
    this.attempt = attempt;
    this.isInTest = isInTest;
    this.#endChange?.();
    // The driver for MongoDB begins nothing, and so announces no commit.
    if (!this.runner.isTransactionActive) return attempt.run(work);
    const watched = async (): Promise<unknown> => {
      try {
        return await work();
      } finally {
        this.#beginChange();
      }
    };
    try {
      return await attempt.run(watched, async (value) => {
        attempt.value = value;
        await attempt.turns.idle();
        if (!this.runner.isTransactionActive) attempt.endEarly();
      });
    } finally {
      this.isEnding = true;
    }
  }

  async prepareCommit(callHooks: () => Promise<void>): Promise<void> {
    const attempt = this.attempt as Attempt;
    this.isEnding = false;
    try {
      await attempt.run(callHooks, () => attempt.prepareCommit(attempt.value));
    } finally {
      this.isEnding = true;
    }
  }

  leave(): void {
    if (!this.#hasLeft) this.onLeave();
    this.#hasLeft = true;
    this.#endChange?.();
  }

  #beginChange(): void {
    this.change ??= new Promise((resolve) => {
      this.#endChange = (): void => {
        this.change = undefined;
        resolve();
      };
    });
  }
}
