import { createRequire } from 'node:module';
import { PrismaPg } from '@prisma/adapter-pg';
import { drizzle as drizzleOnLibsql } from 'drizzle-orm/libsql';
import { drizzle as drizzleOnMysql } from 'drizzle-orm/mysql2';
import { drizzle } from 'drizzle-orm/node-postgres';
import { drizzle as drizzleOnPostgresJs } from 'drizzle-orm/postgres-js';
import { drizzle as drizzle1OnLibsql } from 'drizzle-orm-1/libsql';
import { drizzle as drizzle1OnMysql } from 'drizzle-orm-1/mysql2';
import { drizzle as drizzle1 } from 'drizzle-orm-1/node-postgres';
import { drizzle as drizzle1OnPostgresJs } from 'drizzle-orm-1/postgres-js';
import knex from 'knex';
import { CamelCasePlugin, Kysely, MysqlDialect, PostgresDialect, sql } from 'kysely';
import mysql from 'mysql2';
import pg from 'pg';
import postgres from 'postgres';
import { DataSource } from 'typeorm';
import { DataSource as OldDataSource } from 'typeorm-0.3';
import { bindDrizzle, bindKnex, bindKysely, bindPg, bindPrisma, bindTypeOrm } from '../../src/index.js';

const ignore = () => {};

export function pgPool(url: string, max = 10) {
  const pool = new pg.Pool({ connectionString: url, max }).on('error', ignore);
  // Under Drizzle 0.45 and Kysely nothing else listens to a client that is checked out.
  return pool.on('connect', (client) => client.on('error', ignore));
}

const mysqlPool = (uri, connectionLimit) => mysql.createPool({ uri, connectionLimit });

export function prismaClient(url: string, max = 10, subclass = (Base) => Base) {
  const PrismaClient = subclass(createRequire(import.meta.url)('../../node_modules/.cache/prisma-client').PrismaClient);
  const adapter = new PrismaPg({ connectionString: url, max }, { onPoolError: ignore });
  return new PrismaClient({ adapter, transactionOptions: { timeout: 60_000, maxWait: 60_000 } });
}

export const kyselyOn = (dialect) => new Kysely({ dialect, plugins: [new CamelCasePlugin()] });

const throughDrizzle = (connect) => ({
  connect,
  bind: bindDrizzle,
  close: ({ $client }) => ($client.end ? $client.end() : $client.close()),
  transaction: (db, work) => db.transaction(work),
  serializable: (db, work) => db.transaction(work, { isolationLevel: 'serializable' }),
  savepoint: (tx, work) => tx.transaction(work),
  run: async (on, text) => (on.execute ? on.execute(text) : on.run(text)),
});

const throughKysely = (dialect) => ({
  connect: (url, max) => kyselyOn(dialect(url, max)),
  bind: bindKysely,
  close: (db) => db.destroy(),
  transaction: (db, work) => db.transaction().execute(work),
  serializable: (db, work) => db.transaction().setIsolationLevel('serializable').execute(work),
  run: (on, text) => sql.raw(text).execute(on),
});

const throughKnex = (client) => ({
  connect: (connection, max) => knex({ client, connection, pool: { min: 0, max }, log: { warn: ignore } }),
  bind: bindKnex,
  close: (db) => db.destroy(),
  transaction: (db, work) => db.transaction(work),
  serializable: (db, work) => db.transaction(work, { isolationLevel: 'serializable' }),
  savepoint: (tx, work) => tx.transaction(work),
  run: async (on, text) => on.raw(text),
});

const throughTypeOrm = (Source, type) => ({
  connect: (url, poolSize) => new Source({ type, url, poolSize, poolErrorHandler: ignore }).initialize(),
  bind: bindTypeOrm,
  close: (db) => db.destroy(),
  transaction: (db, work) => db.transaction(work),
  serializable: (db, work) => db.transaction('SERIALIZABLE', work),
  savepoint: (tx, work) => tx.transaction(work),
  run: (on, text) => on.query(text),
});

/** Each library behind the same few verbs, by the server that it runs on. */
export const LIBRARIES = {
  PostgreSQL: {
    'Drizzle 0.45': throughDrizzle((url, max) => drizzle(pgPool(url, max))),
    'Drizzle 1.0': throughDrizzle((url, max) => drizzle1({ client: pgPool(url, max) })),
    'Drizzle 0.45 with postgres.js': throughDrizzle((url, max) =>
      drizzleOnPostgresJs(postgres(url, { max, onnotice: ignore })),
    ),
    'Drizzle 1.0 with postgres.js': throughDrizzle((url, max) =>
      drizzle1OnPostgresJs({ client: postgres(url, { max, onnotice: ignore }) }),
    ),
    Kysely: throughKysely((url, max) => new PostgresDialect({ pool: pgPool(url, max) })),
    knex: throughKnex('pg'),
    'TypeORM 0.3': throughTypeOrm(OldDataSource, 'postgres'),
    'TypeORM 1': throughTypeOrm(DataSource, 'postgres'),
    Prisma: {
      connect: prismaClient,
      bind: bindPrisma,
      close: (db) => db.$disconnect(),
      transaction: (db, work) => db.$transaction(work),
      serializable: (db, work) => db.$transaction(work, { isolationLevel: 'Serializable' }),
      savepoint: (tx, work) => tx.$transaction(work),
      run: async (on, text) => on.$queryRawUnsafe(text),
    },
    pg: {
      connect: (url, max) => new pg.Pool({ connectionString: url, max }).on('error', ignore),
      bind: bindPg,
      close: (db) => db.end(),
      transaction: (db, work) => db.transaction(work),
      serializable: (db, work) =>
        db.transaction((tx) => tx.query('SET TRANSACTION ISOLATION LEVEL SERIALIZABLE').then(() => work(tx))),
      savepoint: (tx, work) => tx.transaction(work),
      run: (on, text) => on.query(text),
    },
  },
  MariaDB: {
    'Drizzle 0.45': throughDrizzle((url, max) => drizzleOnMysql(mysqlPool(url, max).promise())),
    'Drizzle 1.0': throughDrizzle((url, max) => drizzle1OnMysql({ client: mysqlPool(url, max).promise() })),
    Kysely: throughKysely((url, max) => new MysqlDialect({ pool: mysqlPool(url, max) })),
    knex: throughKnex('mysql2'),
    'TypeORM 1': throughTypeOrm(DataSource, 'mariadb'),
  },
  SQLite: {
    'Drizzle 0.45': throughDrizzle((url) => drizzleOnLibsql(url)),
    'Drizzle 1.0': throughDrizzle((url) => drizzle1OnLibsql(url)),
  },
};
