import { readReplicas } from '@prisma/extension-read-replicas';
import { drizzle as drizzleOnLibsql } from 'drizzle-orm/libsql';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle as drizzleOnSqlJs } from 'drizzle-orm/sql-js';
import { Kysely, PostgresDialect } from 'kysely';
import { Model } from 'objection';
import initSqlJs from 'sql.js';
import { BaseEntity, DataSource, EntitySchema } from 'typeorm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bindDrizzle, testTransaction } from '../../src/index.js';
import { LIBRARIES, pgPool, prismaClient } from '../support/libraries.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { SERVERS } from '../support/servers.js';
import { ignore, listening, OrderPlaced, undo } from '../support/shop.js';
import { ORDER, Order } from '../support/typeorm.js';

const orders = pgTable('orders', { id: text().primaryKey() });
const inserting = (on) => (id) => on.insertInto('orders').values({ id }).execute();
const creating = (model) => (id) => model.create({ data: { id } });
const saving = (repository) => (id) => repository.save({ id });

class Row extends BaseEntity {}
const RowSchema = new EntitySchema({ ...ORDER, name: 'Row', target: Row });
class Shop extends Kysely {
  add(id) {
    return inserting(this)(id);
  }
}
const selling = {
  model: {
    order: {
      sell(id) {
        return this.$parent.order.create({ data: { id } });
      },
    },
  },
};

/** Each way takes something from the bound object, and gives a function that writes an order with it. */
const CASES = {
  'Drizzle 0.45': {
    connect: (url) => drizzle(pgPool(url, 1), { schema: { orders } }),
    ways: {
      'a method':
        ({ insert }) =>
        (id) =>
          insert(orders).values({ id }),
      'a table of query'(db) {
        const table = db.query.orders;
        return (id) =>
          db
            .insert(orders)
            .values({ id })
            .then(async () => expect(await table.findMany()).toContainEqual({ id }));
      },
    },
  },
  Kysely: {
    connect: (url) => new Shop({ dialect: new PostgresDialect({ pool: pgPool(url, 1) }) }),
    ways: {
      withSchema: (db) => inserting(db.withSchema('public')),
      connection: (db) => (id) => db.connection().execute((single) => inserting(single)(id)),
      "a subclass's method": (db) => (id) => db.add(id),
    },
  },
  knex: {
    ways: {
      withUserParams:
        (db, derived = db.withUserParams({})) =>
        (id) =>
          derived('orders').insert({ id }),
      batchInsert: (db) => (id) => db.batchInsert('orders', [{ id }]),
      'an Objection model'(db) {
        class Placed extends Model {
          static tableName = 'orders';
        }
        Placed.knex(db);
        return (id) => Placed.query().insert({ id });
      },
      "an Objection model's transaction"(db) {
        const Placed = class Placed extends Model {
          static tableName = 'orders';
        }.bindKnex(db);
        return (id) => Placed.transaction((trx) => Placed.query(trx).insert({ id }));
      },
    },
  },
  'TypeORM 1': {
    connect: (url) => new DataSource({ type: 'postgres', url, poolSize: 1, entities: [Order, RowSchema] }).initialize(),
    ways: {
      'a repository': (db) => saving(db.getRepository(Order)),
      'a custom repository': (db) => saving(db.getRepository(Order).extend({})),
      withRepository: (db) => saving(db.manager.withRepository(db.getRepository(Order))),
      'the manager':
        ({ manager }) =>
        (id) =>
          manager.insert(Order, { id }),
      'a new manager': (db) => saving(db.createEntityManager().getRepository(Order)),
      'an active record': () => saving(Row),
      'a tagged query': (db) => (id) => db.sql`INSERT INTO orders VALUES (${id})`,
    },
  },
  Prisma: {
    connect(url) {
      const replica = prismaClient(url, 1);
      onTestFinished(() => replica.$disconnect());
      return prismaClient(url, 1).$extends(readReplicas({ replicas: [replica] }));
    },
    ways: {
      'a model': (db) => creating(db.order),
      'an extension': (db) => creating(db.$extends({}).order),
      "an extension's $parent":
        (db, { order } = db.$extends(selling)) =>
        (id) =>
          order.sell(id),
      $primary: (db) => creating(db.$primary().order),
      'an array transaction': (db) => (id) => db.$transaction([creating(db.order)(id)]),
      'a read of its own write'({ order }) {
        return (id) => creating(order)(id).then(async () => expect(await order.findMany()).toContainEqual({ id }));
      },
    },
  },
};

describeOnPostgres('what was taken from an ambient database before the transaction', (database) => {
  describe.each(Object.entries(CASES))('%s', (name, { connect, ways }) => {
    it.each(Object.keys(ways))('joins it, or that of a test, on a pool of one: %s', async (way) => {
      const library = LIBRARIES.PostgreSQL[name];
      const raw = await (connect ?? library.connect)(database.url, 1);
      onTestFinished(() => library.close(raw));
      const db = library.bind(listening().events, raw, { ambient: true });
      const write = ways[way](db);
      await library.transaction(db, async () => void (await write('kept')));
      const failing = library.transaction(db, async () => write('undone').then(() => Promise.reject(undo)));
      await expect(failing).rejects.toBe(undo);
      await testTransaction(db, async () => write('tested'));
      await write('outside');
      expect(await database.stored()).toEqual(['kept', 'outside']);
    });
  });
});

describe('ambient Drizzle on SQLite', () => {
  it('runs a batch in the transaction, all or nothing', async () => {
    const database = await SERVERS.SQLite.create();
    onTestFinished(() => database.drop());
    const db = bindDrizzle(listening().events, drizzleOnLibsql(database.url), { ambient: true });
    const batch = (ids) => db.batch(ids.map((id) => db.run(`INSERT INTO orders VALUES ('${id}')`)));
    await db.transaction(() => batch(['A', 'B']).then(() => batch(['C', 'A']).catch(ignore)));
    await db.transaction(() => batch(['D']).then(() => Promise.reject(undo))).catch(ignore);
    expect(await database.rows('SELECT id FROM orders ORDER BY id')).toEqual([{ id: 'A' }, { id: 'B' }]);
  });

  it('makes a savepoint of a synchronous transaction inside another', async () => {
    const { events, heard } = listening();
    const db = bindDrizzle(events, drizzleOnSqlJs(new (await initSqlJs()).Database()), { ambient: true });
    db.run('CREATE TABLE orders (id text)');
    const place = (id) => {
      db.run(`INSERT INTO orders VALUES ('${id}')`);
      events.dispatchSync(OrderPlaced, { id });
      if (id === 'B') throw undo;
    };
    db.transaction(() => {
      db.transaction(() => place('A'));
      expect(() => db.transaction(() => place('B'))).toThrow(undo);
    });
    await events.drain();
    expect([db.all('SELECT id FROM orders'), heard]).toEqual([[{ id: 'A' }], ['committed A', 'undone B']]);
  });
});
