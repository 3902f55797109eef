import { randomUUID } from 'node:crypto';
import { cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll } from 'vitest';
import { startService } from './service-process.js';

export const { DATABASE_URL } = process.env;

async function administer(sql) {
  const client = new pg.Client(DATABASE_URL);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** Returns a function that makes an empty database, which lasts until the end of the suite. */
export function useDatabases() {
  const names = [];
  afterAll(() => Promise.all(names.map((name) => administer(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`))));
  return async (options = '') => {
    const name = `tidings_faults_${randomUUID().replaceAll('-', '')}`;
    names.push(name);
    await administer(`CREATE DATABASE ${name} ${options}`);
    return { url: Object.assign(new URL(DATABASE_URL), { pathname: name }).href };
  };
}

/** The same for directories. They are copies of one, since PGlite's first open takes seconds and 800 MB. */
export function useDirectories() {
  let home: string;
  beforeAll(async () => {
    home = await mkdtemp(join(tmpdir(), 'tidings-faults-'));
    const cleanups = [];
    try {
      const scope = { onTestFinished: (cleanup) => cleanups.push(cleanup) };
      const service = await startService(scope, { directory: join(home, 'template') });
      await service.ask('close');
    } finally {
      for (const cleanup of cleanups) await cleanup();
    }
  });
  afterAll(() => rm(home, { recursive: true, force: true }));
  return async () => {
    const directory = join(home, randomUUID());
    await cp(join(home, 'template'), directory, { recursive: true });
    return { directory };
  };
}
