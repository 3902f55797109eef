import { randomUUID } from 'node:crypto';
import pg from 'pg';

async function query(url, sql) {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

/** Creates a database on `server` for the length of `use`. */
export async function withScratchDatabase(server, use) {
  const name = `tidings_bench_${randomUUID().replaceAll('-', '')}`;
  const { href: url } = Object.assign(new URL(server), { pathname: name });
  await query(server, `CREATE DATABASE ${name}`);
  try {
    return await use({ url, describe: () => describe(url), empty: () => empty(url) });
  } finally {
    await query(server, `DROP DATABASE ${name} WITH (FORCE)`);
  }
}

async function describe(url) {
  const [{ version, fsync }] = await query(
    url,
    "SELECT current_setting('server_version') AS version, current_setting('fsync') AS fsync",
  );
  return `PostgreSQL ${version}, fsync ${fsync}`;
}

/** So that no round inherits the rows, or the vacuuming, of the one before. */
async function empty(url) {
  const schemas = await query(
    url,
    "SELECT nspname FROM pg_namespace WHERE nspname !~ '^(pg_|information_schema$|public$)'",
  );
  const drops = schemas.map(({ nspname }) => `DROP SCHEMA ${pg.escapeIdentifier(nspname)} CASCADE;`);
  await query(url, `${drops.join('')} DROP TABLE IF EXISTS orders; CREATE TABLE orders (id int PRIMARY KEY)`);
}
