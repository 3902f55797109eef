import { AsyncResource } from 'node:async_hooks';
import type { Dispatcher } from '@tidings/dispatcher';
import { Binding, type BindOptions, bindingOf } from '../bind/binding.js';
import { BINDING } from '../bind/binding-key.js';
import { type Expected, needsBinding } from '../bind/check-arguments.js';
import { overlay } from '../bind/overlay.js';
import { checkWork, transactionEnded } from '../errors.js';
import type { Attempt } from '../follow/attempt.js';
import { isConnectionLoss } from '../outcome/driver-errors.js';
import { checkOut } from '../sql/check-out.js';
import { type Answer, answerOf } from '../sql/query.js';
import { inSavepoint } from '../sql/savepoint.js';

/** The part of pg's `Pool` that is needed. */
interface PgPool {
  readonly totalCount: number;
  connect(): Promise<unknown>;
  connect(callback: never): void;
}

type ClientOf<Pool extends PgPool> = Pool extends { connect(): Promise<infer Client>; connect(callback: never): void }
  ? Client
  : never;

/** A pool's client in a transaction. Its own `transaction` is a savepoint. */
export type PgTransaction<Client> = Client & {
  transaction<Result>(work: (transaction: PgTransaction<Client>) => Result | PromiseLike<Result>): Promise<Result>;
};

/** What `bindPg` returns. */
export type BoundPool<Pool extends PgPool> = Pool & {
  /** Runs `work` in a transaction that is also a unit of work. It commits when `work` resolves. */
  transaction<Result>(
    work: (transaction: PgTransaction<ClientOf<Pool>>) => Result | PromiseLike<Result>,
  ): Promise<Result>;
};

type Work = (client: Connection) => unknown;

/** A pool or a client. */
interface Connection {
  query(...parameters: unknown[]): Promise<Answer>;
}

interface Client extends Connection {
  release(destroy?: boolean): void;
  on(event: 'error', listener: (error: unknown) => void): unknown;
  removeListener(event: 'error', listener: (error: unknown) => void): unknown;
}

interface Pool extends Connection {
  connect(callback?: (error: unknown, client: Client | undefined, release: unknown) => void): Promise<Client>;
  end(...parameters: unknown[]): unknown;
}

const EXPECTED: Expected = { caller: 'bindPg', methods: ['connect', 'query'], inWords: 'a Pool from pg' };

/**
 * Returns the same pool, with a `transaction` method, and with callbacks that run in their caller's async context.
 *
 * Its clients' callbacks keep that context too. The original is not changed. `tx.transaction` is a savepoint.
 *
 * @example
 * export const db = bindPg(events, new pg.Pool());
 * await db.transaction((tx) => tx.query('INSERT INTO orders VALUES ($1)', [order.id]));
 */
export function bindPg<Db extends PgPool>(events: Dispatcher, db: Db, options: BindOptions = {}): BoundPool<Db> {
  const isPool = 'totalCount' in Object(db);
  if (!needsBinding(EXPECTED, events, isPool && db, options)) return db as BoundPool<Db>;
  if (bindingOf(db)) {
    throw new TypeError(
      'This pool is bound to another dispatcher. Give bindPg the pool itself, once for each dispatcher.',
    );
  }
  const pool = db as unknown as Pool;
  const binding = Binding.of<Connection>(events, pool, options, {
    query: async (on, text, values) => answerOf([await on.query(text, values)].flat().at(-1) as Answer),
    refusesEndedTransaction: true,
    transaction: (_, work) => inTransaction(pool, work),
  });
  const members = {
    [BINDING]: binding,
    transaction(work: Work): Promise<unknown> {
      return binding.transaction((on, open) => {
        checkWork(work);
        const callback = (client: Connection): Promise<unknown> => run(binding, open(client), client, work);
        return on === pool
          ? inTransaction(pool, callback)
          : inSavepoint(
              (text) => on.query(text),
              () => callback(on),
            );
      });
    },
    query: queryOn(binding.destination),
    connect(callback?: Parameters<Pool['connect']>[0]): unknown {
      if (!callback) return pool.connect().then(bindClient);
      return pool.connect(
        AsyncResource.bind((error, client, release) => callback(error, client && bindClient(client), release)),
      );
    },
    end: (...parameters: unknown[]) => pool.end(...parameters.map(keepContext)),
  };
  return overlay(db, members) as BoundPool<Db>;
}

async function inTransaction<Result>(pool: Pool, work: (client: Client) => Promise<Result>): Promise<Result> {
  let breakage: unknown;
  // The caller learns of it from a statement.
  const onBreak = (error: unknown): void => {
    breakage ??= error;
  };
  const client = await checkOut(pool, onBreak);
  try {
    await client.query('BEGIN');
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  } catch (error) {
    // pg would only say that the client is not queryable, and not that it was idle in its transaction for too long.
    const reason = breakage && isConnectionLoss(error) ? breakage : error;
    await client.query('ROLLBACK').catch(onBreak);
    throw reason;
  } finally {
    client.release(breakage !== undefined);
    client.removeListener('error', onBreak);
  }
}

function run(binding: Binding<Connection>, attempt: Attempt, client: Connection, work: Work): Promise<unknown> {
  const members = {
    query: queryOn(() => {
      // By now the pool may have given the client to someone else.
      if (!attempt.isOpen) throw transactionEnded();
      return client;
    }),
    async transaction(inner: Work): Promise<unknown> {
      checkWork(inner);
      return binding.savepoint(attempt, (_, open) =>
        inSavepoint(
          (text) => client.query(text),
          () => run(binding, open(client), client, inner),
        ),
      );
    },
    release(): never {
      throw new TypeError('The client of a transaction is released when that ends. Do not call release.');
    },
  };
  const transaction = overlay(client, members);
  attempt.transaction = transaction;
  return attempt.run(() => work(transaction));
}

/** One for each client, since libraries keep what they know of a connection under its client. */
const boundClients = new WeakMap<Client, Client>();

function bindClient(client: Client): Client {
  if (!boundClients.has(client)) boundClients.set(client, overlay(client, { query: queryOn(() => client) }));
  return boundClients.get(client) as Client;
}

/** @param destination Throws if the query is not to be run. A caller who expects a promise gets a rejected one. */
function queryOn(destination: () => Connection): Connection['query'] {
  return (...parameters) => {
    let connection: Connection;
    try {
      connection = destination();
    } catch (error) {
      if (typeof parameters.at(-1) === 'function') throw error;
      return Promise.reject(error);
    }
    return connection.query(...parameters.map(keepContext));
  };
}

/** pg calls back in the async context that opened the connection, which may be another request's. */
function keepContext(parameter: unknown): unknown {
  if (typeof parameter === 'function') return AsyncResource.bind(parameter as () => void);
  const config = parameter as { callback?: unknown; submit?: unknown } | undefined;
  // An object with `submit`, such as a cursor, has to stay the same object.
  const hasCallback = typeof config?.callback === 'function' && !config.submit;
  return hasCallback ? { ...config, callback: keepContext(config.callback) } : parameter;
}
