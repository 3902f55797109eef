// Takes back the jobs of workers that have crashed. One of a worker's jobs may have caused that, and nobody knows which.
// So a crash uses up an attempt only of a job that was alone. Others run again as they are, and after a second crash
// they are isolated: a worker runs one such job at a time, and a crash is then counted against that one.
import type { Connection } from '../database/database.js';
import { type Attempt, AttemptStatements, failure, RELEASES } from './attempt-statements.js';
import type { Claim } from './boss.js';
import type { Queues } from './queues.js';
import { alongIndexes, HEARTBEAT_SECONDS, IS_OURS, LABEL, selectRows } from './sql.js';
import { type Output, WORKER_LOST } from './stored-error.js';

/** A job that a crash has cost its last attempt. `data` lacks the payload. */
export type CrashedJob = Pick<Claim, 'data' | 'retryCount'>;

interface SilentJob extends Attempt, Pick<Claim, 'data' | 'priority' | 'retryLimit'> {
  readonly output: Output | null;
  readonly silentSeconds: number;
}

/** A live worker's heartbeat is never this old, and those of one crashed worker are within this of each other. */
export const SILENT_SECONDS = HEARTBEAT_SECONDS / 2;
const CRASHES_BEFORE_ISOLATION = 2;
/** Isolated jobs in workers that keep crashing together would otherwise excuse one another for ever. */
const MAX_SHARED_CRASHES = 5;
/** After a restart of the server, live workers need this long to send their heartbeats again. */
const RESTART_SECONDS = 6;

/** An isolated job has a low priority, so that others go first while it waits for its turn. */
export function isIsolated({ priority }: Pick<Claim, 'priority'>): boolean {
  return priority < 0;
}

/** @param isHeld Whether this worker is running the job, which it knows better than any heartbeat. */
export async function recoverLapsed(
  queues: Queues,
  connection: Connection,
  isHeld: (job: Attempt) => boolean,
): Promise<CrashedJob[]> {
  const condition = `heartbeat_on < now() - interval '${SILENT_SECONDS} seconds'
    AND pg_postmaster_start_time() < now() - interval '${RESTART_SECONDS} seconds'`;
  const silent = (await selectActive(queues, connection, condition)).filter((job) => !isHeld(job));
  const lapsed = silent.filter(({ silentSeconds }) => silentSeconds > HEARTBEAT_SECONDS);
  const isOverdue = lapsed.some(({ silentSeconds }) => silentSeconds > HEARTBEAT_SECONDS + SILENT_SECONDS);
  // A worker's jobs are judged together, so this waits until the last of them has lapsed.
  if (lapsed.length < silent.length && !isOverdue) return [];
  // A heartbeat may yet come, and its worker then goes on with the job.
  const isStillLapsed = `heartbeat_on < now() - interval '${HEARTBEAT_SECONDS} seconds'`;
  return recover(queues, new AttemptStatements(queues, connection, isStillLapsed), lapsed);
}

/** For the embedded database, whose lock proves that whoever held its jobs is gone. */
export async function recoverAll(queues: Queues): Promise<CrashedJob[]> {
  const { own } = queues.database;
  return recover(queues, new AttemptStatements(queues, own), await selectActive(queues, own, 'true'));
}

function selectActive({ schema }: Queues, connection: Connection, condition: string): Promise<SilentJob[]> {
  return selectRows(
    alongIndexes(connection),
    `SELECT active.* FROM ${schema}.queue, LATERAL (
       SELECT id, name, ${LABEL} AS data, retry_count AS "retryCount", retry_limit AS "retryLimit", started_on AS "startedOn",
         priority, output, extract(epoch FROM now() - heartbeat_on) AS "silentSeconds"
       FROM ${schema}.job WHERE name = queue.name AND state = 'active' AND ${IS_OURS} AND ${condition}
       ORDER BY blocked, start_after OFFSET 0
     ) active`,
  );
}

async function recover(queues: Queues, attempts: AttemptStatements, lapsed: SilentJob[]): Promise<CrashedJob[]> {
  const isolated = lapsed.filter(isIsolated);
  const isToBlame = (job: SilentJob): boolean =>
    lapsed.length === 1 || (isIsolated(job) && isolated.length === 1) || sharedCrashesOf(job) >= MAX_SHARED_CRASHES;

  // In one statement, and first: to another worker, the last of a few would look as if it had been alone.
  const excused = lapsed.filter((job) => !isToBlame(job));
  const crashes = "coalesce((output->>'sharedCrashes')::int, 0) + 1";
  const changes = `output = '${JSON.stringify(WORKER_LOST)}'::jsonb || jsonb_build_object('sharedCrashes', ${crashes}),
    priority = CASE WHEN ${crashes} >= ${CRASHES_BEFORE_ISOLATION} THEN -1 ELSE priority END`;
  if (excused.length > 0) await attempts.update(excused, `${RELEASES.interrupted}, ${changes}`);

  const failed: CrashedJob[] = [];
  for (const job of lapsed.filter(isToBlame)) {
    const output = JSON.stringify({ ...WORKER_LOST, sharedCrashes: sharedCrashesOf(job) });
    const reached = await attempts.update([job], `${failure(false, queues)}, output = $5::text::jsonb`, output);
    if (reached.size > 0 && job.retryCount >= job.retryLimit) failed.push(job);
  }
  return failed;
}

function sharedCrashesOf({ output }: SilentJob): number {
  return output?.sharedCrashes ?? 0;
}
