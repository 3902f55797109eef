import pg from 'pg';
import { App } from '../../contract/app.js';

/** An application in this process, with a pool of its own, for the length of one test. */
export async function openApp(
  { onTestFinished },
  url: string,
  subscribe = (_: App): unknown => 0,
  { pool: given = {}, ...options } = {},
) {
  const pool = given instanceof pg.Pool ? given : new pg.Pool({ connectionString: url, ...given });
  const app = new App();
  subscribe(app);
  onTestFinished(async () => {
    await app.outbox?.close({ signal: AbortSignal.timeout(1000) });
    // Not awaited: a silent connection never says goodbye.
    void pool.on('error', () => {}).end();
  });
  return Object.assign(await app.open({ options: { pool } }, options), { pool });
}

export async function sql(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  const answer = await client.query(text).finally(() => client.end());
  return [answer].flat().at(-1).rows;
}

export function as(role: string, url: string) {
  return Object.assign(new URL(url), { username: role, password: 'secret' }).href;
}

/** Roles belong to the whole server, so each test has its own. */
export async function newRole(url: string, attributes = "LOGIN PASSWORD 'secret'") {
  const role = `role_${crypto.randomUUID().replaceAll('-', '')}`;
  await sql(url, `CREATE ROLE ${role} ${attributes}`);
  return role;
}
