import { sql } from 'drizzle-orm';
import { integer, type PgDatabase, type PgQueryResultHKT, pgTable, text } from 'drizzle-orm/pg-core';
import pg from 'pg';

export const orders = pgTable('orders', { tenant: text().notNull(), id: text().notNull() });
export const stock = pgTable('stock', { tenant: text().notNull(), sku: text().notNull(), qty: integer().notNull() });

/** Drizzle, on PostgreSQL or on PGlite. */
export type Database = PgDatabase<PgQueryResultHKT>;
export const DATABASE = Symbol('Database');

export function createPool(connectionString: string): pg.Pool {
  const pool = new pg.Pool({ connectionString });
  // Without these, a connection that breaks ends the process. A query that was using it still rejects.
  pool.on('connect', (client) => client.on('error', () => {}));
  pool.on('error', console.error);
  return pool;
}

/** Stands in for your migrations. */
export async function createTables(db: Database): Promise<void> {
  await db.execute(sql`CREATE TABLE IF NOT EXISTS orders (tenant text, id text, PRIMARY KEY (tenant, id))`);
  await db.execute(sql`CREATE TABLE IF NOT EXISTS stock (tenant text, sku text, qty int, PRIMARY KEY (tenant, sku))`);
  const rows = ['north', 'south'].map((tenant) => ({ tenant, sku: 'tea', qty: 100 }));
  await db.insert(stock).values(rows).onConflictDoNothing();
}
