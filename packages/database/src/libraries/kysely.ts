import type { Dispatcher } from '@tidings/dispatcher';
import { Binding, type BindOptions } from '../bind/binding.js';
import { BINDING } from '../bind/binding-key.js';
import { type Expected, needsBinding } from '../bind/check-arguments.js';
import { type Method, overlay } from '../bind/overlay.js';
import { refuseWrites } from '../bind/refuse-writes.js';
import { ifMethod, routedMethod } from '../bind/routing.js';
import { type KyselyExecutor, queryKysely } from '../sql/kysely.js';
import { inSavepoint } from '../sql/savepoint.js';

type Work = (db: Kysely) => Promise<unknown>;

interface Builder {
  execute(work: Work, ...rest: unknown[]): Promise<unknown>;
}

interface Kysely extends KyselyExecutor {
  readonly isTransaction: boolean;
  transaction(): Builder;
  connection(): Builder;
  withPlugin(plugin: unknown): Kysely;
  withoutPlugins(): Kysely & ReturnType<KyselyExecutor['withoutPlugins']>;
  getExecutor(): { readonly plugins: readonly unknown[] };
}

const EXPECTED: Expected = {
  caller: 'bindKysely',
  methods: ['transaction', 'withoutPlugins'],
  inWords: 'a Kysely instance',
};
const NO_CALLBACK =
  'startTransaction cannot join the ambient transaction. Use db.transaction().execute, or call it on the unbound original.';
/** These give another Kysely on the same connections. The last three came with 0.29. */
const DERIVING: PropertyKey[] = [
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
/** These concern the pool, and so never go to a transaction. */
const OWN: PropertyKey[] = ['destroy', Symbol.asyncDispose];
/** Getters that give a new builder each time. */
const BUILDERS = ['schema', 'introspection'];

/**
 * Returns the same Kysely instance, with each `transaction().execute` a unit of work.
 *
 * The original is not changed, and what you derive from the result, as with `withSchema`, stays bound. Kysely has no
 * savepoints in such a transaction, but under `ambient` a `db.transaction()` inside it is one. `startTransaction` is not
 * followed.
 *
 * @example
 * export const db = bindKysely(events, new Kysely<Tables>({ dialect }));
 */
export function bindKysely<Db extends { transaction: unknown; withoutPlugins: unknown }>(
  events: Dispatcher,
  db: Db,
  options: BindOptions = {},
): Db {
  if (!needsBinding(EXPECTED, events, db, options)) return db;
  const binding = Binding.of(events, db as unknown as Kysely, options, {
    query: queryKysely,
    transaction: (on, work) => on.transaction().execute(work),
    adapt: withPluginsOf,
    adaptsFully: true,
  });
  return bind(binding) as unknown as Db;
}

function bind(binding: Binding<Kysely>): Kysely {
  const { db, destination } = binding;
  const onConnection: Builder['execute'] = async (work, ...rest) =>
    binding.route() ? work(bound) : db.connection().execute((single) => work(bind(binding.derive(single))), ...rest);
  const members = {
    [BINDING]: binding,
    transaction: () => followed(binding, db.transaction()),
    connection: () => overlay(db.connection(), { execute: onConnection }),
  };
  for (const key of BUILDERS) {
    Object.defineProperty(members, key, { get: () => Reflect.get(destination(), key), configurable: true });
  }
  const replace = (key: PropertyKey, value: unknown): unknown => {
    // `fn` has members of its own, and runs no query.
    if (typeof value !== 'function' || key === 'fn' || !(key in db.withoutPlugins())) return undefined;
    const onDatabase = routedMethod(() => db, key);
    if (DERIVING.includes(key))
      return (...parameters: unknown[]) => bind(binding.derive(onDatabase(...parameters) as Kysely));
    if (key === 'startTransaction') return withoutCallback(binding);
    return OWN.includes(key) ? onDatabase : routedMethod(destination, key);
  };
  // Kysely's own methods are all replaced. Those of a subclass have to query the overlay, if that is to route them.
  const bound = overlay(db, members, { replace, inward: binding.isAmbient });
  return bound;
}

function withoutCallback(binding: Binding<Kysely>): Method {
  return (...parameters) => {
    if (binding.isAmbient && binding.attempt()) throw new TypeError(NO_CALLBACK);
    return routedMethod(binding.destination, 'startTransaction')(...parameters);
  };
}

/** `withSchema` is a plugin too. */
function withPluginsOf(transaction: Kysely, db: Kysely): Kysely {
  return db.getExecutor().plugins.reduce<Kysely>((on, plugin) => on.withPlugin(plugin), transaction.withoutPlugins());
}

function followed(binding: Binding<Kysely>, builder: Builder): Builder {
  const execute: Builder['execute'] = (work, ...rest) =>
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
        : builder.execute(callback, ...rest);
    });
  // A setting such as `setIsolationLevel` gives a new builder.
  const replace = (key: PropertyKey, value: unknown): unknown =>
    ifMethod(value, (...parameters) => {
      const result = routedMethod(() => builder, key)(...parameters);
      return result instanceof builder.constructor ? followed(binding, result as Builder) : result;
    });
  return overlay(builder, { execute }, { replace });
}
