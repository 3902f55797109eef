import { EventEmitter } from 'node:events';
import type { Dispatcher } from '@tidings/dispatcher';
import { isThenable } from '@tidings/dispatcher/integration';
import { type BeginOn, Binding, type BindOptions } from '../bind/binding.js';
import { BINDING } from '../bind/binding-key.js';
import { type Expected, needsBinding } from '../bind/check-arguments.js';
import { type Method, overlay } from '../bind/overlay.js';
import { originalTransaction, replaceTransaction } from '../bind/replace.js';
import { ifMethod, routedMethod } from '../bind/routing.js';
import type { Attempt } from '../follow/attempt.js';
import { type Answer, answerOf } from '../sql/query.js';

type Work = (transaction: Knex) => unknown;

interface Knex {
  readonly client: { readonly dialect: string };
  transaction(work?: Work | object, ...rest: unknown[]): PromiseLike<unknown>;
  withUserParams(parameters: object): Knex;
  raw(text: string): { options(options: object): PromiseLike<unknown> };
  commit(value?: unknown): PromiseLike<unknown>;
  rollback(error?: unknown): PromiseLike<unknown>;
}

const EXPECTED: Expected = {
  caller: 'bindKnex',
  methods: ['transaction', 'withUserParams'],
  inWords: 'what knex() returns',
};
const SAVEPOINT_WITHOUT_CALLBACK =
  'A savepoint in a bound transaction needs a callback, or its events could not be dropped with it. Write trx.transaction(async (part) => { ... }).';
const CHECKED_DIALECTS = ['postgresql', 'cockroachdb', 'mysql', 'mariadb'];
/** These concern the pool, and so never go to a transaction. Nor do the instance's listeners. */
const OWN: PropertyKey[] = ['destroy', 'initialize'];
/** Getters that give a new builder each time. */
const BUILDERS = ['schema', 'migrate', 'seed'];

/**
 * Returns the same knex instance, with each `transaction` that has a callback a unit of work.
 *
 * The original is not changed, and what `withUserParams` returns stays bound. `tx.transaction` is a savepoint, and is
 * refused without a callback. After `tx.rollback()`, the `'afterRollback'` listeners run, and the caller gets what knex
 * gives.
 *
 * @example
 * export const db = bindKnex(events, knex({ client: 'pg', connection }));
 */
export function bindKnex<Db extends { transaction: unknown; withUserParams: unknown }>(
  events: Dispatcher,
  db: Db,
  options: BindOptions = {},
): Db {
  if (!needsBinding(EXPECTED, events, db, options)) return db;
  const knex = db as unknown as Knex;
  const binding = Binding.of(events, knex, options, {
    query: CHECKED_DIALECTS.includes(knex.client.dialect) ? query : undefined,
    checksSavepoints: true,
    refusesEndedTransaction: true,
    transaction: (on, work) => on.transaction(work),
  });
  return bind(binding) as unknown as Db;
}

function bind(binding: Binding<Knex>): Knex {
  const { db, destination } = binding;
  const transaction: Knex['transaction'] = (work, ...rest) => {
    if (typeof work !== 'function') return destination().transaction(work, ...rest);
    return binding.transaction(begin(binding, work as Work, rest));
  };
  const withUserParams = (parameters: object): Knex => bind(binding.derive(db.withUserParams(parameters)));
  const members = { [BINDING]: binding, transaction, withUserParams };
  for (const key of BUILDERS) {
    Object.defineProperty(members, key, { get: () => Reflect.get(destination(), key), configurable: true });
  }
  return overlay(db, members, {
    inward: true,
    call: (...parameters) => (destination() as unknown as Method)(...parameters),
    replace: (key, value) =>
      OWN.includes(key) || key in EventEmitter.prototype ? undefined : ifMethod(value, routedMethod(destination, key)),
  });
}

function begin(binding: Binding<Knex>, work: Work, rest: unknown[]): BeginOn<Knex, unknown> {
  return (on, open) => originalTransaction(on)((trx) => run(binding, open(trx), trx, work), ...rest);
}

/** Whether the callback or knex ends the transaction, that goes through its `commit` or its `rollback`. */
function run(binding: Binding<Knex>, attempt: Attempt, trx: Knex, work: Work): unknown {
  const { commit, rollback } = trx;
  let ending: PromiseLike<unknown> | undefined;
  const rollBack = (error: unknown): PromiseLike<unknown> => {
    attempt.fail();
    return rollback(error);
  };
  trx.commit = (value) => {
    ending ??= attempt.prepareCommit(value).then(() => commit(value), rollBack);
    return ending;
  };
  trx.rollback = (error) => {
    ending ??= rollBack(error);
    return ending;
  };

  replaceTransaction(
    trx,
    () =>
      (inner, ...rest) =>
        typeof inner === 'function'
          ? binding.savepoint(attempt, begin(binding, inner as Work, rest))
          : Promise.reject(new TypeError(SAVEPOINT_WITHOUT_CALLBACK)),
  );

  // A lazy query has to start inside the unit. With any other result, knex waits for a call of `commit`.
  return attempt.enter(() => {
    const result = work(trx);
    return isThenable(result) ? attempt.untilTimeout(Promise.resolve(result)) : result;
  });
}

async function query(knex: Knex, text: string, values: unknown[] = []): Promise<Answer> {
  // The values go straight to the driver, as knex knows only `?` for them.
  const result = await knex.raw(text.replaceAll('?', '\\?')).options(values.length > 0 ? { values } : {});
  // mysql2 gives the rows and the fields.
  return answerOf(Array.isArray(result) ? { rows: [result[0]].flat() } : (result as Answer));
}
