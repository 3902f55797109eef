import { type Connection, codeOf } from '../database/database.js';
import type { Queues } from './queues.js';
import { selectRows } from './sql.js';

/** A worker's statement takes a few milliseconds, unless its plan reads the whole backlog. */
const SLOW_MS = 20;
const STATEMENT_TIMEOUT = '57014';
const PAUSE_MS = 2000;
/** The pause is also at least this many times as long as taking the statistics was. */
const PAUSE_FACTOR = 50;
const PLANNED_COLUMNS =
  'id, name, state, blocked, policy, priority, singleton_key, created_on, start_after, retry_count';

/**
 * A queue is nearly empty when its statistics are taken, and then a backlog arrives. Until autovacuum comes by, the
 * planner reads all of that for each claim. So a slow statement on this connection has the statistics renewed.
 */
export function renewingStatistics(
  queues: Queues,
  connection: Connection,
  onError: (error: unknown) => void,
): Connection {
  let notBefore = 0;

  const renew = async (): Promise<void> => {
    const start = performance.now();
    notBefore = Infinity;
    await analyzeIfChanged(queues, connection).catch(onError);
    notBefore = performance.now() + Math.max(PAUSE_MS, (performance.now() - start) * PAUSE_FACTOR);
  };

  return {
    async query(text, values) {
      const start = performance.now();
      let wasSlow = false;
      try {
        const answer = await connection.query(text, values);
        wasSlow = performance.now() - start > SLOW_MS;
        return answer;
      } catch (error) {
        wasSlow = codeOf(error) === STATEMENT_TIMEOUT;
        throw error;
      } finally {
        if (wasSlow && performance.now() > notBefore) await renew();
      }
    },
  };
}

/** Only the table's owner may. For any other role it is left to autovacuum. */
async function analyzeIfChanged({ schema }: Queues, connection: Connection): Promise<void> {
  const changed = await selectRows(
    connection,
    `SELECT FROM pg_class WHERE oid = '${schema}.job_common'::regclass AND pg_has_role(relowner, 'USAGE')
       AND (pg_stat_get_mod_since_analyze(oid) > 1000 OR pg_relation_size(oid) / 8192 > relpages * 1.5 + 50)`,
  );
  if (changed.length > 0)
    await connection.query(
      `SET LOCAL statement_timeout = 0; ANALYZE (SKIP_LOCKED) ${schema}.job_common (${PLANNED_COLUMNS})`,
    );
}
