// The records of `exactlyOnce`. Each is a row in pg-boss's table with its job's id, so it needs no table of
// its own. It is needed only as long as that job exists, and counts once it is 'completed'.
import { type Connection, resultOf } from '../database/database.js';
import type { Attempt } from './attempt-statements.js';
import { type Queues, RECORDS_QUEUE } from './queues.js';
import { deleteInSteps, NEVER } from './sql.js';

/** Resolves with whether the listener has yet to run. It waits for a transaction that is making the same record. */
export function beginRecord(queues: Queues, transaction: Connection, attempt: Attempt): Promise<boolean> {
  return writeRecord(queues, transaction, attempt, 'cancelled');
}

/** A step of its own, so that a transaction which is committed without the listener's success leaves it to run again. */
export async function completeRecord(queues: Queues, transaction: Connection, attempt: Attempt): Promise<void> {
  await writeRecord(queues, transaction, attempt, 'completed');
}

/**
 * Changes no record that is completed. It searches nothing: under SERIALIZABLE a search locks whole pages of an index,
 * and would fail the transactions of unrelated jobs.
 */
async function writeRecord(
  { schema }: Queues,
  transaction: Connection,
  { id, name }: Attempt,
  state: 'cancelled' | 'completed',
): Promise<boolean> {
  const answer = await transaction.query(
    `INSERT INTO ${schema}.job (name, id, data, state, policy, deletion_seconds, keep_until)
     VALUES ('${RECORDS_QUEUE}', $1::uuid, to_jsonb($2::text), '${state}', 'standard', 0, now() + interval '${NEVER} seconds')
     ON CONFLICT (name, id) DO UPDATE SET state = excluded.state WHERE job.state = 'cancelled' RETURNING id::text`,
    [id, name],
  );
  return resultOf(answer).rows.length > 0;
}

/** A record names its job's queue, but a rename may since have moved a keyed job to any other keyed queue. */
export function pruneRecords({ schema }: Queues, connection: Connection): Promise<void> {
  const queues = `ARRAY(SELECT name FROM ${schema}.queue WHERE name LIKE '%.keyed') || (found.data #>> '{}')`;
  const isOrphan = `NOT EXISTS (SELECT FROM ${schema}.job WHERE name = ANY(${queues}) AND id = found.id OFFSET 0)`;
  return deleteInSteps(connection, schema, RECORDS_QUEUE, isOrphan);
}
