/** Savepoints are a stack: side by side, rolling back one would undo the other's writes. So they take turns. */
export class Turns {
  #last: Promise<unknown> | undefined;

  get isBusy(): boolean {
    return this.#last !== undefined;
  }

  /** Resolves when no work is waiting or running. */
  async idle(): Promise<void> {
    while (this.#last) await this.#last.catch(() => {});
  }

  /** Starts at once if no other work is waiting or running. */
  async take<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.#last ? this.#last.then(work, work) : work();
    this.#last = turn;
    try {
      return await turn;
    } finally {
      if (this.#last === turn) this.#last = undefined;
    }
  }
}
