import type { Dispatcher } from '@tidings/dispatcher';
import { BINDING, Binding, bindingOf } from '../bind/binding.js';
import { needsBinding } from '../bind/check-arguments.js';
import { overlay, toStandIn } from '../bind/overlay.js';
import { ORIGINAL } from '../bind/replace.js';
import type { Attempt } from '../follow/attempt.js';
import { type PrismaExecutor, queryPrisma } from '../sql/prisma.js';

type Work = (transaction: Prisma) => unknown;

interface Prisma extends PrismaExecutor {
  $transaction(work: Work | PromiseLike<unknown>[], options?: object): Promise<unknown>;
  $extends(extension: unknown): Prisma;
  /** Prisma's own object, on a transaction that the application has been given. */
  readonly [ORIGINAL]?: Prisma;
}

/** Prisma's own limit of 5 seconds would cut a test short. */
const TEST_OPTIONS = { timeout: 3_600_000 };

/**
 * Returns the same Prisma client, with each interactive `$transaction` a unit of work.
 *
 * The original is not changed, and what `$extends` returns stays bound. `tx.$transaction` is a savepoint. The array
 * form of `$transaction` works as ever, and has no callback in which to dispatch.
 *
 * @example
 * export const prisma = bindPrisma(events, new PrismaClient({ adapter }));
 */
export function bindPrisma<Db extends { $transaction: unknown; $extends: unknown }>(events: Dispatcher, db: Db): Db {
  if (!needsBinding('bindPrisma', events, db, ['$transaction', '$extends'], 'a PrismaClient')) return db;
  const binding = Binding.of(events, db as unknown as Prisma, {
    // A client for MongoDB has no SQL.
    query: '$queryRawUnsafe' in db ? queryPrisma : undefined,
    checksSavepoints: true,
    refusesEndedTransaction: true,
    transaction: (on, work) => on.$transaction(work, TEST_OPTIONS),
  });
  return bind(binding) as unknown as Db;
}

function bind(binding: Binding<Prisma>): Prisma {
  const { db } = binding;
  const $transaction: Prisma['$transaction'] = (work, options) => {
    // Prisma would run an array outside the transaction of a test. Otherwise it is left alone: it cannot dispatch.
    if (Array.isArray(work) && binding.standIn()) return $transaction(() => inOrder(work), options);
    if (typeof work !== 'function') return db.$transaction(work, options);
    return binding.transaction((on, open) =>
      (on[ORIGINAL] ?? on).$transaction((tx) => run(binding, open(tx), tx, work), options),
    );
  };
  const $extends = (extension: unknown): Prisma => {
    const extended = typeof extension === 'function' ? extension(bound) : db.$extends(extension);
    return bindingOf(extended)?.source === binding.source ? extended : bind(binding.derive(extended));
  };
  // Inward, for the methods of a subclass or an extension that call `this.$transaction`.
  const bound = overlay(
    db,
    { [BINDING]: binding, $transaction, $extends },
    { redirect: toStandIn(binding), inward: true },
  );
  return bound;
}

function run(binding: Binding<Prisma>, attempt: Attempt, tx: Prisma, work: Work): Promise<unknown> {
  const $transaction: Prisma['$transaction'] = (inner, options) =>
    typeof inner === 'function'
      ? binding.savepoint(attempt, (open) => tx.$transaction((part) => run(binding, open(part), part, inner), options))
      : tx.$transaction(inner, options);
  // Older clients have no savepoints. An overlay on Prisma's own proxies would slow each statement by a tenth.
  const members = { $transaction: { value: $transaction }, [ORIGINAL]: { value: tx } };
  const followed: Prisma = '$transaction' in tx ? Object.create(tx, members) : tx;
  attempt.transaction = followed;
  return attempt.run(() => work(followed));
}

async function inOrder(queries: PromiseLike<unknown>[]): Promise<unknown[]> {
  const results: unknown[] = [];
  for (const query of queries) results.push(await query);
  return results;
}
