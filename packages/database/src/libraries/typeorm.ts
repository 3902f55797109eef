import type { Dispatcher } from '@tidings/dispatcher';
import { BINDING, Binding } from '../bind/binding.js';
import { needsBinding } from '../bind/check-arguments.js';
import { overlay, toStandIn } from '../bind/overlay.js';
import { ORIGINAL, originalTransaction, replaceTransaction } from '../bind/replace.js';
import { type Attempt } from '../follow/attempt.js';
import { type Answer, answerOf } from '../sql/query.js';

type Work = (manager: Manager) => Promise<unknown>;

interface Runner {
  readonly manager: Manager;
  readonly isTransactionActive: boolean;
  query(text: string, values: unknown[], structured: true): Promise<{ records?: unknown[]; affected?: number }>;
}

interface Manager {
  readonly queryRunner?: Runner | undefined;
  /** The work comes last, after an optional isolation level. */
  transaction(...parameters: unknown[]): Promise<unknown>;
  query(text: string, values: unknown[]): Promise<unknown[]>;
  getRepository(target: unknown): object;
  getTreeRepository(target: unknown): object;
}

interface DataSource {
  readonly manager: Manager;
  readonly options: { readonly type: string };
  initialize(): Promise<unknown>;
  createQueryRunner(mode?: unknown): Runner;
  createEntityManager(runner?: Runner): Manager;
}

const CHECKED_TYPES = ['postgres', 'cockroachdb', 'mysql', 'mariadb'];
/** These drivers have one connection, on which TypeORM makes a transaction inside another a savepoint. */
const ONE_CONNECTION = /sqlite|sqljs/;
/** What a data source passes on to its manager. */
const DELEGATED = ['transaction', 'getRepository', 'getTreeRepository'] as const;
const QUERYING: PropertyKey[] = ['query', 'sql', 'createQueryBuilder'];

/**
 * Returns the same DataSource, with each `transaction` a unit of work, also on its manager and its repositories' manager.
 *
 * The original is not changed. `tx.transaction` is a savepoint. Neither `startTransaction` nor the transaction that a
 * lone `save` opens is followed.
 *
 * @example
 * export const db = bindTypeOrm(events, await new DataSource(options).initialize());
 */
export function bindTypeOrm<Db extends { transaction: unknown; createEntityManager: unknown }>(
  events: Dispatcher,
  db: Db,
): Db {
  if (!needsBinding('bindTypeOrm', events, db, ['transaction', 'createEntityManager'], 'a DataSource')) return db;
  const source = db as unknown as DataSource;
  const binding = Binding.of(events, source.manager, {
    query: CHECKED_TYPES.includes(source.options.type) ? query : undefined,
    // With one connection there is no query runner to release.
    refusesEndedTransaction: !ONE_CONNECTION.test(source.options.type),
    transaction: (on, work) => on.transaction(work),
  });
  const transactions = new Transactions(binding, ONE_CONNECTION.test(source.options.type));
  const manager = bindManager(binding, transactions, () => bound);
  // TypeORM reads a manager's data source for each statement, so that one gets no overlay.
  transactions.source = Object.create(source, {
    manager: { value: manager },
    transaction: { value: manager.transaction },
  });
  const members = {
    [BINDING]: binding,
    manager,
    ...Object.fromEntries(DELEGATED.map((method) => [method, manager[method]])),
    initialize: () => source.initialize().then(() => bound),
    createEntityManager: (runner?: Runner) =>
      runner ? transactions.adopt(source.createEntityManager(runner)) : manager,
    createQueryRunner(mode?: unknown): Runner {
      const runner = source.createQueryRunner(mode);
      transactions.adopt(runner.manager);
      return runner;
    },
  };
  const bound: DataSource = overlay(source, members, {
    redirect: (key) => (QUERYING.includes(key) ? binding.standIn() : undefined),
  });
  return bound as unknown as Db;
}

function bindManager(binding: Binding<Manager>, transactions: Transactions, source: () => DataSource): Manager {
  const { db } = binding;
  const repositories = new WeakMap<object, object>();
  // Inward, for the methods of a custom repository that call `this.manager.transaction`.
  const bindRepository = (repository: object): object => {
    if (!repositories.has(repository)) repositories.set(repository, overlay(repository, { manager }, { inward: true }));
    return repositories.get(repository) as object;
  };
  const members = {
    [BINDING]: binding,
    transaction: (...parameters: unknown[]) => transactions.begin(undefined, parameters),
    getRepository: (target: unknown) => bindRepository(db.getRepository(target)),
    getTreeRepository: (target: unknown) => bindRepository(db.getTreeRepository(target)),
    get dataSource() {
      return source();
    },
    get connection() {
      return source();
    },
  };
  const manager = overlay(db, members, { redirect: toStandIn(binding) });
  return manager;
}

/** Follows the transactions of one data source's managers. */
class Transactions {
  /** The data source that an adopted manager leads to. */
  source: DataSource | undefined;
  /** The innermost attempt on each connection. A savepoint has the same manager as its transaction. */
  readonly #attempts = new WeakMap<Runner, Attempt>();

  constructor(
    private readonly binding: Binding<Manager>,
    private readonly hasOneConnection: boolean,
  ) {}

  /** For a manager that has a query runner of its own. */
  adopt(manager: Manager): Manager {
    if (ORIGINAL in manager) return manager;
    const transaction: Manager['transaction'] = (...parameters) => this.begin(manager, parameters);
    replaceTransaction(manager, () => transaction);
    // Before TypeORM 1 it was called the connection.
    return Object.assign(manager, {
      [Object.hasOwn(manager, 'dataSource') ? 'dataSource' : 'connection']: this.source,
    });
  }

  /** @param manager One with a query runner of its own, or none for the data source's. */
  begin(manager: Manager | undefined, parameters: unknown[]): Promise<unknown> {
    const index = parameters.findIndex((parameter) => typeof parameter === 'function');
    const call = (on: Manager, open: (transaction: Manager) => Attempt): Promise<unknown> => {
      const callback: Work = (inner) => this.#run(open(inner), inner, parameters[index] as Work);
      return originalTransaction(on)(...(index < 0 ? parameters : parameters.with(index, callback)));
    };
    const parent = this.#parentFor(manager);
    if (parent) return this.binding.savepoint(parent, (open) => call(manager ?? (parent.transaction as Manager), open));
    return this.binding.transaction((on, open) => call(manager ?? on, open));
  }

  #parentFor(manager: Manager | undefined): Attempt | undefined {
    const runner = manager?.queryRunner;
    if (runner) return runner.isTransactionActive ? this.#attempts.get(runner) : undefined;
    return this.hasOneConnection ? this.binding.attempt() : undefined;
  }

  async #run(attempt: Attempt, manager: Manager, work: Work): Promise<unknown> {
    const runner = this.adopt(manager).queryRunner as Runner;
    const before = this.#attempts.get(runner);
    this.#attempts.set(runner, attempt);
    try {
      return await attempt.run(() => work(manager));
    } finally {
      if (before) this.#attempts.set(runner, before);
      else this.#attempts.delete(runner);
    }
  }
}

async function query(manager: Manager, text: string, values: unknown[] = []): Promise<Answer> {
  if (!manager.queryRunner) return answerOf({ rows: await manager.query(text, values) });
  const { records, affected } = await manager.queryRunner.query(text, values, true);
  return answerOf({ rows: records, rowCount: affected });
}
