import { PGlite } from '@electric-sql/pglite';
import { integer, numeric, pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle, type PgliteDatabase } from 'drizzle-orm/pglite';
import type { Dispatcher } from 'tidings';
import { bindDrizzle } from 'tidings/database';

export const orders = pgTable('orders', { id: text().primaryKey(), total: numeric({ mode: 'number' }).notNull() });
export const stock = pgTable('stock', { sku: text().primaryKey(), onHand: integer('on_hand').notNull() });

export type Database = PgliteDatabase & { $client: PGlite };
export const DATABASE = Symbol('Database');

/** PostgreSQL in this process. Each transaction on it is a unit of work. */
export async function openDatabase(events: Dispatcher): Promise<Database> {
  const pglite = new PGlite();
  await pglite.exec(`
    CREATE TABLE orders (id text PRIMARY KEY, total numeric NOT NULL);
    CREATE TABLE stock (sku text PRIMARY KEY, on_hand integer NOT NULL);
    INSERT INTO stock VALUES ('tea', 100), ('teapot', 1);
  `);
  return bindDrizzle(events, drizzle(pglite));
}
