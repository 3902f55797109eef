import type { Connection } from '../database/database.js';
import { escapeName } from '../format/index.js';
import { type Attempt, type Claim, on } from './boss.js';
import { KeyedClaims } from './keyed-claims.js';
import { baseName, isKeyed, keyedQueue } from './queue-name.js';
import type { Queues } from './queues.js';
import { alongIndexes, arrayOf, NEVER, selectRows, toAscii } from './sql.js';
import { outputOf } from './stored-error.js';

/** The ways to end a claim without using up an attempt, as what each sets. A job in `'retry'` holds its key. */
const RELEASES = {
  /** It was never started. */
  unstarted: "state = 'created', started_on = NULL",
  /** This worker cannot serve it, and another may. The longer none has, the less often it is looked at. */
  postponed: `state = 'retry', started_on = NULL,
    start_after = now() + least(greatest((now() - created_on) / 10, interval '1 second'), interval '5 minutes')`,
  /** It was started, and was cut short through no fault of its own. */
  interrupted: `state = 'retry', retry_limit = least(retry_limit, ${NEVER - 1}) + 1, start_after = now()`,
};

export type Release = keyof typeof RELEASES;

const JOBS_PER_MOVE = 5000;

/** A worker's statements: it finds jobs, claims them and says how they ended. Each call is for the claims of one queue. */
export class Claiming {
  readonly #queues: Queues;
  readonly #connection: Connection;
  readonly #heartbeats: Connection;
  readonly #keyed: KeyedClaims;

  constructor(queues: Queues, connection: Connection, heartbeats: Connection) {
    this.#queues = queues;
    this.#connection = connection;
    this.#heartbeats = heartbeats;
    this.#keyed = new KeyedClaims(queues.schema, connection);
  }

  /** Those of these listeners' queues that have a job which is due. */
  async dueQueues(bases: readonly string[]): Promise<string[]> {
    const { schema } = this.#queues;
    const rows = await selectRows<{ name: string }>(
      alongIndexes(this.#connection),
      `SELECT queue.name FROM ${schema}.queue, LATERAL (
         SELECT FROM ${schema}.job WHERE name = queue.name AND state < 'active' AND NOT blocked AND start_after <= now()
         ORDER BY priority DESC, created_on LIMIT 1
       ) due WHERE substring(queue.name FROM '^[^/]*/.{16}') = ANY(${arrayOf(bases, 'text')})`,
    );
    return rows.map(({ name }) => name);
  }

  /** Oldest first. */
  async claim(queue: string, batchSize: number): Promise<Claim[]> {
    const options = { batchSize, includeMetadata: true, ...on(alongIndexes(this.#connection)) } as const;
    const claims = await (isKeyed(queue)
      ? this.#keyed.claim(queue, batchSize)
      : this.#queues.boss.fetch(queue, options));
    const dated = claims.map((claim) => ({ claim, time: microsecondsOf(claim.createdOn) }));
    return dated.sort((a, b) => a.time - b.time).map(({ claim }) => claim);
  }

  /** Resolves with how many of them are still this worker's. */
  async heartbeat(queue: string, claims: Claim[]): Promise<number> {
    return (await this.#queues.boss.touch(queue, claims, on(this.#heartbeats))).affected;
  }

  async complete(queue: string, claims: Claim[]): Promise<void> {
    const ids = claims.map(({ id }) => id);
    await this.#queues.boss.deleteJob(queue, ids, on(this.#connection));
  }

  /** @param isFinal Whether the job is to get no further attempt, however many it has left. */
  async fail(claim: Claim, error: unknown, isFinal: boolean): Promise<void> {
    const { boss, isUtf8 } = this.#queues;
    if (isFinal) await updateAttempts(this.#queues, this.#connection, [claim], 'retry_limit = retry_count');
    await boss.fail(claim.name, [claim], outputOf(error, isUtf8), on(this.#connection));
  }

  /** pg-boss's own `restore` would also undo a claim that has since passed to another worker. */
  release(claims: Claim[], how: Release): Promise<void> {
    return releaseAttempts(this.#queues, this.#connection, claims, how);
  }

  /**
   * Keys hold their order only within a queue, so a renamed listener takes the keyed jobs of its former name into its own.
   * It must not claim there while older jobs are still on their way, or running under the former name.
   */
  async takeOverKeyed(formerName: string, name: string): Promise<'done' | 'moving' | 'running'> {
    const { schema, isUtf8 } = this.#queues;
    const [from, to] = [keyedQueue(baseName(formerName)), keyedQueue(baseName(name))];
    const label = JSON.stringify({ listener: escapeName(name) });
    await this.#queues.create(to);
    const holdsKey = "state IN ('active', 'retry', 'failed')";
    const { rows } = (await this.#connection.query(
      `WITH moved AS (
         UPDATE ${schema}.job SET name = $2, data = data || $3::text::jsonb WHERE name = $1 AND state <> 'active' AND id IN (
           SELECT id FROM ${schema}.job old WHERE name = $1 AND state <> 'active' AND NOT (${holdsKey} AND EXISTS (
             SELECT FROM ${schema}.job WHERE name = $2 AND singleton_key = old.singleton_key AND policy = old.policy AND ${holdsKey}
           )) LIMIT ${JOBS_PER_MOVE}
         ) RETURNING id
       )
       SELECT CASE WHEN EXISTS (SELECT FROM ${schema}.job WHERE name = $1 AND state = 'active') THEN 'running'
         WHEN (SELECT count(*) FROM moved) = ${JOBS_PER_MOVE} THEN 'moving' ELSE 'done' END AS progress`,
      [from, to, isUtf8 ? label : toAscii(label)],
    )) as { rows: [{ progress: 'done' | 'moving' | 'running' }] };
    return rows[0].progress;
  }
}

/** @param more What else to set. */
export function releaseAttempts(
  queues: Queues,
  connection: Connection,
  attempts: Attempt[],
  how: Release,
  more?: string,
): Promise<void> {
  return updateAttempts(
    queues,
    connection,
    attempts,
    `${RELEASES[how]}, heartbeat_on = NULL${more ? `, ${more}` : ''}`,
  );
}

async function updateAttempts(
  { schema }: Queues,
  connection: Connection,
  attempts: Attempt[],
  changes: string,
): Promise<void> {
  await connection.query(
    `UPDATE ${schema}.job SET ${changes} FROM unnest($1::text[], $2::uuid[], $3::int[]) AS attempt(queue, job_id, retries)
     WHERE name = queue AND id = job_id AND retry_count = retries AND state = 'active'`,
    [attempts.map(({ name }) => name), attempts.map(({ id }) => id), attempts.map(({ retryCount }) => retryCount)],
  );
}

export function microsecondsOf(time: Claim['createdOn']): number {
  const beyondMilliseconds = typeof time === 'string' ? (/\.\d{3}(\d{1,3})/.exec(time)?.[1] ?? '') : '';
  return new Date(time).getTime() * 1000 + Number(beyondMilliseconds.padEnd(3, '0'));
}
