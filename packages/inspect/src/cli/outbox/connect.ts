import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Dispatcher } from '@tidings/dispatcher';
import type { Outbox, openOutbox, outboxSql } from 'tidings/outbox';
import { CommandError } from '../command-error.js';

interface OutboxModule {
  readonly openOutbox: typeof openOutbox;
  readonly outboxSql: typeof outboxSql;
}

/** Where an outbox is. */
export interface Place {
  /** The URL of a server, or the directory of an embedded database. */
  readonly database: string;
  readonly schema: string | undefined;
}

const CONNECT_MS = 10_000;

export function loadOutbox(): Promise<OutboxModule> {
  return load('tidings/outbox', '@tidings/outbox');
}

/** Opens it for the length of `use`, with no worker, and changes none of its tables. */
export async function withOutbox<Result>(
  { database, schema }: Place,
  use: (outbox: Outbox) => Promise<Result>,
): Promise<Result> {
  const { openOutbox } = await loadOutbox();
  const pool = database.includes('://') ? await poolOn(database) : undefined;
  if (!pool && !existsSync(join(database, 'data'))) {
    throw new CommandError(
      '--database takes a URL like postgres://user@host/name, or the directory of an embedded outbox.',
    );
  }
  try {
    const where = pool ? { pool } : { directory: database };
    const outbox = await openOutbox(new Dispatcher({ onError() {} }), { ...where, schema, migrate: false });
    return await use(outbox).finally(() => outbox.close());
  } finally {
    await pool?.end();
  }
}

type Pool = NonNullable<Parameters<typeof openOutbox>[1]['pool']> & { end(): Promise<void> };

async function poolOn(connectionString: string): Promise<Pool> {
  const { default: pg } = await load<{ default: { Pool: new (options: object) => Pool } }>('pg');
  return new pg.Pool({ connectionString, max: 2, connectionTimeoutMillis: CONNECT_MS });
}

/** The first of these that is installed. By a variable, so that no bundler asks for it. */
async function load<Module>(...names: string[]): Promise<Module> {
  for (const name of names) {
    try {
      return await import(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    }
  }
  throw new CommandError(`This needs ${names.at(-1)}, which is missing. Install it.`);
}
