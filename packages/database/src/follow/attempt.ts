import type { Dispatcher, OpenUnit, TransactionInfo, UnitInfo } from '@tidings/dispatcher';
import { captureFrame } from '@tidings/dispatcher/integration';
import { commitRolledBack, commitUnknown, ENDED_EARLY, transactionEnded } from '../errors.js';
import { hasCode } from '../outcome/driver-errors.js';
import type { TransactionId } from '../outcome/postgres.js';
import type { Answer } from '../sql/query.js';
import type { Source, SourceSql } from './source.js';
import { Turns } from './turns.js';

type Party = Parameters<TransactionInfo['enlist']>[0];

/** What kind of transaction an attempt is for. */
export interface Plan {
  readonly source: Source;
  /** The bound object that began it. `transactional` has none. */
  readonly owner?: object | undefined;
  /** If this is a savepoint, the attempt that it is in. */
  readonly parent?: Attempt | undefined;
}

const IN_FAILED_TRANSACTION = '25P02';

const byUnit = new WeakMap<UnitInfo, Attempt>();

/** The innermost attempt that the calling code is in. A deferred listener is in none. */
export function currentAttempt(events: Dispatcher): Attempt | undefined {
  let { unit } = events.surroundings();
  while (unit && !byUnit.has(unit)) unit = unit.parent;
  return unit && byUnit.get(unit);
}

/** One call of a transaction's callback, with a unit of work that stays open until the database has decided. */
export class Attempt {
  /** From `'committing'` on it is up to the library and the database. */
  state: 'working' | 'preparing' | 'committing' | 'failed' | 'endedEarly' | 'ended' = 'working';
  /** What the callback gave. */
  value: unknown;
  id: TransactionId | undefined;
  /** For its savepoints. */
  readonly turns = new Turns();
  readonly #unit: OpenUnit;
  /** Enters the unit, with the request and the child container that were around the transaction. */
  readonly #restore: <Result>(work: () => Result) => Result;
  readonly #parties: Party[] = [];

  /** @param outer The attempt that its caller was in, on whichever database. It is let go of at the end. */
  constructor(
    readonly plan: Plan,
    public transaction: unknown,
    public outer: Attempt | undefined,
  ) {
    const { events, sql } = plan.source;
    this.#unit = events.beginUnit({ transaction: sql && !plan.parent ? this.#describe(sql) : undefined });
    this.#restore = this.#unit.run(captureFrame);
    byUnit.set(this.#unit.info, this);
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

  enter<Result>(work: () => Result): Result {
    return this.#restore(work);
  }

  /** The whole of a callback, for a library that commits when that resolves and rolls back when it rejects. */
  async run<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    try {
      // Awaited inside the unit, since a lazy query starts only then.
      const value = await this.enter(async () => work());
      await this.prepareCommit(value);
      return value;
    } catch (error) {
      this.fail();
      throw error;
    }
  }

  /** Makes sure that a COMMIT would commit, and has the outbox write its jobs. Rejects if the library must roll back. */
  async prepareCommit(value: unknown): Promise<void> {
    const sql = this.isSavepoint ? undefined : this.plan.source.sql;
    this.value = value;
    this.#advance('working', 'preparing');
    if (sql) await this.#check(sql);
    for (const party of this.#parties) await party.beforeCommit();
    // The jobs may have been its first write.
    if (sql && this.#parties.length > 0 && !this.id) await this.#check(sql);
    this.#advance('preparing', 'committing');
  }

  /** The library is about to roll back. */
  fail(): void {
    if (this.state === 'working' || this.state === 'preparing') this.state = 'failed';
  }

  end(outcome: Parameters<OpenUnit['end']>[0]): Promise<void> {
    this.state = 'ended';
    this.outer = this.value = undefined;
    const ended = this.#unit.end(outcome);
    for (const party of this.#parties.splice(0)) party.afterEnd();
    return ended;
  }

  #advance(from: Attempt['state'], to: Attempt['state']): void {
    if (this.state !== from) throw transactionEnded();
    this.state = to;
  }

  async #check(sql: SourceSql): Promise<void> {
    const standing = await sql.engine
      .check((text) => this.#query(sql, text))
      .catch((error) => Promise.reject(hasCode(error, IN_FAILED_TRANSACTION) ? commitRolledBack(error) : error));
    if (standing.open) {
      this.id = standing.id;
      return;
    }
    this.#advance('preparing', 'endedEarly');
    throw commitUnknown(ENDED_EARLY);
  }

  #query(sql: SourceSql, text: string, values?: unknown[]): Promise<Answer> {
    return this.isOpen ? sql.inside(this.transaction as never, text, values) : Promise.reject(transactionEnded());
  }

  #describe(sql: SourceSql): TransactionInfo {
    return {
      database: sql.engine,
      query: (text, values) => this.#query(sql, text, values),
      enlist: (party) => {
        if (this.state === 'working') this.#parties.push(party);
        return this.state === 'working';
      },
    };
  }
}
