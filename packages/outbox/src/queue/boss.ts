import type { Connection } from '../database/database.js';

/** A job that this process has claimed. */
export interface Claim {
  readonly id: string;
  /** Its queue. */
  readonly name: string;
  readonly data: unknown;
  /** How many attempts came before this one. */
  readonly retryCount: number;
  readonly retryLimit: number;
  readonly priority: number;
  /** Each is text from a server, and a date from PGlite. */
  readonly createdOn: string | Date;
  readonly startedOn: string | Date;
}

interface On {
  readonly db: { executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }> };
}

/** The part of pg-boss that is used, spelt out so that building and using the types needs no copy of it. */
export interface Boss {
  on(event: 'error' | 'warning', listener: (error: { message: string }) => void): unknown;
  start(): Promise<unknown>;
  stop(options: { graceful: boolean }): Promise<void>;
  supervise(queues: []): Promise<void>;
  createQueue(queue: string, options: object): Promise<void>;
  fetch(queue: string, options: On & { batchSize: number; includeMetadata: true }): Promise<Claim[]>;
}

export interface BossModule {
  readonly PgBoss: new (options: object) => Boss;
  getConstructionPlans(schema: string, options: { createSchema: boolean }): string;
  getMigrationPlans(schema: string, from: number): string;
}

/** The option that has pg-boss use this connection. */
export function on(connection: Connection): On {
  const executeSql: On['db']['executeSql'] = async (text, values) => ({
    rows: [await connection.query(text, values)].flat().flatMap(({ rows }) => rows),
  });
  return { db: { executeSql } };
}
