import { Dispatcher } from '@tidings/dispatcher';
import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import { pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle as drizzle1 } from 'drizzle-orm-1/node-postgres';
import { pgTable as pgTable1, text as text1 } from 'drizzle-orm-1/pg-core';
import type { Knex } from 'knex';
import type { Kysely } from 'kysely';
import type { Pool, PoolClient } from 'pg';
import type { Sql, TransactionSql } from 'postgres';
import { fromDrizzle } from 'tidings/outbox';
import type { DataSource, EntityManager } from 'typeorm';
import { expectTypeOf, it } from 'vitest';
import type { Prisma, PrismaClient } from '../node_modules/.cache/prisma-client/index.js';
import {
  bindDrizzle,
  bindKnex,
  bindKysely,
  bindPg,
  bindPrisma,
  bindTypeOrm,
  currentTransaction,
  testTransaction,
  transactional,
} from '../src/index.js';

const events = new Dispatcher();
type Row = { id: string };

it('Drizzle 0.45', () => async (pool: Pool) => {
  const orders = pgTable('orders', { id: text().primaryKey() });
  const raw = drizzle(pool, { schema: { orders } });
  const db = bindDrizzle(events, raw);
  expectTypeOf(db).toEqualTypeOf(raw);
  expectTypeOf(await currentTransaction(db).select().from(orders)).toEqualTypeOf<Row[]>();
  expectTypeOf(await currentTransaction(db).query.orders.findMany()).toEqualTypeOf<Row[]>();
  currentTransaction(db) satisfies NodePgDatabase<{ orders: typeof orders }>;
  // @ts-expect-error a transaction has no client
  currentTransaction(db).$client;
  // @ts-expect-error the pool is for bindPg
  bindDrizzle(events, pool);
});

it('Drizzle 1.0', () => async (client: Pool) => {
  const orders = pgTable1('orders', { id: text1().primaryKey() });
  const raw = drizzle1({ client });
  const db = bindDrizzle(events, raw);
  expectTypeOf(db).toEqualTypeOf(raw);
  expectTypeOf(await currentTransaction(db).select().from(orders)).toEqualTypeOf<Row[]>();
  await db.transaction(async (tx) => fromDrizzle(tx));
});

it('Kysely', () => (raw: Kysely<{ orders: Row }>) => {
  expectTypeOf(bindKysely(events, raw)).toEqualTypeOf(raw);
  expectTypeOf(currentTransaction(raw)).toEqualTypeOf(raw);
  // @ts-expect-error
  bindKnex(events, raw);
});

it('knex', () => (raw: Knex) => {
  expectTypeOf(bindKnex(events, raw)).toEqualTypeOf<Knex>();
  expectTypeOf(currentTransaction(raw)).toEqualTypeOf<Knex>();
});

it('Prisma', () => async (raw: PrismaClient) => {
  const db = bindPrisma(events, raw);
  expectTypeOf(db).toEqualTypeOf<PrismaClient>();
  expectTypeOf(await currentTransaction(db).order.findMany()).toEqualTypeOf<Row[]>();
  currentTransaction(db) satisfies Prisma.TransactionClient;
  currentTransaction(bindPrisma(events, raw.$extends({}))).order.count();
  // @ts-expect-error a transaction cannot disconnect
  currentTransaction(db).$disconnect;
});

it('TypeORM', () => async (raw: DataSource) => {
  const db = bindTypeOrm(events, raw);
  expectTypeOf(db).toEqualTypeOf<DataSource>();
  expectTypeOf(await currentTransaction(db).getRepository<Row>('orders').find()).toEqualTypeOf<Row[]>();
  expectTypeOf(currentTransaction(db.manager)).toEqualTypeOf<EntityManager>();
  // @ts-expect-error a transaction's manager has no such member
  currentTransaction(db).manager;
});

it('pg', () => async (raw: Pool) => {
  const db = bindPg(events, raw);
  db satisfies Pool;
  const rows = await db.transaction((tx) => {
    tx satisfies PoolClient;
    return tx.transaction(async (part) => (await part.query<Row>('SELECT id FROM orders')).rows);
  });
  expectTypeOf(rows).toEqualTypeOf<Row[]>();
  expectTypeOf((await currentTransaction(db).query<Row>('SELECT 1')).rows).toEqualTypeOf<Row[]>();
  expectTypeOf(await testTransaction(db, () => 1)).toEqualTypeOf<number>();
  // @ts-expect-error a transaction is one connection
  currentTransaction(db).connect;
});

it('ambient', () => (raw: Knex) => {
  expectTypeOf(bindKnex(events, raw, { ambient: true })).toEqualTypeOf<Knex>();
  // @ts-expect-error
  bindKnex(events, raw, { ambiant: true });
});

it('transactional', () => async (sql: Sql) => {
  const inTransaction = transactional<TransactionSql>(events, (work) => sql.begin(work));
  expectTypeOf(await inTransaction(async (tx) => (await tx<Row[]>`SELECT 1`).length)).toEqualTypeOf<number>();
  // Without a type argument, the work gets a transaction that it cannot use by mistake.
  await transactional(events, (work) => sql.begin(work))((tx) => expectTypeOf(tx).toBeUnknown());
});
