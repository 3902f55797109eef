import { type Connection, resultOf } from '../database/database.js';
import { describeJob } from '../format/index.js';
import { baseName, parseQueueName } from '../queue/queue-name.js';
import type { Queues } from '../queue/queues.js';
import { HAS_OUR_EXPIRY, IS_OURS, LABEL, NEVER, selectRows } from '../queue/sql.js';
import { conditionOf, inQueues, type JobState, type Selection, STATES, stateIn } from './selection.js';
import { type JobDetails, type JobRow, jobDetails, type StoredJob, storedJob } from './stored-job.js';

/** One durable listener's jobs, in all processes. */
export interface ListenerStatus {
  readonly listener: string;
  readonly waiting: number;
  readonly running: number;
  readonly failed: number;
  /** How many of the failed ones hold a key, so that its later jobs wait. */
  readonly heldKeys: number;
  /** Since its oldest waiting or running job was stored. With none, it is 0. */
  readonly oldestAgeSeconds: number;
}

/** Stored jobs that are alike in all that decides whether a worker can serve them. */
export interface JobKind {
  readonly queue: string;
  readonly label: unknown;
  readonly jobs: number;
}

const WAITING_OR_RUNNING = "state <= 'active'";
const UNFINISHED = "state IN ('created', 'retry', 'active', 'failed')";
/** Keeps each statement well within its time limit. */
const JOBS_PER_STATEMENT = 10_000;
/** Each may take a megabyte. */
const PAYLOADS_PER_STATEMENT = 200;

/** What an operator asks of the stored jobs, on one connection or transaction. */
export class Operations {
  readonly #queues: Queues;
  readonly #connection: Connection;

  constructor(queues: Queues, connection: Connection) {
    this.#queues = queues;
    this.#connection = connection;
  }

  async list(selection: Selection, limit: number, offset: number): Promise<StoredJob[]> {
    return (await this.#rows(selection, LABEL, limit, offset)).map(storedJob);
  }

  async find(job: string): Promise<JobDetails | undefined> {
    const [row] = await this.#rows({ states: Object.keys(STATES) as JobState[], job }, 'data', 1, 0);
    if (!row) return undefined;
    const heldBy = row.state === 'waiting' ? await this.#firstOfKey(row) : undefined;
    return { ...jobDetails(row), ...(heldBy && heldBy !== row.id && { heldBy }) };
  }

  /** @param subscribed The listeners that are shown even if they have no jobs. */
  async status(subscribed: readonly string[]): Promise<ListenerStatus[]> {
    const { schema } = this.#queues;
    const rows = await selectRows<Omit<ListenerStatus, 'listener'> & Pick<JobKind, 'queue' | 'label'>>(
      this.#connection,
      `SELECT counts.*, (SELECT ${LABEL} FROM ${schema}.job WHERE name = counts.queue LIMIT 1) AS label FROM (
         SELECT name AS queue, count(*) FILTER (WHERE ${STATES.waiting}) AS waiting,
           count(*) FILTER (WHERE ${STATES.running}) AS running, count(*) FILTER (WHERE ${STATES.failed}) AS failed,
           count(singleton_key) FILTER (WHERE ${STATES.failed}) AS "heldKeys",
           coalesce(extract(epoch FROM clock_timestamp() - min(created_on) FILTER (WHERE ${WAITING_OR_RUNNING})), 0) AS "oldestAgeSeconds"
         FROM ${schema}.job WHERE ${inQueues(this.#queues)} AND ${HAS_OUR_EXPIRY} AND ${UNFINISHED} GROUP BY name
       ) counts`,
    );
    const none = { waiting: 0, running: 0, failed: 0, heldKeys: 0, oldestAgeSeconds: 0 };
    const byBase = new Map(subscribed.map((listener) => [baseName(listener), { listener, ...none }]));
    for (const row of rows) {
      const { base } = parseQueueName(row.queue);
      const sum = byBase.get(base) ?? { listener: describeJob(row.label).listener ?? base, ...none };
      for (const count of ['waiting', 'running', 'failed', 'heldKeys'] as const) sum[count] += row[count];
      sum.oldestAgeSeconds = Math.max(sum.oldestAgeSeconds, row.oldestAgeSeconds);
      byBase.set(base, sum);
    }
    return [...byBase.values()].sort((a, b) => (a.listener < b.listener ? -1 : 1));
  }

  /** Of the jobs that are waiting or running. */
  kinds(): Promise<JobKind[]> {
    const fields = ['version', 'listener', 'event', 'eventVersion', 'isInstance'].map(
      (field) => `'${field}', data->'${field}'`,
    );
    return selectRows(
      this.#connection,
      `SELECT name AS queue, jsonb_build_object(${fields.join(', ')}) AS label, count(*) AS jobs
       FROM ${this.#queues.schema}.job WHERE ${IS_OURS} AND ${WAITING_OR_RUNNING} GROUP BY 1, 2 ORDER BY 1, 2`,
    );
  }

  /** The whole envelopes of a queue's jobs that are waiting or running. */
  async *envelopesIn(queue: string): AsyncGenerator<unknown> {
    const text = `SELECT id, data FROM ${this.#queues.schema}.job
      WHERE name = $1 AND id > $2::uuid AND ${HAS_OUR_EXPIRY} AND ${WAITING_OR_RUNNING} ORDER BY id LIMIT ${PAYLOADS_PER_STATEMENT}`;
    for (let after: string | undefined = '00000000-0000-0000-0000-000000000000'; after; ) {
      const rows: { id: string; data: unknown }[] = await selectRows(this.#connection, text, [queue, after]);
      for (const { data } of rows) yield data;
      after = rows[PAYLOADS_PER_STATEMENT - 1]?.id;
    }
  }

  /** As pg-boss's own `retry` does, which would take a second connection. */
  retry(selection: Selection): Promise<number> {
    const changes = `state = 'retry', retry_limit = least(retry_count, ${NEVER - 1}) + 1, completed_on = NULL, start_after = now()`;
    return this.#change(`UPDATE ${this.#queues.schema}.job SET ${changes}`, selection);
  }

  discard(selection: Selection): Promise<number> {
    return this.#change(`DELETE FROM ${this.#queues.schema}.job`, selection);
  }

  /** Goes through the jobs once, by primary key: one that fails again meanwhile is not taken a second time. */
  async #change(statement: string, selection: Selection): Promise<number> {
    const { schema, channel } = this.#queues;
    const [condition, values] = conditionOf(this.#queues, selection);
    const jobs = await selectRows<{ name: string; id: string }>(
      this.#connection,
      `SELECT name, id FROM ${schema}.job WHERE ${condition}`,
      values,
    );
    // Workers are told of a discard too, since it may free a key.
    const text = `
      WITH changed AS (
        ${statement} WHERE (name, id) IN (SELECT name, id FROM jsonb_to_recordset($1::text::jsonb) AS chosen(name text, id uuid))
          AND ${stateIn(selection)} RETURNING name
      )
      SELECT pg_notify('${channel}', name)::text AS announced, count(*)::text AS jobs FROM changed GROUP BY name`;
    let count = 0;
    for (let start = 0; start < jobs.length; start += JOBS_PER_STATEMENT) {
      const answer = await this.#connection.query(text, [
        JSON.stringify(jobs.slice(start, start + JOBS_PER_STATEMENT)),
      ]);
      for (const row of resultOf<{ jobs: string }>(answer).rows) count += Number(row.jobs);
    }
    return count;
  }

  /** The job that holds this one's key, or will be the next to. */
  async #firstOfKey({ queue, id }: JobRow): Promise<string | undefined> {
    const { schema } = this.#queues;
    const [first] = await selectRows<{ id: string }>(
      this.#connection,
      `SELECT id FROM ${schema}.job WHERE name = $1 AND ${UNFINISHED}
         AND singleton_key = (SELECT singleton_key FROM ${schema}.job WHERE name = $1 AND id = $2::uuid)
       ORDER BY state DESC, created_on, id LIMIT 1`,
      [queue, id],
    );
    return first?.id;
  }

  #rows(selection: Selection, envelope: string, limit: number, offset: number): Promise<JobRow[]> {
    const { schema } = this.#queues;
    const [condition, values] = conditionOf(this.#queues, selection);
    const states = Object.entries(STATES).map(([state, isSo]) => `WHEN ${isSo} THEN '${state}'`);
    return selectRows(
      this.#connection,
      `SELECT id, name AS queue, ${envelope} AS envelope, output, CASE ${states.join(' ')} END AS state,
         retry_count + (started_on IS NOT NULL)::int AS attempts, extract(epoch FROM created_on) * 1000 AS "createdMs",
         extract(epoch FROM started_on) * 1000 AS "startedMs", extract(epoch FROM completed_on) * 1000 AS "endedMs",
         CASE WHEN ${STATES.waiting} AND start_after > clock_timestamp() THEN extract(epoch FROM start_after) * 1000 END AS "dueMs",
         CASE WHEN ${STATES.failed} AND singleton_key IS NOT NULL THEN (
           SELECT count(*) FROM ${schema}.job WHERE name = page.name AND singleton_key = page.singleton_key AND ${STATES.waiting}
         ) END AS "holdsUp"
       FROM (SELECT * FROM ${schema}.job WHERE ${condition} ORDER BY created_on, id LIMIT ${limit} OFFSET ${offset}) page
       ORDER BY created_on, id`,
      values,
    );
  }
}
