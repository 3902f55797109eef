import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClient } from '@libsql/client';
import mysql from 'mysql2/promise';
import pg from 'pg';

const TABLE = 'CREATE TABLE orders (id varchar(40) PRIMARY KEY)';
const freshName = () => `test_${randomUUID().replaceAll('-', '')}`;
const urlOf = (server: string, name: string) => Object.assign(new URL(server), { pathname: name }).href;

/** Each makes an empty database with an orders table. `rows` looks at it through a connection of its own. */
export const SERVERS = {
  PostgreSQL: {
    available: !!process.env.DATABASE_URL,
    async create() {
      const name = freshName();
      const admin = new pg.Pool({ connectionString: process.env.DATABASE_URL });
      await admin.query(`CREATE DATABASE ${name}`);
      const url = urlOf(process.env.DATABASE_URL, name);
      const pool = new pg.Pool({ connectionString: url }).on('error', () => {});
      await pool.query(TABLE);
      async function drop() {
        await pool.end();
        await admin.query(`DROP DATABASE ${name} WITH (FORCE)`);
        await admin.end();
      }
      return { url, pool, drop, rows: async (text) => (await pool.query(text)).rows };
    },
  },

  MariaDB: {
    available: !!process.env.MARIADB_URL,
    async create() {
      const name = freshName();
      const connection = await mysql.createConnection(process.env.MARIADB_URL);
      for (const text of [`CREATE DATABASE ${name}`, `USE ${name}`, TABLE]) await connection.query(text);
      const drop = () => connection.query(`DROP DATABASE ${name}`).then(() => connection.end());
      return {
        url: urlOf(process.env.MARIADB_URL, name),
        drop,
        rows: async (text) => (await connection.query(text))[0],
      };
    },
  },

  SQLite: {
    available: true,
    async create() {
      const folder = await mkdtemp(join(tmpdir(), 'tidings-sqlite-'));
      const url = `file:${join(folder, 'test.db')}`;
      const client = createClient({ url });
      for (const text of ['PRAGMA journal_mode = WAL', TABLE]) await client.execute(text);
      const drop = async () => {
        client.close();
        await rm(folder, { recursive: true });
      };
      return { url, drop, rows: async (text) => (await client.execute(text)).rows };
    },
  },
};
