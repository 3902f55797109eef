// The parts of pg that the outbox uses, spelt out so that building and using the types needs no copy of it.
import type { Answer } from './database.js';

type ErrorListener = (error: Error) => void;

export interface Statement {
  readonly text: string;
  readonly values?: unknown[] | undefined;
  readonly types: typeof OWN_TYPES;
}

export interface PoolClient {
  query(text: string, values?: unknown[]): Promise<Answer>;
  release(destroy?: boolean): void;
  on(event: 'error', listener: ErrorListener): unknown;
  removeListener(event: 'error', listener: ErrorListener): unknown;
}

/** The part of pg's `Pool` that the outbox uses. */
export interface Pool {
  readonly totalCount: number;
  connect(): Promise<PoolClient>;
  query(text: string, values?: unknown[]): Promise<Answer>;
  on(event: 'error', listener: ErrorListener): unknown;
  removeListener(event: 'error', listener: ErrorListener): unknown;
}

export interface Client {
  connect(): Promise<unknown>;
  query(text: string, values?: unknown[]): Promise<Answer>;
  end(): Promise<void>;
  on(event: 'error', listener: ErrorListener): unknown;
  on(event: 'notification', listener: (notice: { payload?: string }) => void): unknown;
  readonly connection?: { readonly stream?: { destroy?(): void } };
}

/** A pool, with what it has to spare and how it makes its connections. */
export interface WholePool extends Pool {
  readonly idleCount: number;
  readonly waitingCount: number;
  readonly Client: new (options: object) => Client;
  readonly options: {
    readonly max: number;
    onConnect?(client: Client): unknown;
    verify?(client: Client, done: (error?: unknown) => void): void;
  };
  emit(event: 'connect' | 'remove', client: Client): unknown;
}

export function isPool(value: unknown): value is Pool {
  return typeof (value as Pool | undefined)?.connect === 'function' && 'totalCount' in (value as object);
}

/** By the type's OID: bool; int2, int4, float4 and float8; json and jsonb. */
const PARSERS = new Map<number, (text: string) => unknown>([
  [16, (text) => text === 't'],
  ...[21, 23, 700, 701].map((oid) => [oid, Number] as const),
  ...[114, 3802].map((oid) => [oid, JSON.parse] as const),
]);

/** The application may have pg read jsonb as text, or int4 as BigInt. All that is not listed here stays text. */
const OWN_TYPES = { getTypeParser: (oid: number): unknown => PARSERS.get(oid) ?? String };

/** Runs one of the outbox's own statements. */
export function queryOwn(client: Pick<Client, 'query'>, text: string, values?: unknown[]): Promise<Answer> {
  const statement: Statement = { text, values, types: OWN_TYPES };
  return client.query(statement as never);
}

/** The same in a transaction of its own, for a database whose default isolation would fail workers that share a queue. */
export async function queryReadCommitted(
  client: Pick<Client, 'query'>,
  text: string,
  values?: unknown[],
): Promise<Answer> {
  // pg-boss sends BEGIN and COMMIT in one text.
  if (/\bBEGIN;/.test(text)) return queryOwn(client, text, values);
  await queryOwn(client, 'BEGIN ISOLATION LEVEL READ COMMITTED');
  const answer = await queryOwn(client, text, values);
  await queryOwn(client, 'COMMIT');
  return answer;
}
