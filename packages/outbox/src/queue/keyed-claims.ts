// pg-boss's own claim for `key_strict_fifo` reads the whole backlog each time, and lets a job overtake a delayed one of
// its key. This one examines a bounded number of keys, which it finds in two ways:
//   recent   the keys of the jobs that came due last. If few are due that is all of them, however many are delayed.
//   walked   otherwise, first the keys after the one where the last claim stopped, so that each key has its turn.
import { type Connection, codeOf, resultOf } from '../database/database.js';
import type { Claim } from './boss.js';
import { alongIndexes, dueJobs } from './sql.js';

export interface Batch {
  readonly claims: Claim[];
  /** Whether it stopped before the last key, so that another claim may find more. */
  readonly isCutShort: boolean;
}

/** Each claim, with where the walk has stopped. With no claim, there is one row that has only that. */
interface Row extends Claim {
  readonly stoppedAt: string | null;
  readonly isCutShort: boolean;
}

/** pg-boss's index lets one job hold a key. Another worker has claimed one of these keys in the same moment. */
const UNIQUE_VIOLATION = '23505';
/** How many recent jobs a claim reads, and how many keys it walks beyond those that it wants. */
const EXAMINED = 100;

/** Claims the first job of each free key. */
export class KeyedClaims {
  readonly #schema: string;
  readonly #connection: Connection;
  /** For each queue, the last key that had its turn. */
  readonly #lastKeys = new Map<string, string>();

  constructor(schema: string, connection: Connection) {
    this.#schema = schema;
    this.#connection = alongIndexes(connection);
  }

  async claim(queue: string, count: number, formerQueues: readonly string[]): Promise<Batch> {
    const text = statementFor(this.#schema, queue, formerQueues, this.#lastKeys.get(queue) ?? '', count);
    const answer = await this.#connection.query(text).then(undefined, (error) => {
      if (codeOf(error) !== UNIQUE_VIOLATION) throw error;
      return [];
    });
    const { rows } = resultOf<Row>(answer);
    const stoppedAt = rows[0]?.stoppedAt;
    // It goes into the next statement's text.
    const hasMoved = typeof stoppedAt === 'string' && /^\w+$/.test(stoppedAt);
    if (hasMoved) this.#lastKeys.set(queue, stoppedAt);
    return { claims: rows.filter(({ id }) => id !== null), isCutShort: hasMoved && rows[0]?.isCutShort === true };
  }
}

const waitsIn = (queue: string): string =>
  `name = '${queue}' AND policy = 'key_strict_fifo' AND state < 'active' AND NOT blocked`;
const holdsKeyIn = (queue: string): string =>
  `name = '${queue}' AND policy = 'key_strict_fifo' AND state IN ('active', 'retry', 'failed')`;

/** Each subquery asks for the order of the index that it is to use, which is why a key is compared as a range. */
function statementFor(
  schema: string,
  queue: string,
  formerQueues: readonly string[],
  lastKey: string,
  count: number,
): string {
  const table = `${schema}.job_common`;
  const nextKey = (after: string, upTo: string): string =>
    `SELECT singleton_key AS key FROM ${table} WHERE ${waitsIn(queue)} AND singleton_key > ${after} ${upTo} ORDER BY singleton_key LIMIT 1`;
  const walk = (name: string, after: string, upTo = ''): string =>
    `${name} AS ((${nextKey(after, upTo)}) UNION ALL SELECT next.key FROM ${name}, LATERAL (${nextKey(`${name}.key`, upTo)}) next)`;
  const ofKey = 'singleton_key BETWEEN keys.key AND keys.key';
  const noJob = (condition: string): string =>
    `(SELECT true FROM ${table} WHERE ${condition} AND ${ofKey} ORDER BY singleton_key LIMIT 1) IS NULL`;
  const keyIsFree = [holdsKeyIn(queue), ...formerQueues.flatMap((former) => [holdsKeyIn(former), waitsIn(former)])]
    .map(noJob)
    .join(' AND ');
  const steps = count + EXAMINED;
  return `
    WITH RECURSIVE recent AS (${dueJobs(schema, `'${queue}'`, EXAMINED)}),
    ${walk('later', `'${lastKey}'`)}, ${walk('earlier', "''", `AND singleton_key <= '${lastKey}'`)},
    walked AS (
      SELECT key, row_number() OVER () AS step FROM (SELECT key FROM later UNION ALL SELECT key FROM earlier) ring
      WHERE (SELECT count(*) FROM recent) >= ${EXAMINED} LIMIT ${steps}
    ), chosen AS (
      SELECT locked.ctid, keys.key, keys.step FROM (
          SELECT key, step FROM walked UNION ALL
          (SELECT key, NULL FROM recent WHERE key NOT IN (SELECT key FROM walked) GROUP BY key ORDER BY min(start_after))
        ) keys,
        LATERAL (
          SELECT ctid, state, start_after FROM ${table} WHERE ${waitsIn(queue)} AND ${ofKey}
          ORDER BY singleton_key, state DESC, created_on, id LIMIT 1
        ) first,
        LATERAL (
          SELECT ctid FROM ${table} WHERE ctid = first.ctid AND state < 'active' AND first.start_after <= now()
            AND (first.state = 'retry' OR ${keyIsFree})
          FOR UPDATE SKIP LOCKED
        ) locked
      LIMIT ${count}
    ), claimed AS (
      UPDATE ${table} SET state = 'active', started_on = now(), heartbeat_on = now(), retry_count = retry_count + (started_on IS NOT NULL)::int
      WHERE ctid = ANY(ARRAY(SELECT ctid FROM chosen))
      RETURNING id, name, data, retry_count AS "retryCount", retry_limit AS "retryLimit", priority,
        created_on AS "createdOn", started_on AS "startedOn"
    ), stop AS (
      SELECT key, step FROM walked WHERE step = (
        SELECT CASE WHEN count(step) = ${count} THEN max(step) ELSE (SELECT count(*) FROM walked) END FROM chosen
      ) LIMIT 1
    )
    SELECT claimed.*, stop.key AS "stoppedAt", stop.step = ${steps} AND stop.key > '${lastKey}' AS "isCutShort"
    FROM (SELECT) one LEFT JOIN stop ON true LEFT JOIN claimed ON true`;
}
