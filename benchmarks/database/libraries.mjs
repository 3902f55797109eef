// The libraries are those that the tests of packages/database run on.
import { createRequire } from 'node:module';
import pg from 'pg';

const require = createRequire(new URL('../../packages/database/', import.meta.url));
const poolOn = (connectionString) => new pg.Pool({ connectionString });

/** What users write around a pool that has no `transaction`. */
async function byHand(pool, work) {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    await work(client);
    await client.query('COMMIT');
  } finally {
    client.release();
  }
}

export const LIBRARIES = {
  pg: {
    bind: 'bindPg',
    connect: poolOn,
    transaction: (db, work) => (db.transaction ? db.transaction(work) : byHand(db, work)),
    run: (tx, text) => tx.query(text),
  },
  Drizzle: {
    bind: 'bindDrizzle',
    connect: (url) => require('drizzle-orm/node-postgres').drizzle(poolOn(url)),
    transaction: (db, work) => db.transaction(work),
    run: (tx, text) => tx.execute(text),
  },
  Kysely: {
    bind: 'bindKysely',
    connect(url) {
      const { Kysely, PostgresDialect } = require('kysely');
      this.sql = require('kysely').sql;
      return new Kysely({ dialect: new PostgresDialect({ pool: poolOn(url) }) });
    },
    transaction: (db, work) => db.transaction().execute(work),
    run(tx, text) {
      return this.sql.raw(text).execute(tx);
    },
  },
  knex: {
    bind: 'bindKnex',
    connect: (connection) => require('knex')({ client: 'pg', connection }),
    transaction: (db, work) => db.transaction(work),
    run: (tx, text) => tx.raw(text),
  },
  TypeORM: {
    bind: 'bindTypeOrm',
    connect: (url) => new (require('typeorm').DataSource)({ type: 'postgres', url }).initialize(),
    transaction: (db, work) => db.transaction(work),
    run: (tx, text) => tx.query(text),
  },
  Prisma: {
    bind: 'bindPrisma',
    connect(url) {
      const { PrismaClient } = require('./node_modules/.cache/prisma-client');
      return new PrismaClient({ adapter: new (require('@prisma/adapter-pg').PrismaPg)({ connectionString: url }) });
    },
    transaction: (db, work) => db.$transaction(work),
    run: (tx, text) => tx.$queryRawUnsafe(text),
  },
};
