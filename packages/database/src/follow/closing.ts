import { transactionEnded } from '../errors.js';
import type { Answer } from '../sql/query.js';
import { Attempt } from './attempt.js';

/**
 * What a library does once the callback has succeeded: a last flush, the hooks around its COMMIT. Events that it
 * dispatches share the transaction's outcome. Nothing announces the COMMIT, so their jobs cannot wait for it.
 */
export class Closing extends Attempt {
  override readonly database: object | undefined;
  override readonly isClosing = true;
  readonly #attempt: Attempt;

  static after(attempt: Attempt): Closing {
    return attempt.enter(() => new Closing(attempt));
  }

  private constructor(attempt: Attempt) {
    super({ source: attempt.plan.source, parent: attempt });
    this.#attempt = attempt;
    this.database = attempt.database;
    this.outer = attempt.outer;
    this.start(attempt.transaction);
  }

  override get isOpen(): boolean {
    return this.state === 'working';
  }

  /** Asks the database first, since a hook may as well run after the COMMIT. */
  override async query(text: string, values?: unknown[]): Promise<Answer> {
    const standing = await this.plan.source.sql?.engine.check((check) => super.query(check)).catch(() => undefined);
    if (!standing?.open || standing.id?.xid !== this.#attempt.root.id?.xid) throw transactionEnded();
    return super.query(text, values);
  }
}
