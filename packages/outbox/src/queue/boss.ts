import type { Connection } from '../database/database.js';
import { loadPeer } from '../runtime/peer.js';

/** A job that this process has claimed. */
export interface Claim {
  readonly id: string;
  readonly data: unknown;
  /** How many attempts came before this one. */
  readonly retryCount: number;
  readonly createdOn: Date;
}

interface Executor {
  executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/** The part of pg-boss that is used, spelt out so that building and using the types needs no copy of it. */
export interface Boss {
  on(event: 'error', listener: (error: unknown) => void): unknown;
  start(): Promise<unknown>;
  stop(options: { graceful: boolean }): Promise<void>;
  supervise(): Promise<void>;
  createQueue(queue: string, options: object): Promise<void>;
  insert(queue: string, jobs: object[], options: { db: Executor; returnId?: boolean }): Promise<string[] | null>;
  fetch(queue: string, options: { batchSize: number; includeMetadata: true }): Promise<Claim[]>;
  touch(queue: string, claims: Claim[], options: { db: Executor }): Promise<unknown>;
  fail(queue: string, claims: Claim[] | string[], output: object): Promise<unknown>;
  deleteJob(queue: string, ids: string[]): Promise<unknown>;
  retry(queue: string, id: string): Promise<unknown>;
}

export type BossClass = new (options: object) => Boss;

export async function loadBoss(): Promise<BossClass> {
  return (await loadPeer<{ PgBoss: BossClass }>('pg-boss', '12.40.0')).PgBoss;
}

export function executor(connection: Connection): Executor {
  return {
    async executeSql(text, values) {
      return { rows: [await connection.query(text, values)].flat().flatMap(({ rows }) => rows) };
    },
  };
}
