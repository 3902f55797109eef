import type { Dispatcher, OpenUnit, TransactionInfo } from '@tidings/dispatcher';
import { abortable, attemptSignal } from '@tidings/dispatcher/integration';
import { commitRolledBack, commitUnknown, ENDED_EARLY, queriedBesideSavepoint, transactionEnded } from '../errors.js';
import { hasCode } from '../outcome/driver-errors.js';
import type { Standing, TransactionId } from '../outcome/postgres.js';
import type { Party } from '../sql/party.js';
import type { Answer } from '../sql/query.js';
import type { Source, SourceSql } from './source.js';
import { Turns } from './turns.js';

export type Outcome = Parameters<OpenUnit['end']>[0];

/** What kind of transaction an attempt is for. */
export interface Plan {
  readonly source: Source;
  /** The bound object that began it. `transactional` has none. */
  readonly owner?: object | undefined;
  /** If this is a savepoint, the attempt that it is in. */
  readonly parent?: Attempt | undefined;
  /** The attempt that its caller is in, if it is made in another context than the caller's. */
  readonly outer?: Attempt | undefined;
}

const IN_FAILED_TRANSACTION = '25P02';

/** The innermost attempt that the calling code is in. A deferred listener is in none. */
export function currentAttempt(events: Dispatcher): Attempt | undefined {
  for (let { unit } = events.surroundings(); unit; unit = unit.parent) {
    if (unit.transaction instanceof Attempt) return unit.transaction;
  }
  return undefined;
}

/** In `outbox.transaction`, a write on the database would look like a part of that transaction, and be none. */
export function refuseForeignTransaction(events: Dispatcher): void {
  for (let { unit } = events.surroundings(); unit; unit = unit.parent) {
    if (!unit.transaction || unit.transaction instanceof Attempt) continue;
    throw new TypeError(
      'This database has no part in the outbox.transaction around the call, so neither currentTransaction nor an ambient query can join it. Use outbox.query, or begin the transaction on the database. For a listener, that is exactlyOnce: (work) => db.transaction(work).',
    );
  }
}

/** One call of a transaction's callback, with a unit of work that stays open until the database has decided. */
export class Attempt implements TransactionInfo {
  readonly database: object | undefined;
  readonly isClosing: boolean = false;
  /** From `'committing'` on it is up to the library and the database. Only some libraries tell of `'committed'`. */
  state: 'new' | 'working' | 'preparing' | 'committing' | 'committed' | 'failed' | 'endedEarly' | 'ended' = 'new';
  /** What the callback was given, and what it gave. */
  transaction: unknown;
  value: unknown;
  id: TransactionId | undefined;
  /** The attempt that its caller was in, on whichever database. */
  outer: Attempt | undefined;
  /** If its commit has only released a savepoint of somebody else's transaction, how that one ends. */
  hostOutcome: Promise<Outcome> | undefined;
  /** Called when the callback has failed, and when the library has rolled back. */
  onUndo: ((stage: 'failed' | 'rolledBack') => void) | undefined;
  /** How many ambient queries it has been sent. */
  ambientQueries = 0;
  /** For its savepoints. */
  readonly turns = new Turns();
  readonly #unit: OpenUnit;
  readonly #parties: Party[] = [];
  #mayHaveLostWrites = false;
  /** Of the listener that began it. An attempt that has timed out must not commit beside the one that follows it. */
  readonly #timeout = attemptSignal();

  constructor(
    readonly plan: Plan,
    nested?: 'nested',
  ) {
    const { events, sql } = plan.source;
    this.database = plan.parent ? undefined : sql?.engine;
    this.outer = plan.outer ?? currentAttempt(events);
    // No unit around it can take a real COMMIT back, so none may drop its deliveries either.
    this.#unit = events.beginUnit({ independent: !plan.parent && !nested, transaction: this });
  }

  get owner(): object | undefined {
    return this.plan.owner;
  }

  get unit(): OpenUnit {
    return this.#unit;
  }

  get isSavepoint(): boolean {
    return this.plan.parent !== undefined;
  }

  /** The attempt of the real transaction that this one is, or is in. */
  get root(): Attempt {
    return this.plan.parent?.root ?? this;
  }

  get isOpen(): boolean {
    return (this.state === 'working' || this.state === 'preparing') && this.plan.parent?.isOpen !== false;
  }

  start(transaction: unknown): this {
    this.state = 'working';
    this.transaction = transaction;
    return this;
  }

  enter<Result>(work: () => Result): Result {
    return this.#unit.run(work);
  }

  query(text: string, values?: unknown[]): Promise<Answer> {
    const { sql } = this.plan.source;
    return sql && this.isOpen
      ? sql.inside(this.transaction as never, text, values)
      : Promise.reject(transactionEnded());
  }

  /**
   * Call it as a savepoint begins in this attempt. Its rollback also undoes what the levels around it have written
   * meanwhile. The result is to be called then, and keeps those levels from committing.
   */
  watchQueries(): () => void {
    const before = this.ambientQueries;
    const inParent = this.plan.parent?.watchQueries();
    return () => {
      if (this.ambientQueries !== before) this.#mayHaveLostWrites = true;
      inParent?.();
    };
  }

  enlist(party: Party): boolean {
    if (this.state === 'working') this.#parties.push(party);
    return this.state === 'working';
  }

  /**
   * The whole of a callback, for a library that commits when that resolves and rolls back when it rejects.
   *
   * @param finish For a caller that has more to run before the commit is prepared.
   */
  async run<Result>(
    work: () => Result | PromiseLike<Result>,
    finish = (value: Result): Promise<void> => this.prepareCommit(value),
  ): Promise<Result> {
    try {
      // Adopted inside the unit, since a lazy query starts only then.
      const value = await this.untilTimeout(this.enter(() => Promise.resolve(work())));
      await finish(value);
      return value;
    } catch (error) {
      this.fail();
      // After the rollback, a savepoint that is still at work would write outside any transaction.
      await this.turns.idle();
      this.onUndo?.('failed');
      throw error;
    }
  }

  /** Gives up on the callback when its listener times out, unless that could go on to write on a pooled connection. */
  untilTimeout<Result>(work: Promise<Result>): Promise<Result> {
    const canGiveUp = this.isSavepoint || this.plan.source.refusesEndedTransaction;
    return this.#timeout && canGiveUp ? abortable(work, this.#timeout) : work;
  }

  /** Makes sure that a COMMIT would commit, and has the outbox write its jobs. Rejects if the library must roll back. */
  async prepareCommit(value: unknown): Promise<void> {
    const sql = this.isSavepoint ? undefined : this.plan.source.sql;
    this.value = value;
    // With a savepoint still open, TypeORM would release that in place of the COMMIT.
    if (this.turns.isBusy) await this.turns.idle();
    this.#timeout?.throwIfAborted();
    if (this.#mayHaveLostWrites) throw queriedBesideSavepoint();
    this.#advance('working', 'preparing');
    for (const party of this.#parties) this.id ??= await party.writeInPlaceOfCheck?.();
    if (sql && !this.id) await this.#check(sql);
    if (!sql && this.plan.source.sql?.checksSavepoints) await this.query('SELECT 1');
    for (const party of this.#parties) this.id = (await party.beforeCommit()) ?? this.id;
    // What a party has written may have been the transaction's first write.
    if (sql && this.#parties.length > 0 && !this.id) await this.#check(sql);
    this.#advance('preparing', 'committing');
  }

  /** The library is about to roll back. */
  fail(): void {
    if (this.state === 'working' || this.state === 'preparing') this.state = 'failed';
  }

  /** The transaction is over although its callback was not, and nobody can tell how it ended. */
  endEarly(): never {
    this.#advance(this.state === 'working' ? 'working' : 'preparing', 'endedEarly');
    throw commitUnknown(ENDED_EARLY);
  }

  /** The library is trying again, so this attempt was not committed. */
  abandon(): void {
    this.state = 'failed';
  }

  end(outcome: Outcome): Promise<void> {
    this.state = 'ended';
    if (outcome === 'rolledBack') this.onUndo?.(outcome);
    this.outer = this.value = this.onUndo = undefined;
    const ended = this.#unit.end(outcome);
    for (const party of this.#parties.splice(0)) party.afterEnd();
    return ended;
  }

  #advance(from: Attempt['state'], to: Attempt['state']): void {
    if (this.state !== from) throw transactionEnded();
    this.state = to;
  }

  async #check(sql: SourceSql): Promise<void> {
    let standing: Standing;
    try {
      standing = await sql.engine.check((text) => this.query(text));
    } catch (error) {
      throw hasCode(error, IN_FAILED_TRANSACTION) ? commitRolledBack(error) : error;
    }
    if (!standing.open) this.endEarly();
    this.id = standing.id;
  }
}
