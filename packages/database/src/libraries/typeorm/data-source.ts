import type { Dispatcher } from '@tidings/dispatcher';
import { Binding, type BindOptions } from '../../bind/binding.js';
import { BINDING } from '../../bind/binding-key.js';
import { type Expected, needsBinding } from '../../bind/check-arguments.js';
import { overlay } from '../../bind/overlay.js';
import { ifMethod } from '../../bind/routing.js';
import { type Answer, answerOf } from '../../sql/query.js';
import { Managers } from './managers.js';
import type { DataSource, Manager, Runner } from './types.js';

const EXPECTED: Expected = {
  caller: 'bindTypeOrm',
  methods: ['transaction', 'createEntityManager'],
  inWords: 'a DataSource',
};
const CHECKED_TYPES = ['postgres', 'cockroachdb', 'mysql', 'mariadb'];
/** These drivers have one connection, on which TypeORM makes a transaction inside another a savepoint. */
const ONE_CONNECTION = /sqlite|sqljs/;
/** These only pass the call on to the data source's `manager` or `query`, so they are called on the bound one. */
const DELEGATING: PropertyKey[] = ['transaction', 'getRepository', 'getTreeRepository', 'getMongoRepository', 'sql'];
/** Where typeorm-transactional notes the name under which it has registered a data source. */
const REGISTERED_NAME = '@transactional/data-source';
const REGISTERED_FIRST =
  'This DataSource is registered with typeorm-transactional, whose transactions would bypass the binding. ' +
  'Bind it first: addTransactionalDataSource(bindTypeOrm(events, dataSource)).';

/**
 * Returns the same DataSource, with each `transaction` a unit of work, also on its managers and its repositories' manager.
 *
 * The original is not changed. Its active record classes move to the bound object, if it is initialised already or
 * through that object. `tx.transaction` is a savepoint. Neither `startTransaction` nor the transaction that a lone
 * `save` opens is followed, but the listeners of a `transaction` inside one wait for its end. On SQLite's only
 * connection, so do those of a `transaction` that begins inside another request's.
 *
 * @example
 * export const db = bindTypeOrm(events, await new DataSource(options).initialize());
 */
export function bindTypeOrm<Db extends { transaction: unknown; createEntityManager: unknown }>(
  events: Dispatcher,
  db: Db,
  options: BindOptions = {},
): Db {
  if (!needsBinding(EXPECTED, events, db, options)) return db;
  if (REGISTERED_NAME in db) throw new TypeError(REGISTERED_FIRST);
  const source = db as unknown as DataSource;
  const hasOneConnection = ONE_CONNECTION.test(source.options.type);
  const binding = Binding.of(events, source.manager, options, {
    query: CHECKED_TYPES.includes(source.options.type) ? query : undefined,
    // With one connection there is no query runner to release.
    refusesEndedTransaction: !hasOneConnection,
    transaction: (on, work) => on.transaction(work),
  });
  const routedRunner = (): Runner | undefined => binding.route()?.queryRunner;

  const members: Partial<DataSource> & { [BINDING]: unknown } = {
    [BINDING]: binding,
    async initialize(...parameters) {
      await source.initialize(...parameters);
      moveActiveRecords(source, bound);
      return bound;
    },
    query: async (text, values, runner, ...rest) => source.query(text, values, runner ?? routedRunner(), ...rest),
    createQueryBuilder: (first, alias, runner) =>
      alias
        ? source.createQueryBuilder(first, alias, runner ?? routedRunner())
        : source.createQueryBuilder(first ?? routedRunner()),
    createEntityManager: (runner) => (runner ? managers.adopt(source.createEntityManager(runner)) : managers.create()),
    createQueryRunner(...parameters) {
      const runner = source.createQueryRunner(...parameters);
      managers.adopt(runner.manager);
      return runner;
    },
  };
  const replace = (key: PropertyKey, value: unknown): unknown => {
    if (key === 'manager') return managers.create();
    if (!DELEGATING.includes(key)) return undefined;
    return ifMethod(value, (...parameters) => Reflect.apply(Reflect.get(source, key), bound, parameters));
  };
  const bound: DataSource = overlay(source, members, { replace });
  const managers = new Managers({ binding, source, bound, hasOneConnection });
  moveActiveRecords(source, bound);
  return bound as unknown as Db;
}

/** TypeORM gives each such class the data source that initialises it, which is always the original. */
function moveActiveRecords(source: DataSource, bound: DataSource): void {
  for (const { target } of source.entityMetadatas) {
    if (target.useDataSource && target.getRepository?.().manager === source.manager) target.useDataSource(bound);
  }
}

async function query(manager: Manager, text: string, values: unknown[] = []): Promise<Answer> {
  if (!manager.queryRunner) return answerOf({ rows: await manager.query(text, values) });
  const { records, affected } = await manager.queryRunner.query(text, values, true);
  return answerOf({ rows: records, rowCount: affected });
}
