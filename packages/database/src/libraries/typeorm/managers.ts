import type { Binding } from '../../bind/binding.js';
import { BINDING } from '../../bind/binding-key.js';
import { ORIGINAL, originalTransaction, replaceTransaction } from '../../bind/replace.js';
import { transactionEnded } from '../../errors.js';
import type { Attempt } from '../../follow/attempt.js';
import { follow, type Open } from '../../follow/follow.js';
import { Connection } from './connection.js';
import type { DataSource, Manager, Runner, Work } from './types.js';

interface Parts {
  readonly binding: Binding<Manager>;
  readonly source: DataSource;
  readonly bound: DataSource;
  readonly hasOneConnection: boolean;
}

/** Makes the managers of a bound data source, and follows their transactions. They are TypeORM's own objects. */
export class Managers {
  constructor(private readonly parts: Parts) {}

  /** A manager whose queries go where the binding routes them. Every repository reaches the database through it. */
  create(): Manager {
    const { binding, source } = this.parts;
    const manager = source.createEntityManager();
    let assigned: Runner | undefined;
    Object.defineProperties(manager, {
      [BINDING]: { value: binding },
      queryRunner: {
        get: () => assigned ?? binding.route()?.queryRunner,
        set(runner: Runner | undefined) {
          assigned = runner;
        },
        configurable: true,
      },
    });
    // A repository would keep the runner of the transaction in which it was first asked for.
    for (const method of ['getRepository', 'getTreeRepository'] as const) {
      const original = manager[method].bind(manager);
      const value: typeof original = (target) => Object.assign(original(target), { queryRunner: undefined });
      Object.defineProperty(manager, method, { value, writable: true, configurable: true });
    }
    return this.#follow(manager, () => assigned);
  }

  /** For a manager that has a query runner of its own. */
  adopt(manager: Manager): Manager {
    return ORIGINAL in manager ? manager : this.#follow(manager, () => manager.queryRunner);
  }

  #follow(manager: Manager, ownRunner: () => Runner | undefined): Manager {
    const transaction: Manager['transaction'] = (...parameters) =>
      this.#transaction(ownRunner() ? manager : undefined, parameters);
    replaceTransaction(manager, () => transaction);
    // Before TypeORM 1 it was called the connection.
    const key = Object.hasOwn(manager, 'dataSource') ? 'dataSource' : 'connection';
    return Object.assign(manager, { [key]: this.parts.bound });
  }

  /**
   * TypeORM makes a savepoint if the connection is in a transaction, whoever began that. So the connection decides what
   * this is, and the async context only whether it is a part of the caller's unit.
   *
   * @param manager One with a query runner of its own, or none for the data source's.
   */
  async #transaction(manager: Manager | undefined, parameters: unknown[]): Promise<unknown> {
    const { binding, source, hasOneConnection } = this.parts;
    const runner = manager?.queryRunner ?? (hasOneConnection ? source.createQueryRunner() : undefined);
    const connection = runner && Connection.of(runner);
    const begin = (on: Manager, open: Open): Promise<unknown> => this.#call(on, open, parameters, connection);
    if (!connection) return binding.transaction(begin);

    const around = binding.attempt();
    const own = around?.isOpen && runnerOf(around) === runner ? around : undefined;
    while (!own && connection.change) await connection.change;
    const on = manager ?? binding.db;
    const parent = own ?? (hasOneConnection ? undefined : connection.innermost);
    if (parent) return binding.savepoint(parent, (_, open) => begin(on, open));
    if (this.#isOfTest(runner)) return binding.transaction(begin);
    // A late call from a failed transaction is refused, as it is on a pool.
    if (!manager && binding.isAmbient && around && !around.isOpen) throw transactionEnded();
    const plan = { source: binding.source, owner: binding };
    return follow(plan, (open) => begin(on, open), connection.innermost?.turns);
  }

  /** @param known The connection, if the call will not take a new one from the pool. */
  async #call(on: Manager, open: Open, parameters: unknown[], known: Connection | undefined): Promise<unknown> {
    const index = parameters.findIndex((parameter) => typeof parameter === 'function');
    if (index < 0) return originalTransaction(on)(...parameters);
    let level = known?.enter();
    const callback: Work = (manager) => {
      const runner = this.adopt(manager).queryRunner as Runner;
      level ??= Connection.of(runner).enter();
      const { binding } = this.parts;
      if (binding.isAmbient) Connection.of(runner).refuseQueriesWhen(() => binding.attempt()?.isOpen === false);
      const work = (): Promise<unknown> => (parameters[index] as Work)(manager);
      return level.run(open(manager), work, { isInTest: this.#isOfTest(runner) });
    };
    try {
      return await originalTransaction(on)(...parameters.with(index, callback));
    } finally {
      level?.leave();
    }
  }

  #isOfTest(runner: Runner): boolean {
    const test = this.parts.binding.source.tests?.current();
    return test !== undefined && runnerOf(test) === runner;
  }
}

function runnerOf({ transaction }: Pick<Attempt, 'transaction'>): Runner | undefined {
  return (transaction as Manager).queryRunner;
}
