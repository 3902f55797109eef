import { TRANSACTION_ID, type TransactionId } from '@tidings/database/sql';
import { type Connection, resultOf } from '../database/database.js';
import { hashOf } from './queue-name.js';
import type { Queues } from './queues.js';
import { HEARTBEAT_SECONDS, NEVER, toAscii } from './sql.js';

export interface NewJob {
  readonly queue: string;
  /** The envelope, as JSON. */
  readonly data: string;
  readonly key: string | undefined;
  readonly delaySeconds: number;
  /** Its place in the order of dispatch. */
  readonly sequence: number;
  readonly retry: { readonly attempts: number; readonly delaySeconds: number };
}

/** Keeps each statement well within its time limit. */
const JOBS_PER_STATEMENT = 2000;
const MAX_RETRY_DELAY_SECONDS = 3600;

/** Writes all of the jobs or none. Without a transaction to do it in, it makes its own if it needs one. */
export async function storeJobs(queues: Queues, jobs: readonly NewJob[]): Promise<void> {
  if (isOneStatement(queues, jobs)) return void (await insertJobs(queues, jobs, queues.database.own));
  await queues.database.transaction(async (transaction) => {
    transaction.id = await insertJobs(queues, jobs, transaction.own);
  });
}

/** Resolves with the id of the transaction, if there were any jobs. */
export async function insertJobs(
  queues: Queues,
  jobs: readonly NewJob[],
  connection: Connection,
): Promise<TransactionId | undefined> {
  // In one order everywhere, or two transactions could each wait for the queue that the other is making.
  for (const queue of [...new Set(jobs.map((job) => job.queue))].sort()) {
    if (!queues.exists(queue)) await queues.createIn(connection, queue);
  }
  const rows = rowsOf(jobs);
  let id: TransactionId | undefined;
  for (let start = 0; start < rows.length; start += JOBS_PER_STATEMENT) {
    id = await insertRows(queues, rows.slice(start, start + JOBS_PER_STATEMENT), connection, 'true');
  }
  return id;
}

/**
 * Writes the jobs only if the connection is in a transaction that has already written, and then resolves with its id.
 * That proves it open without a round trip of its own: after a raw COMMIT or ROLLBACK, a statement starts with no id.
 */
export async function insertJobsIfOpen(
  queues: Queues,
  jobs: readonly NewJob[],
  connection: Connection,
): Promise<TransactionId | undefined> {
  if (jobs.length === 0 || !isOneStatement(queues, jobs)) return undefined;
  const id = await insertRows(queues, rowsOf(jobs), connection, 'txid_current_if_assigned() IS NOT NULL');
  return id?.xid ? id : undefined;
}

function isOneStatement(queues: Queues, jobs: readonly NewJob[]): boolean {
  return jobs.length <= JOBS_PER_STATEMENT && jobs.every(({ queue }) => queues.exists(queue));
}

async function insertRows(
  queues: Queues,
  rows: readonly string[],
  connection: Connection,
  condition: string,
): Promise<TransactionId | undefined> {
  const json = `[${rows.join(',')}]`;
  const answer = await connection.query(statementFor(queues, condition), [queues.isUtf8 ? json : toAscii(json)]);
  return resultOf<TransactionId>(answer).rows[0];
}

function rowsOf(jobs: readonly NewJob[]): string[] {
  return jobs.toSorted((a, b) => a.sequence - b.sequence).map(rowOf);
}

function rowOf({ queue, data, key, delaySeconds, retry }: NewJob): string {
  const keyHash = key === undefined ? 'null' : `"${hashOf(key)}"`;
  // pg-boss counts a retry's delay in whole seconds.
  const retries = `"retries":${Math.min(retry.attempts, NEVER) - 1},"backoff":${Math.ceil(retry.delaySeconds)}`;
  return `{"queue":"${queue}","key":${keyHash},"delay":${Math.max(0, delaySeconds)},${retries},"data":${data}}`;
}

/**
 * pg-boss orders jobs by `created_on`, and its own insert sets that to the start of the transaction: the same for all
 * its jobs, and before those of a transaction that it has waited for. Here each job is a microsecond after the last.
 */
function statementFor({ schema, channel }: Queues, condition: string): string {
  return `
    WITH stored AS (
      INSERT INTO ${schema}.job (name, data, singleton_key, policy, created_on, start_after, keep_until, retry_limit,
        retry_delay, retry_backoff, retry_delay_max, heartbeat_seconds, expire_seconds, deletion_seconds)
      SELECT queue, data, key, CASE WHEN key IS NULL THEN 'standard' ELSE 'key_strict_fifo' END,
        statement_timestamp() + place * interval '1 microsecond',
        statement_timestamp() + delay * interval '1 second',
        statement_timestamp() + (delay + ${NEVER}) * interval '1 second',
        retries, backoff, backoff > 0, greatest(backoff, ${MAX_RETRY_DELAY_SECONDS}), ${HEARTBEAT_SECONDS}, ${NEVER}, 0
      FROM ROWS FROM (jsonb_to_recordset($1::text::jsonb) AS (queue text, key text, delay float8, retries int, backoff int, data jsonb))
        WITH ORDINALITY AS new(queue, key, delay, retries, backoff, data, place)
      WHERE ${condition}
      RETURNING name
    )
    SELECT ${TRANSACTION_ID}, announced::text
    FROM (SELECT count(pg_notify('${channel}', name)::text) AS announced FROM (SELECT DISTINCT name FROM stored) queues) notices`;
}
