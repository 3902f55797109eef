// Keys hold their order only within a queue, so a renamed listener takes the keyed jobs of its former name into its own.
// Until a key's jobs have all arrived, a claim passes over that key, so any number of workers may move and claim at once.
import { type Connection, resultOf } from '../database/database.js';
import { escapeName } from '../format/index.js';
import { baseName, keyedQueue } from './queue-name.js';
import { type Queues, RECORDS_QUEUE } from './queues.js';
import { toAscii } from './sql.js';

const JOBS_PER_MOVE = 5000;

interface Progress {
  /** Whether there may be more to move. */
  readonly isCutShort: boolean;
  /** Whether a worker has a job under the former name. That one stays, until it ends or is taken back. */
  readonly isRunning: boolean;
}

/** Moves some of the jobs. A record of `exactlyOnce` follows its job, or a worker of release 0.2.0 would prune it. */
export async function takeOverKeyed(
  queues: Queues,
  connection: Connection,
  formerName: string,
  name: string,
): Promise<Progress> {
  const { schema, isUtf8 } = queues;
  const [from, to] = [keyedQueue(baseName(formerName)), keyedQueue(baseName(name))];
  const label = JSON.stringify({ listener: escapeName(name) });
  await queues.create(to);
  const holdsKey = "state IN ('active', 'retry', 'failed')";
  const answer = await connection.query(
    `WITH moved AS (
       UPDATE ${schema}.job SET name = $2, data = data || $3::text::jsonb WHERE name = $1 AND id = ANY(ARRAY(
         SELECT id FROM ${schema}.job old WHERE name = $1 AND state IN ('created', 'retry', 'failed') AND NOT (${holdsKey} AND EXISTS (
           SELECT FROM ${schema}.job WHERE name = $2 AND singleton_key = old.singleton_key AND policy = 'key_strict_fifo' AND ${holdsKey}
         )) LIMIT ${JOBS_PER_MOVE} FOR UPDATE SKIP LOCKED
       )) RETURNING id
     ), records AS (
       UPDATE ${schema}.job SET data = to_jsonb($2::text) WHERE name = '${RECORDS_QUEUE}' AND id = ANY(ARRAY(
         SELECT id FROM ${schema}.job WHERE name = '${RECORDS_QUEUE}' AND id = ANY(ARRAY(SELECT id FROM moved)) FOR UPDATE SKIP LOCKED
       ))
     )
     SELECT (SELECT count(*) FROM moved) = ${JOBS_PER_MOVE} AS "isCutShort",
       EXISTS (SELECT FROM ${schema}.job WHERE name = $1 AND state = 'active') AS "isRunning"`,
    [from, to, isUtf8 ? label : toAscii(label)],
  );
  return resultOf<Progress>(answer).rows[0] as Progress;
}
