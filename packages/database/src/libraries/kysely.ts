import type { Dispatcher } from '@tidings/dispatcher';
import { BINDING, Binding } from '../bind/binding.js';
import { needsBinding } from '../bind/check-arguments.js';
import { overlay, toStandIn } from '../bind/overlay.js';
import { refuseWrites } from '../bind/refuse-writes.js';
import { type KyselyExecutor, queryKysely } from '../sql/kysely.js';
import { inSavepoint } from '../sql/savepoint.js';

type Work = (db: Kysely) => Promise<unknown>;

interface Builder {
  execute(work: Work): Promise<unknown>;
}

interface Kysely extends KyselyExecutor {
  readonly isTransaction: boolean;
  transaction(): Builder;
  connection(): Builder;
}

/** These give another Kysely on the same connections. The last three came with 0.29. */
const DERIVING = [
  'withSchema',
  'withPlugin',
  'withoutPlugins',
  'withTables',
  '$extendTables',
  '$omitTables',
  '$pickTables',
];
const WRITING = [
  'insertInto',
  'updateTable',
  'deleteFrom',
  'mergeInto',
  'replaceInto',
  'with',
  'executeQuery',
  'getExecutor',
];
const SETTINGS = ['setIsolationLevel', 'setAccessMode'];

/**
 * Returns the same Kysely instance, with each `transaction().execute` a unit of work.
 *
 * The original is not changed, and what you derive from the result, as with `withSchema`, stays bound. Kysely has no
 * savepoints in such a transaction, and `startTransaction` is not followed.
 *
 * @example
 * export const db = bindKysely(events, new Kysely<Tables>({ dialect }));
 */
export function bindKysely<Db extends { transaction: unknown; withoutPlugins: unknown }>(
  events: Dispatcher,
  db: Db,
): Db {
  if (!needsBinding('bindKysely', events, db, ['transaction', 'withoutPlugins'], 'a Kysely instance')) return db;
  const binding = Binding.of(events, db as unknown as Kysely, {
    query: queryKysely,
    transaction: (on, work) => on.transaction().execute(work),
  });
  return bind(binding) as unknown as Db;
}

function bind(binding: Binding<Kysely>): Kysely {
  const { db } = binding;
  const members: Record<PropertyKey, unknown> = {
    [BINDING]: binding,
    transaction: () => followed(binding, db.transaction()),
    connection: (): Builder => ({
      execute(work) {
        if (binding.standIn()) return work(bind(binding));
        return db.connection().execute((single) => work(bind(binding.derive(single, (tx) => tx))));
      },
    }),
  };
  for (const method of DERIVING.filter((name) => name in db)) {
    members[method] = (...parameters: unknown[]): Kysely => {
      const repeat = (on: Kysely): Kysely => Reflect.apply(Reflect.get(on, method), on, parameters);
      return bind(binding.derive(repeat(db), repeat));
    };
  }
  return overlay(db, members, { redirect: toStandIn(binding, ['isTransaction', 'destroy', Symbol.asyncDispose]) });
}

function followed(binding: Binding<Kysely>, builder: Builder): Builder {
  const execute: Builder['execute'] = (work) =>
    binding.transaction((on, open) => {
      const callback: Work = (tx) => {
        const attempt = open(tx);
        // A savepoint shares its object with the transaction around it.
        if (tx !== on) attempt.onUndo = () => refuseWrites(tx, WRITING);
        return attempt.run(() => work(tx));
      };
      // Kysely has no savepoints in this kind of transaction.
      return on.isTransaction
        ? inSavepoint(
            (text) => queryKysely(on, text),
            () => callback(on),
          )
        : builder.execute(callback);
    });
  const members: Record<string, unknown> = { execute };
  for (const method of SETTINGS.filter((name) => name in builder)) {
    members[method] = (value: unknown): Builder => followed(binding, Reflect.get(builder, method).call(builder, value));
  }
  return overlay(builder, members);
}
