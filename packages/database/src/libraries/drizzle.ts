import type { Dispatcher } from '@tidings/dispatcher';
import { isThenable } from '@tidings/dispatcher/integration';
import { BINDING, Binding } from '../bind/binding.js';
import { needsBinding } from '../bind/check-arguments.js';
import { overlay, toStandIn } from '../bind/overlay.js';
import { refuseWrites } from '../bind/refuse-writes.js';
import { originalTransaction, replaceTransaction } from '../bind/replace.js';
import type { Attempt } from '../follow/attempt.js';
import { followSynchronously } from '../follow/synchronous.js';
import { type DrizzleExecutor, queryDrizzle } from '../sql/drizzle.js';

type Work = (transaction: Drizzle) => unknown;

interface Drizzle extends DrizzleExecutor {
  transaction(work: Work, config?: unknown): PromiseLike<unknown>;
  /** On SQLite, in place of `execute`. */
  run?(text: string): unknown;
  /** From `withReplicas`. */
  readonly $primary?: Drizzle;
}

const BUILDERS = ['insert', 'update', 'delete', 'with'];
/** Drizzle sends its own ROLLBACK through these. */
const RAW = ['execute', 'run'];

/**
 * Returns the same Drizzle database, with each of its transactions a unit of work.
 *
 * The original is not changed. `tx.transaction` is a savepoint. `batch` works as ever, and has no callback in which to
 * dispatch.
 *
 * With a synchronous driver such as better-sqlite3, `transaction` stays synchronous and refuses an async callback. Use
 * `dispatchSync` in it. Its deferred listeners start after the commit, and only `drain` waits for them.
 *
 * @example
 * export const db = bindDrizzle(events, drizzle(pool));
 */
export function bindDrizzle<Db extends { transaction: unknown; selectDistinct: unknown }>(
  events: Dispatcher,
  db: Db,
): Db {
  if (!needsBinding('bindDrizzle', events, db, ['transaction', 'selectDistinct'], 'what drizzle() returns')) return db;
  const drizzle = db as unknown as Drizzle;
  // An asynchronous driver gives a lazy query, which is never run.
  const isSynchronous = drizzle.run !== undefined && !isThenable(drizzle.run('select 1'));
  const binding = Binding.of(events, drizzle, {
    query: drizzle.run ? undefined : queryDrizzle,
    transaction: isSynchronous ? refuseTest : (on, work) => on.transaction(work),
  });
  const transaction = isSynchronous ? synchronousTransaction(binding) : asynchronousTransaction(binding);
  const bind = (target: Drizzle): Drizzle =>
    overlay(
      // A copy, since `withReplicas` makes `$primary` a member that no proxy may replace.
      copyOf(target),
      { [BINDING]: binding, transaction, ...(target.$primary && { $primary: bind(target.$primary) }) },
      { redirect: toStandIn(binding) },
    );
  return bind(drizzle) as unknown as Db;
}

function asynchronousTransaction(binding: Binding<Drizzle>): Drizzle['transaction'] {
  const run = (attempt: Attempt, tx: Drizzle, work: Work): Promise<unknown> => {
    replaceTransaction(
      tx,
      (savepoint) => (inner, config) =>
        binding.savepoint(attempt, (open) => savepoint((part) => run(open(part), part, inner), config)),
    );
    attempt.onUndo = (stage) => refuseWrites(tx, stage === 'failed' ? BUILDERS : RAW);
    return attempt.run(() => work(tx));
  };
  return (work, config) =>
    binding.transaction((on, open) => originalTransaction(on)((tx) => run(open(tx), tx, work), config));
}

function synchronousTransaction(binding: Binding<Drizzle>): Drizzle['transaction'] {
  const followed = (begin: Drizzle['transaction']): Drizzle['transaction'] => {
    return (work, config) => {
      // There is one connection, so a transaction inside another can only be a savepoint.
      const plan = { source: binding.source, owner: binding, parent: binding.attempt() };
      return followSynchronously<Drizzle, PromiseLike<unknown>>(
        plan,
        (callback) => begin(callback, config),
        (tx) => {
          replaceTransaction(tx, followed);
          return work(tx) as PromiseLike<unknown>;
        },
      );
    };
  };
  return followed(binding.db.transaction.bind(binding.db));
}

function refuseTest(): never {
  throw new TypeError(
    'testTransaction cannot hold a transaction of a synchronous driver open. Give each test a database in memory.',
  );
}

function copyOf(db: Drizzle): Drizzle {
  const members = Object.getOwnPropertyDescriptors(db);
  for (const member of Object.values(members)) member.configurable = true;
  return Object.create(Object.getPrototypeOf(db), members);
}
