import 'reflect-metadata';
import type { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/node-postgres';
import { drizzle as drizzleEmbedded } from 'drizzle-orm/pglite';
import { bindDrizzle } from 'tidings/database';
import { openOutbox } from 'tidings/outbox';
import { container } from 'tsyringe';
import { serve } from './app.js';
import { events } from './bootstrap.js';
import { createPool, createTables, DATABASE } from './database.js';
import { carryTenant } from './tenant.js';

const { DATABASE_URL, DATA_DIRECTORY = '.data', PORT = '3000' } = process.env;
const pool = DATABASE_URL ? createPool(DATABASE_URL) : undefined;
const place = pool ? { pool } : { directory: DATA_DIRECTORY };
const outbox = await openOutbox(events, { ...place, ...carryTenant(events) });
const db = bindDrizzle(events, pool ? drizzle(pool) : drizzleEmbedded(outbox.pglite<PGlite>()), { ambient: true });
container.registerInstance(DATABASE, db);
await createTables(db);

await outbox.work();
const server = serve(events, Number(PORT));

await new Promise((stop) => process.on('SIGINT', stop).on('SIGTERM', stop));
server.close();
await events.shutdown();
await pool?.end();
console.log('stopped');
