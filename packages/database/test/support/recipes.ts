import { EntitySchema, MikroORM } from '@mikro-orm/postgresql';
import postgres from 'postgres';
import { Sequelize } from 'sequelize';
import * as onMikroOrm from '../recipes/mikro-orm.js';
import * as onPostgresJs from '../recipes/postgres-js.js';
import * as onSequelize from '../recipes/sequelize.js';
import { ignore } from './shop.js';

export const MikroOrder = new EntitySchema({
  name: 'Order',
  tableName: 'orders',
  properties: { id: { type: 'string', primary: true } },
});

/** A recipe has no bound object, so `db` is the library's own beside the dispatcher. */
const recipe = (verbs) => {
  let current = {};
  const setIsolation = (tx) => verbs.run(tx, 'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE');
  return {
    ...verbs,
    isRecipe: true,
    bind(events, raw) {
      current = { events, raw };
      return current;
    },
    savepoint: (tx, work) => verbs.savepoint(current, tx, work),
    serializable: (db, work) => verbs.transaction(db, (tx) => setIsolation(tx).then(() => work(tx))),
  };
};

/** The libraries that have no binding, behind the same verbs as those that have. */
export const RECIPES = {
  'postgres.js': recipe({
    connect: (url, max) => postgres(url, { max, onnotice: ignore }),
    close: (sql) => sql.end(),
    transaction: ({ events, raw }, work) => onPostgresJs.transactionOn(events, raw)(work),
    savepoint: ({ events }, tx, work) => onPostgresJs.savepointIn(events, tx)(work),
    run: async (on, text) => on.unsafe(text),
  }),
  Sequelize: recipe({
    connect: (url, max) => new Sequelize(url, { logging: false, pool: { max } }),
    close: (sequelize) => sequelize.close(),
    transaction: ({ events, raw }, work) => onSequelize.transactionOn(events, raw)(work),
    savepoint: ({ events, raw }, tx, work) => onSequelize.transactionOn(events, raw, tx)(work),
    run: (transaction, text) => transaction.sequelize.query(text, { transaction }),
  }),
  MikroORM: recipe({
    connect: (clientUrl, max) =>
      MikroORM.init({
        clientUrl,
        entities: [MikroOrder],
        pool: { max },
        driverOptions: {
          onPoolCreated: (pool) => pool.on('error', ignore).on('connect', (c) => c.on('error', ignore)),
        },
      }),
    // After a failed COMMIT, MikroORM never gives the connection back, and `close` waits for that.
    close: (orm) => void orm.close(),
    transaction: ({ events, raw }, work) => onMikroOrm.transactionOn(events, raw)(work),
    savepoint: ({ events, raw }, _, work) => onMikroOrm.transactionOn(events, raw)(work),
    run: (em, text) => em.execute(text),
  }),
};
