import { requireBinding } from './bind/check-arguments.js';

/** What a database and its transactions have in common, so that a caller need not know which it has got. */
export type CurrentTransaction<Db> = Db extends { readonly $transaction: unknown }
  ? Omit<Db, '$connect' | '$disconnect' | '$on' | '$extends'>
  : Db extends { readonly totalCount: number }
    ? Pick<Db, Extract<keyof Db, 'query' | 'transaction'>>
    : Db extends { readonly createEntityManager: unknown }
      ? Pick<Db, Extract<keyof Db, TypeOrmMethod>>
      : Db extends { readonly $client: unknown }
        ? Omit<Db, '$client' | '$primary' | '$replica' | '$replicas' | 'batch'>
        : Db;

type TypeOrmMethod = 'getRepository' | 'getTreeRepository' | 'createQueryBuilder' | 'query' | 'sql' | 'transaction';

/**
 * The innermost open transaction or savepoint on `db`, or else `db`. A deferred listener is in none. For TypeORM,
 * `currentTransaction(db.manager)` is an `EntityManager`. A query on an ambient `db` goes to the same place by itself.
 *
 * Work that nobody awaited may outlive its transaction. After a commit it gets `db`. After a rollback the call throws
 * `TIDINGS_TRANSACTION_ENDED`, so that half of a failed command is not written. It also throws inside
 * `outbox.transaction`, which is no transaction on `db`.
 *
 * @example
 * events.on(OrderPlaced, ({ sku }) => currentTransaction(db).update(stock).set({ reserved: true }).where(eq(stock.sku, sku)));
 */
export function currentTransaction<Db extends object>(db: Db): CurrentTransaction<Db> {
  return (requireBinding('currentTransaction', db).current() ?? db) as CurrentTransaction<Db>;
}
