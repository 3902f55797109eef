import { randomUUID } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { socketsTo } from './pglite-wire.js';

export const serverUrl = process.env.DATABASE_URL;

/** An empty database with an orders table: on the server if there is one, and otherwise in PGlite. */
export async function createDatabase() {
  const database = serverUrl ? await onServer(serverUrl) : await inPGlite();
  await database.pool.query('CREATE TABLE orders (id text PRIMARY KEY)');
  return database;
}

async function onServer(server) {
  const name = `orms_${randomUUID().replaceAll('-', '')}`;
  const admin = new pg.Pool({ connectionString: server });
  await admin.query(`CREATE DATABASE ${name}`);
  const url = Object.assign(new URL(server), { pathname: name }).href;
  const pool = new pg.Pool({ connectionString: url });
  async function drop() {
    await pool.end();
    await admin.query(`DROP DATABASE ${name}`);
    await admin.end();
  }
  return { pool, url, drop };
}

async function inPGlite() {
  const pglite = await PGlite.create();
  const pool = new pg.Pool({ stream: socketsTo(pglite), user: 'postgres', database: 'postgres', ssl: false });
  async function drop() {
    await pool.end();
    await pglite.close();
  }
  return { pool, url: undefined, drop };
}
