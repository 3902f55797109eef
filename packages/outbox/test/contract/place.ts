import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

/** A database that one test file has to itself. */
export interface Place {
  readonly options: { pool: pg.Pool } | { directory: string };
  remove(): Promise<void>;
}

export async function directoryPlace() {
  const directory = await mkdtemp(join(tmpdir(), 'tidings-outbox-'));
  return { options: { directory }, remove: () => rm(directory, { recursive: true, force: true }) };
}

export async function serverPlace() {
  const name = `tidings_${randomUUID().replaceAll('-', '')}`;
  const admin = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 1 });
  await admin.query(`CREATE DATABASE ${name}`);
  const url = new URL(process.env.DATABASE_URL as string);
  url.pathname = name;
  const pool = new pg.Pool({ connectionString: url.href });
  const remove = async () => {
    await pool.end();
    await admin.query(`DROP DATABASE ${name}`);
    await admin.end();
  };
  return { options: { pool }, url: url.href, name, admin, remove };
}
