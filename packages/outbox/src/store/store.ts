import { setTimeout as sleep } from 'node:timers/promises';
import type { BoundTransaction } from '@tidings/database/sql';
import {
  type DeliveryInfo,
  type Dispatcher,
  type DurableStore,
  type JobTerms,
  quote,
  TidingsError,
  type UnitInfo,
} from '@tidings/dispatcher';
import { incurable } from '@tidings/dispatcher/integration';
import { encodeJobAsJson } from '../format/index.js';
import type { Settings } from '../options.js';
import { insertJobs, type NewJob, storeJobs } from '../queue/insert.js';
import { baseName, queueFor } from '../queue/queue-name.js';
import type { Queues } from '../queue/queues.js';
import { detached } from '../runtime/detached.js';
import type { OpenCalls } from '../runtime/open-calls.js';
import type { Transactions } from './transactions.js';

interface BookedJob extends NewJob {
  readonly event: string;
  readonly listener: string;
  readonly inTransaction: boolean;
}

const RECHECK_MS = 10;
const STORED_LATE = 'was stored only after the commit, where a crash would have lost it';

/** Takes durable deliveries from the dispatcher to the transaction that they belong in. */
export class Store implements DurableStore<BookedJob> {
  readonly #events: Dispatcher;
  readonly #transactions: Transactions;
  readonly #queues: Queues;
  readonly #calls: OpenCalls;
  readonly #settings: Settings;
  /** By listener, since each takes a hash. */
  readonly #baseNames = new Map<string, string>();

  constructor(events: Dispatcher, transactions: Transactions, queues: Queues, calls: OpenCalls, settings: Settings) {
    this.#events = events;
    this.#transactions = transactions;
    this.#queues = queues;
    this.#calls = calls;
    this.#settings = settings;
  }

  book(
    { dispatch, listener: { name: listener, retry } }: DeliveryInfo,
    trail: readonly string[],
    terms: JobTerms,
  ): BookedJob {
    const { event, id, payload, unit, headers } = dispatch;
    const hasTransaction = this.#transactions.scopeOf(unit) ?? this.#transactions.bound.unjoined(unit);
    if (unit && !hasTransaction && !closingOf(unit) && this.#events.surroundings().unit) {
      throw incurable(
        new TidingsError(
          'TIDINGS_NO_TRANSACTION',
          `${who({ event, listener })} is durable, but its unit of work has no transaction to store it in. Dispatch inside a transaction on a bound PostgreSQL database, outbox.transaction or outbox.join.`,
        ),
      );
    }
    const saved = this.#settings.capture?.();
    const { key, version: eventVersion, isInstance, delaySeconds, sequence } = terms;
    const job = {
      event,
      id,
      listener,
      payload,
      trail,
      saved,
      metadata: dispatch,
      eventVersion,
      isInstance,
      key,
      headers,
    };
    return {
      event,
      listener,
      queue: queueFor(this.#baseNameOf(listener), terms),
      data: encodeJobAsJson(job, this.#settings),
      key,
      delaySeconds,
      sequence,
      retry: retry ? ({ ...this.#settings.retry, ...retry } as NewJob['retry']) : this.#settings.retry,
      inTransaction: unit !== undefined,
    };
  }

  async keep(jobs: BookedJob[]): Promise<void> {
    if (!jobs[0]?.inTransaction) return this.#calls.run(() => storeJobs(this.#queues, jobs));
    const { unit } = this.#events.surroundings();
    const joining = this.#transactions.bound.join(unit);
    if (joining) await joining.catch(unlessEnded);
    const closing = closingOf(unit);
    if (closing) return this.#keepFromHook(jobs, closing);
    if (this.#transactions.bound.isOnAnotherDatabase(unit)) {
      throw incurable(
        new TidingsError(
          'TIDINGS_NO_TRANSACTION',
          `${who(jobs[0])} is durable, but its transaction is not on the outbox's database, so the two cannot commit together. Open the outbox on that PostgreSQL database (if it is embedded, give your ORM outbox.pglite()), or dispatch from an afterCommit listener.`,
        ),
      );
    }
    if (this.#hold(jobs)) return;
    const late = this.#calls.run(async () => {
      if (await this.#keepLate(jobs)) this.#tell(jobs, 'TIDINGS_LATE_DISPATCH', STORED_LATE);
    });
    return this.#events.surroundings().unit ? this.#leaveRunning(late, jobs) : late;
  }

  /** For a dispatch from a library's closing flush or commit hook, which may come before or after the COMMIT. */
  async #keepFromHook(jobs: BookedJob[], closing: BoundTransaction): Promise<void> {
    if (this.#hold(jobs)) return;
    const isOurs = this.#transactions.scopeOf(this.#events.surroundings().unit)?.connection === closing;
    if (isOurs && (await insertJobs(this.#queues, jobs, closing).catch(unlessEnded))) return;
    this.#leaveRunning(
      closing.enter(() => this.#calls.run(() => this.#keepLate(jobs))),
      jobs,
    );
  }

  /** The dispatch does not wait, as the unit whose end decides the matter may be waiting for the dispatch. */
  #leaveRunning(storing: Promise<unknown>, jobs: BookedJob[]): void {
    this.#events.holdDrain(storing).catch((error) => {
      for (const job of jobs) this.#events.report(error, job);
    });
  }

  #baseNameOf(listener: string): string {
    if (!this.#baseNames.has(listener)) this.#baseNames.set(listener, baseName(listener));
    return this.#baseNames.get(listener) as string;
  }

  #hold(jobs: BookedJob[]): boolean {
    const { unit } = this.#events.surroundings();
    const scope = this.#transactions.scopeOf(unit);
    if (!unit || unit.rolledBack || !scope?.open || scope.connection.isClosing) return false;
    scope.hold(jobs, unit);
    return true;
  }

  /**
   * For a dispatch that outlived its transaction's callback. Its jobs still share the transaction's fate. Resolves with
   * whether they were stored on their own, after the commit.
   */
  async #keepLate(jobs: BookedJob[]): Promise<boolean> {
    // A unit tells nobody of its end, and an ORM's commit is out of sight.
    for (let unit = this.#events.surroundings().unit; unit; unit = this.#events.surroundings().unit) {
      if (unit.rolledBack) this.#tell(jobs, 'TIDINGS_UNIT_ROLLED_BACK', 'was dropped');
      if (unit.rolledBack || this.#hold(jobs)) return false;
      await sleep(RECHECK_MS);
    }
    await storeJobs(this.#queues, jobs);
    return true;
  }

  #tell(jobs: BookedJob[], code: string, fate: string): void {
    for (const job of jobs) {
      const message = `${who(job)} ${fate}: its dispatch outlived its transaction. Await the dispatch inside the transaction.`;
      // Outside the unit, or what `onError` dispatches would be dropped and reported in turn.
      detached(() => this.#events.report(new TidingsError(code, message), job));
    }
  }
}

function closingOf(unit: UnitInfo | undefined): BoundTransaction | undefined {
  const transaction = unit?.transaction as BoundTransaction | undefined;
  return transaction?.isClosing ? transaction : undefined;
}

/** A dispatch that has outlived its transaction is dealt with as a late one. */
function unlessEnded(error: unknown): void {
  if ((error as TidingsError | undefined)?.code !== 'TIDINGS_TRANSACTION_ENDED') throw error;
}

function who({ event, listener }: { event: string; listener: string }): string {
  return `Listener ${quote(listener)} of ${quote(event)}`;
}
