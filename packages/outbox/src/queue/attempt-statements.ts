// The statements that an attempt sends about its job. Each reaches the job only while that very attempt has it.
// pg-boss's own tell attempts apart by their number, which two share if the first was given back unstarted.
import { type Connection, resultOf } from '../database/database.js';
import type { Claim } from './boss.js';
import type { Queues } from './queues.js';
import { NEVER } from './sql.js';

/** One attempt at one job. */
export type Attempt = Pick<Claim, 'id' | 'name' | 'retryCount' | 'startedOn'>;

/** The ways to end a claim without using up an attempt, as what each sets. A job in `'retry'` holds its key. */
export const RELEASES = {
  /** It was never started. */
  unstarted: "state = 'created', started_on = NULL, heartbeat_on = NULL",
  /**
   * This worker cannot serve it, and another may. One with a key holds up others, so it is soon due again. One without
   * is claimed ahead of younger jobs, so the older it is, the less often it is looked at.
   */
  postponed: `state = 'retry', started_on = NULL, heartbeat_on = NULL, start_after = now() + CASE WHEN singleton_key IS NULL
    THEN least(greatest((now() - created_on) / 10, interval '1 second'), interval '5 minutes') ELSE interval '1 second' END`,
  /** It was started, and was cut short through no fault of its own. */
  interrupted: `state = 'retry', heartbeat_on = NULL, start_after = now(), retry_limit = least(retry_limit, ${NEVER - 1}) + 1`,
};

export type Release = keyof typeof RELEASES;

/** One to two times the job's delay after its first attempt, and twice as long after each further one. */
const RETRY_SECONDS = `CASE WHEN retry_backoff
  THEN least(retry_delay_max, greatest(retry_delay, 1) * 2 ^ least(retry_count, 15) * (1 + random())) ELSE retry_delay END`;

/** What a failure sets, besides `output`. */
export function failure(isFinal: boolean, { schema }: Queues): string {
  const retries = isFinal ? 'false' : 'retry_count < retry_limit';
  return `state = (CASE WHEN ${retries} THEN 'retry' ELSE 'failed' END)::${schema}.job_state, heartbeat_on = NULL,
    start_after = CASE WHEN ${retries} THEN now() + (${RETRY_SECONDS}) * interval '1 second' ELSE start_after END,
    completed_on = CASE WHEN ${retries} THEN NULL ELSE now() END`;
}

const ATTEMPTS = 'unnest($1::text[], $2::uuid[], $3::int[], $4::text[]) AS attempt(queue, job_id, retries, started)';

/** To the millisecond, since that is all that PGlite's dates hold. */
const startOf = (time: string): string => `coalesce(date_trunc('milliseconds', ${time}::timestamptz), '-infinity')`;

/**
 * Statistics seldom see an active job, so the planner would make a join with the attempts read all active jobs for each
 * attempt. `IS TRUE` keeps it from joining. Given the queues as constants, it would read a new backlog by name alone.
 */
const IS_CURRENT = `name = ANY(ARRAY(SELECT DISTINCT unnest($1::text[]))) AND id = ANY($2::uuid[]) AND state = 'active'
  AND ((name, id, retry_count, ${startOf('started_on')})
    IN (SELECT queue, job_id, retries, ${startOf('started')} FROM ${ATTEMPTS})) IS TRUE`;

/** Each method resolves with the ids of the jobs that it has reached. */
export class AttemptStatements {
  readonly #table: string;
  readonly #connection: Connection;
  readonly #condition: string;

  /** @param condition What else has to hold of a job. */
  constructor({ schema }: Queues, connection: Connection, condition = 'true') {
    this.#table = `${schema}.job`;
    this.#connection = connection;
    this.#condition = `${IS_CURRENT} AND ${condition}`;
  }

  select(attempts: readonly Attempt[]): Promise<Set<string>> {
    return this.#run(`SELECT id FROM ${this.#table} WHERE ${this.#condition}`, attempts);
  }

  /** @param values They are `$5` and so on in `changes`. */
  update(attempts: readonly Attempt[], changes: string, ...values: unknown[]): Promise<Set<string>> {
    const text = `UPDATE ${this.#table} SET ${changes} WHERE ${this.#condition} RETURNING id`;
    return this.#run(text, attempts, values);
  }

  delete(attempts: readonly Attempt[]): Promise<Set<string>> {
    return this.#run(`DELETE FROM ${this.#table} WHERE ${this.#condition} RETURNING id`, attempts);
  }

  async #run(text: string, attempts: readonly Attempt[], values: unknown[] = []): Promise<Set<string>> {
    const answer = await this.#connection.query(text, [
      attempts.map(({ name }) => name),
      attempts.map(({ id }) => id),
      attempts.map(({ retryCount }) => retryCount),
      attempts.map(({ startedOn }) => (typeof startedOn === 'string' ? startedOn : startedOn?.toISOString())),
      ...values,
    ]);
    return new Set(resultOf<{ id: string }>(answer).rows.map(({ id }) => id));
  }
}
