import { type Connection, resultOf } from '../database/database.js';
import { QUEUE_NAME } from './queue-name.js';

/** 68 years, the most that pg-boss's columns hold. Its defaults cut jobs short and delete those that wait. */
export const NEVER: number = 2 ** 31 - 1;

/** The least that pg-boss allows. */
export const HEARTBEAT_SECONDS = 10;

const ROWS_PER_DELETE = 5000;

/** The outbox stores each job with this expiry. An application's own job lacks it, even in a queue named like ours. */
export const HAS_OUR_EXPIRY: string = `expire_seconds = ${NEVER}`;

/** Tells the outbox's jobs from those of an application that keeps its own pg-boss in the same schema. */
export const IS_OURS: string = `${HAS_OUR_EXPIRY} AND name ~ '${QUEUE_NAME.source}'`;

/** A job's envelope without its payload, which may be large. */
export const LABEL = "CASE WHEN jsonb_typeof(data) = 'object' THEN data - 'data' END";

/** Each row comes as JSON text, so that it reads the same through every driver, ORM and type parser. */
export async function selectRows<Row>(connection: Connection, text: string, values?: unknown[]): Promise<Row[]> {
  const answer = await connection.query(`SELECT to_json(found)::text AS json FROM (${text}) found`, values);
  return resultOf<{ json: string }>(answer).rows.map(({ json }) => JSON.parse(json));
}

/**
 * Has a statement read the index that is in the order which it asks for, however stale the statistics are, and never
 * sort a backlog. These settings last for the one text, which can therefore have no values.
 */
export function alongIndexes(connection: Connection): Connection {
  const settings = ['enable_sort', 'enable_seqscan', 'enable_bitmapscan', 'jit']
    .map((name) => `SET LOCAL ${name} = off;`)
    .join(' ');
  return { query: (text, values) => connection.query(values?.length ? text : `${settings} ${text}`, values) };
}

/**
 * Selects the keys of a queue's jobs that came due last: up to `limit` new ones, and as many that wait for a retry. It
 * reads no job that is not due. Run it `alongIndexes`.
 *
 * @param queue An SQL expression.
 */
export function dueJobs(schema: string, queue: string, limit: number): string {
  const inState = (state: string): string => `(
    SELECT singleton_key AS key, start_after FROM ${schema}.job_common
    WHERE name = ${queue} AND state = '${state}' AND NOT blocked AND start_after <= now() ORDER BY start_after DESC LIMIT ${limit})`;
  return `${inState('created')} UNION ALL ${inState('retry')}`;
}

/**
 * Deletes the rows of a queue that are not in use, each step well within its time limit.
 *
 * @param filter What follows the WHERE, about the row `found`.
 */
export async function deleteInSteps(
  connection: Connection,
  schema: string,
  queue: string,
  filter: string,
): Promise<void> {
  const text = `
    DELETE FROM ${schema}.job_common WHERE ctid = ANY(ARRAY(
      SELECT ctid FROM ${schema}.job_common found WHERE name = '${queue}' AND ${filter} LIMIT ${ROWS_PER_DELETE} FOR UPDATE SKIP LOCKED))`;
  let deleted: number;
  do deleted = resultOf(await alongIndexes(connection).query(text)).rowCount;
  while (deleted === ROWS_PER_DELETE);
}

/** For the names of queues and the ids of jobs, which have no quotes in them. */
export function arrayOf(texts: readonly string[], type: 'text' | 'uuid'): string {
  return `'{${texts.map((text) => `"${text}"`).join(',')}}'::${type}[]`;
}

/** Makes JSON fit a database that is not in UTF-8. Each string in it has to be JSON text, or the inside of a JSON string. */
export function toAscii(json: string): string {
  return json.replace(/[^\0-\x7f]/g, (character) => `\\\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
