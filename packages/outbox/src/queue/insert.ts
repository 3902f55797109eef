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
  const isOneStatement = jobs.length <= JOBS_PER_STATEMENT && jobs.every(({ queue }) => queues.exists(queue));
  if (isOneStatement) return void (await insertJobs(queues, jobs, queues.database.own));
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
  for (const queue of new Set(jobs.map((job) => job.queue))) {
    if (!queues.exists(queue)) await queues.createIn(connection, queue);
  }
  const rows = jobs.toSorted((a, b) => a.sequence - b.sequence).map(rowOf);
  const text = statementFor(queues);
  let id: TransactionId | undefined;
  for (let start = 0; start < rows.length; start += JOBS_PER_STATEMENT) {
    const json = `[${rows.slice(start, start + JOBS_PER_STATEMENT).join(',')}]`;
    [id] = resultOf<TransactionId>(await connection.query(text, [queues.isUtf8 ? json : toAscii(json)])).rows;
  }
  return id;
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
function statementFor({ schema, channel }: Queues): string {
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
      RETURNING name
    )
    SELECT ${TRANSACTION_ID}, announced::text
    FROM (SELECT count(pg_notify('${channel}', name)::text) AS announced FROM (SELECT DISTINCT name FROM stored) queues) notices`;
}
