// The records of `exactlyOnce`. Each is a row in pg-boss's table with its job's id, so it needs no table of
// its own. It is needed only as long as that job exists, and counts once it is 'completed'.
import { TidingsError } from '@tidings/dispatcher';
import { type Connection, resultOf } from '../database/database.js';
import type { Attempt } from './boss.js';
import { type Queues, RECORDS_QUEUE } from './queues.js';
import { alongIndexes, NEVER } from './sql.js';

const RECORDS_PER_STATEMENT = 5000;

export function claimLost(): TidingsError {
  return new TidingsError(
    'TIDINGS_CLAIM_LOST',
    'This attempt has lost its job to another, as its heartbeat did not reach the database for 10 s. Look for an outage, or a listener that blocks the event loop.',
  );
}

/** Resolves with whether the listener has yet to run. It waits for a transaction that is making the same record. */
export async function beginRecord({ schema }: Queues, transaction: Connection, attempt: Attempt): Promise<boolean> {
  const answer = await transaction.query(
    `WITH claimed AS (
       SELECT id, name FROM ${schema}.job WHERE name = $1 AND id = $2::uuid AND retry_count = $3::int AND state = 'active'
     ), recorded AS (
       INSERT INTO ${schema}.job (name, id, data, state, policy, deletion_seconds, keep_until)
       SELECT '${RECORDS_QUEUE}', id, to_jsonb(name), 'cancelled', 'standard', 0, now() + interval '${NEVER} seconds' FROM claimed
       ON CONFLICT (name, id) DO UPDATE SET state = 'cancelled' WHERE job.state = 'cancelled' RETURNING id
     )
     SELECT (SELECT count(*) FROM claimed)::text AS claimed, (SELECT count(*) FROM recorded)::text AS recorded`,
    [attempt.name, attempt.id, attempt.retryCount],
  );
  const [counts] = resultOf<{ claimed: string; recorded: string }>(answer).rows;
  // The job may be done, and its record pruned.
  if (counts?.claimed !== '1') throw claimLost();
  return counts.recorded === '1';
}

/** A step of its own, so that a transaction which is committed without the listener's success leaves it to run again. */
export async function completeRecord({ schema }: Queues, transaction: Connection, { id }: Attempt): Promise<void> {
  await transaction.query(
    `UPDATE ${schema}.job SET state = 'completed' WHERE name = '${RECORDS_QUEUE}' AND id = $1::uuid`,
    [id],
  );
}

export async function pruneRecords({ schema }: Queues, connection: Connection): Promise<void> {
  const text = `
    DELETE FROM ${schema}.job WHERE name = '${RECORDS_QUEUE}' AND id = ANY(ARRAY(
      SELECT id FROM ${schema}.job record WHERE name = '${RECORDS_QUEUE}'
        AND NOT EXISTS (SELECT FROM ${schema}.job WHERE name = record.data #>> '{}' AND id = record.id OFFSET 0)
      LIMIT ${RECORDS_PER_STATEMENT}))`;
  let pruned: number;
  do pruned = resultOf(await alongIndexes(connection).query(text)).rowCount;
  while (pruned === RECORDS_PER_STATEMENT);
}
