import { transactionEnded } from '../../errors.js';
import type { Attempt, Outcome } from '../../follow/attempt.js';
import { Level } from './level.js';
import type { Runner } from './types.js';

/** A transaction that turned out to be a savepoint of somebody else's. It has been released, and shares that one's fate. */
interface Released {
  /** How many savepoints have been made since, and are still open. Their end is not its own. */
  levelsAbove: number;
  readonly attempt: Attempt;
  settle(outcome: Outcome): void;
}

/** A member, as a WeakMap would keep each runner alive until the next full garbage collection. */
const CONNECTION = Symbol('tidings.connection');

/**
 * Knows what is open on one query runner. It listens in on the runner's broadcaster, where TypeORM announces each start,
 * commit and rollback to the subscribers. A subscriber of our own could not run the others' hooks inside the unit.
 */
export class Connection {
  /** The followed transactions and savepoints, innermost last. */
  readonly #levels: Level[] = [];
  #released: Released[] = [];
  #refusesQueries = false;

  static of(runner: Runner & { [CONNECTION]?: Connection }): Connection {
    runner[CONNECTION] ??= new Connection(runner);
    return runner[CONNECTION];
  }

  private constructor(private readonly runner: Runner) {
    const { broadcaster } = runner;
    const broadcast = broadcaster.broadcast.bind(broadcaster);
    const release = runner.release.bind(runner);
    broadcaster.broadcast = (event, ...parameters) => this.#hear(event, () => broadcast(event, ...parameters));
    runner.release = () => {
      const released = release();
      if (runner.isReleased) this.#settle('unknown', this.#released);
      return released;
    };
  }

  get innermost(): Attempt | undefined {
    return this.#levels.at(-1)?.attempt;
  }

  /** While the innermost level is being begun or ended, a promise for the end of that. */
  get change(): Promise<void> | undefined {
    return this.#levels.at(-1)?.change;
  }

  /**
   * A `save` has several statements. If its transaction fails meanwhile, TypeORM would send the rest after the ROLLBACK.
   * Only the first call counts.
   */
  refuseQueriesWhen(isLate: () => boolean): void {
    if (this.#refusesQueries) return;
    this.#refusesQueries = true;
    const query = this.runner.query.bind(this.runner);
    // A savepoint has to be rolled back even then, or TypeORM would take the transaction's ROLLBACK for that one's.
    this.runner.query = (text, ...rest) =>
      isLate() && !text.startsWith('ROLLBACK') ? Promise.reject(transactionEnded()) : query(text, ...rest);
  }

  enter(): Level {
    const level: Level = new Level(this.runner, () => this.#levels.splice(this.#levels.indexOf(level), 1));
    this.#levels.push(level);
    return level;
  }

  #hear(event: string, callHooks: () => Promise<void>): Promise<void> {
    // While its callback runs, whatever is committed or rolled back is a savepoint that the application made by hand.
    const innermost = this.#levels.at(-1);
    const ending = innermost?.isEnding ? innermost : undefined;
    switch (event) {
      case 'AfterTransactionStart':
        for (const released of this.#released) released.levelsAbove++;
        break;
      case 'BeforeTransactionCommit':
        return ending ? ending.prepareCommit(callHooks) : callHooks().then(() => this.#noticeDoom());
      case 'AfterTransactionCommit':
        this.#committed(ending);
        break;
      case 'AfterTransactionRollback':
        this.#settle('rolledBack', this.#inInnermostLevel());
        for (const released of this.#released) released.levelsAbove--;
        ending?.leave();
        break;
    }
    return callHooks();
  }

  #committed(level: Level | undefined): void {
    const wasSavepoint = this.runner.isTransactionActive;
    if (!wasSavepoint) this.#settle('committed', this.#released);
    for (const released of this.#released) released.levelsAbove = Math.max(0, released.levelsAbove - 1);
    level?.leave();
    const attempt = level?.attempt;
    if (!attempt || attempt.isSavepoint) return;
    attempt.state = 'committed';
    if (!wasSavepoint || level.isInTest) return;
    attempt.hostOutcome = new Promise((settle) => this.#released.push({ levelsAbove: 0, attempt, settle }));
  }

  /** PostgreSQL answers the COMMIT of a doomed transaction with a rollback, which TypeORM takes for a success. */
  async #noticeDoom(): Promise<void> {
    const affected = this.#inInnermostLevel();
    if (!affected[0]?.attempt.plan.source.sql) return;
    await this.runner.query('SELECT 1', [], true).catch(() => this.#settle('rolledBack', affected));
  }

  #inInnermostLevel(): Released[] {
    return this.#released.filter(({ levelsAbove }) => levelsAbove === 0);
  }

  #settle(outcome: Outcome, affected: readonly Released[]): void {
    for (const { settle } of affected) settle(outcome);
    this.#released = this.#released.filter((released) => !affected.includes(released));
  }
}
