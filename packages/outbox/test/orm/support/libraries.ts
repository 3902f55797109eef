import { PrismaPg } from '@prisma/adapter-pg';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle as drizzleOnPostgresJs } from 'drizzle-orm/postgres-js';
import { CamelCasePlugin, Kysely, PostgresDialect, sql } from 'kysely';
import postgres from 'postgres';
import { fromDrizzle, fromKysely, fromPrisma } from '../../../src/index.js';
import { serverUrl } from './database.js';
import { generatePrismaClient } from './prisma-client.js';

const orders = pgTable('orders', { id: text().primaryKey() });

const throughDrizzle = (db) => ({
  db,
  adapt: fromDrizzle,
  transaction: (work) => db.transaction(work),
  savepoint: (tx, work) => tx.transaction(work),
  insert: (tx, id) => tx.insert(orders).values({ id }),
});

// Kysely's callback transactions have no savepoints of their own.
const savepointBy = (run) => async (tx, work) => {
  await run(tx, 'SAVEPOINT part');
  try {
    await work(tx);
    await run(tx, 'RELEASE SAVEPOINT part');
  } catch (error) {
    await run(tx, 'ROLLBACK TO SAVEPOINT part');
    throw error;
  }
};

/** Each ORM behind the same few verbs. */
export const orms = {
  Drizzle: ({ pool }) => throughDrizzle(drizzle(pool)),

  ...(serverUrl && {
    'Drizzle on postgres.js': ({ url }) => {
      const client = postgres(url);
      return { ...throughDrizzle(drizzleOnPostgresJs(client)), close: () => client.end() };
    },
  }),

  Kysely: ({ pool }) => {
    const db = new Kysely({ dialect: new PostgresDialect({ pool }), plugins: [new CamelCasePlugin()] });
    return {
      db,
      adapt: fromKysely,
      transaction: (work) => db.transaction().execute(work),
      savepoint: savepointBy((tx, statement) => sql.raw(statement).execute(tx)),
      insert: (tx, id) => tx.insertInto('orders').values({ id }).execute(),
    };
  },

  Prisma: ({ pool }) => {
    const PrismaClient = generatePrismaClient();
    const db = new PrismaClient({
      adapter: new PrismaPg(pool),
      transactionOptions: { timeout: 60_000, maxWait: 60_000 },
    });
    return {
      db,
      adapt: fromPrisma,
      transaction: (work) => db.$transaction(work),
      savepoint: (tx, work) => tx.$transaction(work),
      insert: (tx, id) => tx.order.create({ data: { id } }),
      close: () => db.$disconnect(),
    };
  },
};

/** Plain pg, with a transaction that is begun and ended by hand. */
export const plainPg = ({ pool }) => ({
  adapt: (client) => client,
  async transaction(work) {
    const client = await pool.connect();
    try {
      await client.query('BEGIN');
      const result = await work(client);
      const { command } = await client.query('COMMIT');
      if (command !== 'COMMIT') throw new Error('The transaction was rolled back.');
      return result;
    } catch (error) {
      await client.query('ROLLBACK');
      throw error;
    } finally {
      client.release();
    }
  },
  savepoint: savepointBy((client, statement) => client.query(statement)),
  insert: (client, id) => client.query('INSERT INTO orders VALUES ($1)', [id]),
});
