// pg-boss's own claim for `key_strict_fifo` reads the whole backlog each time, and lets a job overtake a delayed one of
// its key. This one steps through the same index from key to key, so its cost is that of the keys that it looks at.
import { type Connection, codeOf, resultOf } from '../database/database.js';
import type { Claim } from './boss.js';
import { alongIndexes } from './sql.js';

/** pg-boss's index lets one job hold a key. Another worker has claimed one of these keys in the same moment. */
const UNIQUE_VIOLATION = '23505';

/** Claims the first job of each free key. Keys take turns, in the order of their hashes. */
export class KeyedClaims {
  readonly #schema: string;
  readonly #connection: Connection;
  /** For each queue, the last key that had its turn. */
  readonly #lastKeys = new Map<string, string>();

  constructor(schema: string, connection: Connection) {
    this.#schema = schema;
    this.#connection = alongIndexes(connection);
  }

  async claim(queue: string, count: number): Promise<Claim[]> {
    const text = statementFor(`${this.#schema}.job_common`, queue, this.#lastKeys.get(queue) ?? '', count);
    const answer = await this.#connection.query(text).then(undefined, (error) => {
      if (codeOf(error) !== UNIQUE_VIOLATION) throw error;
      return [];
    });
    const claims = resultOf<Claim & { key: string }>(answer).rows;
    const last = claims.at(-1)?.key;
    if (last !== undefined && /^\w+$/.test(last)) this.#lastKeys.set(queue, last);
    return claims;
  }
}

/** Each subquery asks for the order of the index that it is to use, which is why a key is compared as a range. */
function statementFor(table: string, queue: string, lastKey: string, count: number): string {
  const keyed = `name = '${queue}' AND policy = 'key_strict_fifo'`;
  const waiting = `${keyed} AND state < 'active' AND NOT blocked`;
  const nextKey = (after: string, upTo: string): string =>
    `SELECT singleton_key AS key FROM ${table} WHERE ${waiting} AND singleton_key > ${after} ${upTo} AND start_after <= now()
     ORDER BY singleton_key LIMIT 1`;
  const keys = (name: string, after: string, upTo = ''): string =>
    `${name} AS ((${nextKey(after, upTo)}) UNION ALL SELECT next.key FROM ${name}, LATERAL (${nextKey(`${name}.key`, upTo)}) next)`;
  const ofKey = 'singleton_key BETWEEN keys.key AND keys.key';
  return `
    WITH RECURSIVE ${keys('later', `'${lastKey}'`)}, ${keys('earlier', "''", `AND singleton_key <= '${lastKey}'`)},
    chosen AS (
      SELECT locked.ctid FROM (SELECT key FROM later UNION ALL SELECT key FROM earlier) keys,
        LATERAL (
          SELECT ctid, state, start_after FROM ${table} WHERE ${waiting} AND ${ofKey}
          ORDER BY singleton_key, state DESC, created_on, id LIMIT 1
        ) first,
        LATERAL (
          SELECT ctid FROM ${table} WHERE ctid = first.ctid AND state < 'active' AND first.start_after <= now()
            AND (first.state = 'retry' OR (
              SELECT true FROM ${table} WHERE ${keyed} AND state IN ('active', 'retry', 'failed') AND ${ofKey} ORDER BY singleton_key LIMIT 1
            ) IS NULL)
          FOR UPDATE SKIP LOCKED
        ) locked
      LIMIT ${count}
    ), claimed AS (
      UPDATE ${table} SET state = 'active', started_on = now(), heartbeat_on = now(), retry_count = retry_count + (started_on IS NOT NULL)::int
      WHERE ctid = ANY(ARRAY(SELECT ctid FROM chosen))
      RETURNING id, name, data, retry_count AS "retryCount", priority, created_on AS "createdOn", singleton_key AS key
    )
    SELECT * FROM claimed ORDER BY key <= '${lastKey}', key`;
}
