import type { Dispatcher } from '@tidings/dispatcher';
import { isThenable } from '@tidings/dispatcher/integration';
import { type BeginOn, Binding, type BindOptions } from '../bind/binding.js';
import { BINDING } from '../bind/binding-key.js';
import { type Expected, needsBinding } from '../bind/check-arguments.js';
import { overlay } from '../bind/overlay.js';
import { refuseWrites } from '../bind/refuse-writes.js';
import { originalTransaction, replaceTransaction } from '../bind/replace.js';
import { type Destination, ifMethod, inOrder, routedMethod, routedPart } from '../bind/routing.js';
import { transactionEnded } from '../errors.js';
import type { Attempt } from '../follow/attempt.js';
import { followSynchronously } from '../follow/synchronous.js';
import { type DrizzleExecutor, queryDrizzle } from '../sql/drizzle.js';

type Work = (transaction: Drizzle) => unknown;

interface Drizzle extends DrizzleExecutor {
  transaction(work: Work, ...rest: unknown[]): PromiseLike<unknown>;
  batch?(queries: PromiseLike<unknown>[]): PromiseLike<unknown>;
  /** On SQLite, in place of `execute`. */
  run?(text: string): unknown;
  /** Every statement is prepared there, and keeps that session's connection. */
  readonly session?: { prepareQuery?(...parameters: unknown[]): { execute(...parameters: unknown[]): unknown } };
  /** From `withReplicas`. */
  readonly $primary?: Drizzle;
}

const EXPECTED: Expected = {
  caller: 'bindDrizzle',
  methods: ['transaction', 'selectDistinct'],
  inWords: 'what drizzle() returns',
};
/** These hold an object for each table. The second is the older kind in Drizzle 1.0. */
const RELATIONAL: PropertyKey[] = ['query', '_query'];
const BUILDERS = ['insert', 'update', 'delete', 'with'];
/** Drizzle sends its own ROLLBACK through these. */
const RAW = ['execute', 'run'];

/**
 * Returns the same Drizzle database, with each of its transactions a unit of work.
 *
 * The original is not changed. `tx.transaction` is a savepoint. `batch` has no callback in which to dispatch. In an
 * ambient transaction it runs its queries in order, in a savepoint.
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
  options: BindOptions = {},
): Db {
  if (!needsBinding(EXPECTED, events, db, options)) return db;
  const drizzle = db as unknown as Drizzle;
  // An asynchronous driver gives a lazy query, which is never run.
  const isSynchronous = drizzle.run !== undefined && !isThenable(drizzle.run('select 1'));
  const binding = Binding.of(events, drizzle, options, {
    query: drizzle.run ? undefined : queryDrizzle,
    transaction: isSynchronous ? refuseTest : (on, work) => on.transaction(work),
  });
  const transaction = isSynchronous ? synchronousTransaction(binding) : asynchronousTransaction(binding);
  return bind(binding, drizzle, transaction) as unknown as Db;
}

/** @param db The binding's database, or its `$primary`. */
function bind(binding: Binding<Drizzle>, db: Drizzle, transaction: Drizzle['transaction']): Drizzle {
  const batch: Drizzle['batch'] = (queries) =>
    binding.route() ? transaction(() => inOrder(queries)) : (db as Required<Drizzle>).batch(queries);
  const members = {
    [BINDING]: binding,
    transaction,
    ...(db.batch && { batch }),
    ...(db.$primary && { $primary: bind(binding, db.$primary, transaction) }),
  };
  const replace = (key: PropertyKey, value: unknown): unknown => {
    const destination = (): Drizzle => {
      const open = binding.route();
      return open && key in open ? open : db;
    };
    if (value && RELATIONAL.includes(key)) return routedTables(value, () => Reflect.get(destination(), key));
    // The client of postgres.js is a function.
    return key === '$client' ? undefined : ifMethod(value, routedMethod(destination, key));
  };
  // `withReplicas` makes `$primary` a member that no proxy may replace, except on a copy.
  return overlay(db.$primary ? copyOf(db) : db, members, { replace, inward: true });
}

function routedTables(tables: object, destination: Destination): object {
  const replace = (name: PropertyKey, table: unknown): unknown =>
    table && routedPart(table, () => Reflect.get(destination(), name));
  return overlay(tables, {}, { replace });
}

function asynchronousTransaction(binding: Binding<Drizzle>): Drizzle['transaction'] {
  const run = (attempt: Attempt, tx: Drizzle, work: Work): Promise<unknown> => {
    replaceTransaction(
      tx,
      () =>
        (inner, ...rest) =>
          binding.savepoint(attempt, begin(inner, rest)),
    );
    attempt.onUndo = (stage) => refuseWrites(tx, stage === 'failed' ? BUILDERS : RAW);
    return attempt.run(() => work(tx));
  };
  const begin =
    (work: Work, rest: unknown[]): BeginOn<Drizzle, unknown> =>
    (on, open) =>
      originalTransaction(on)(
        (tx) => {
          const attempt = open(tx);
          if (binding.isAmbient && on === binding.db && tx.session !== on.session) refuseKeptStatements(tx, attempt);
          return run(attempt, tx, work);
        },
        ...rest,
      );
  return (work, ...rest) => binding.transaction(begin(work, rest));
}

/** A repository cannot tell that it is in a transaction, and may keep a statement for when others have the connection. */
function refuseKeptStatements({ session }: Drizzle, attempt: Attempt): void {
  if (!session?.prepareQuery) return;
  const prepareQuery = session.prepareQuery.bind(session);
  session.prepareQuery = (...parameters) => {
    const statement = prepareQuery(...parameters);
    const execute = statement.execute.bind(statement);
    statement.execute = (...values) =>
      attempt.state === 'ended' ? Promise.reject(transactionEnded()) : execute(...values);
    return statement;
  };
}

function synchronousTransaction(binding: Binding<Drizzle>): Drizzle['transaction'] {
  const followed =
    (begin: Drizzle['transaction']): Drizzle['transaction'] =>
    (work, ...rest) =>
      followSynchronously<Drizzle, PromiseLike<unknown>>(
        { source: binding.source, owner: binding },
        (callback) => begin(callback, ...rest),
        (tx) => {
          replaceTransaction(tx, followed);
          return work(tx) as PromiseLike<unknown>;
        },
      );
  return (...parameters) => followed(originalTransaction(binding.destination()))(...parameters);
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
