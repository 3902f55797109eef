import type { Retry } from '@tidings/dispatcher';
import { type Connection, type Database, explainAborted, type Line, resultOf } from '../database/database.js';
import { type Boss, type BossClass, type Claim, executor } from './boss.js';
import { queueName } from './queue-name.js';
import { type StoredError, storedError } from './stored-error.js';

export interface QueueSettings {
  readonly schema: string;
  readonly attempts: number;
  readonly delaySeconds: number;
}

export interface NewJob {
  readonly listener: string;
  readonly envelope: unknown;
  /** The listener's own, which override the outbox's. */
  readonly retry?: Pick<Retry, 'attempts' | 'delaySeconds'> | undefined;
}

export interface FailedAttempt {
  readonly error: unknown;
  /** Whether the job is to get no further attempt, however many it has left. */
  readonly isFinal: boolean;
}

export interface JobRow {
  readonly id: string;
  readonly queue: string;
  readonly data: unknown;
  readonly attempts: number;
  readonly createdMs: number;
  readonly output: (StoredError & { readonly value?: undefined }) | { readonly value: object } | null;
}

/** 68 years, the most that pg-boss's columns hold. Its defaults cut jobs short and delete those that wait. */
const NEVER = 2 ** 31 - 1;
/** The least that pg-boss allows. */
const HEARTBEAT_SECONDS = 10;
const QUEUE_OPTIONS = { policy: 'standard', notify: true };
/** Jobs pass through it, unseen by others, on their way to a queue that pg-boss does not know yet. */
const LOBBY = 'lobby';
const UNIQUE_VIOLATION = '23505';
const STATES = { waiting: "state < 'active'", failed: "state = 'failed'" };
const WORKER_LOST = { name: 'Error', message: 'The worker stopped, or lost the database, during this attempt.' };

/** All that the outbox asks of pg-boss and its tables. Each listener has a queue of its own. */
export class Queue {
  readonly #boss: Boss;
  readonly #database: Database;
  readonly #schema: string;
  readonly #settings: QueueSettings;
  readonly #prepared = new Set<string>();
  #channel = '';
  #identity: string | undefined;

  constructor(PgBoss: BossClass, database: Database, settings: QueueSettings, onError: (error: unknown) => void) {
    // pg-boss puts the name into SQL as it is given, where a bare `order` or `user` is a syntax error.
    const schema = `"${settings.schema}"`;
    this.#database = database;
    this.#schema = schema;
    this.#settings = settings;
    // Only a worker needs to listen, so for now the channel is just noted.
    const listen = async (channel: string): Promise<object> => {
      this.#channel = channel;
      return { close: async () => {} };
    };
    this.#boss = new PgBoss({
      db: { ...executor(database), listen },
      backend: database.embedded ? 'pglite' : 'postgres',
      schema,
      useListenNotify: true,
      supervise: false,
      monitorIntervalSeconds: 1,
      schedule: false,
      registerInstance: false,
      openTelemetry: { enabled: false },
    });
    this.#boss.on('error', onError);
  }

  async start(): Promise<void> {
    await this.#boss.start().catch((error) => {
      // Of several first starts at once, pg-boss fails those that lose the race to make its schema.
      if (error?.code !== UNIQUE_VIOLATION) throw error;
      return this.#boss.start();
    });
    await this.#boss.createQueue(LOBBY, QUEUE_OPTIONS);
    this.#identity = await this.#identityOn(this.#database);
    if (!this.#database.embedded) return;
    // The directory's lock proves that whoever held these is gone.
    const orphans = await this.#select("state = 'active'", []);
    for (const { queue, id } of orphans) await this.#boss.fail(queue, [id], WORKER_LOST);
  }

  stop(): Promise<void> {
    return this.#boss.stop({ graceful: false });
  }

  async prepare(listener: string): Promise<void> {
    if (this.#prepared.has(listener)) return;
    await this.#boss.createQueue(queueName(listener), QUEUE_OPTIONS);
    this.#prepared.add(listener);
  }

  /** Whether a transaction of the application's is on the outbox's database. It needs no second connection. */
  async isOn(transaction: Connection): Promise<boolean> {
    try {
      const found = await transaction.query('SELECT to_regclass($1)::text AS name', [`${this.#schema}.queue`]);
      if (!resultOf<{ name: string | null }>(found).rows[0]?.name) return false;
    } catch (error) {
      // On PostgreSQL the failure has doomed the transaction, so one that goes on is on another kind of database.
      await transaction.query('SELECT 1').then(undefined, () => explainAborted(error));
      return false;
    }
    return (await this.#identityOn(transaction)) === this.#identity;
  }

  /** Writes all of the jobs or none. Without a transaction to do it in, it makes its own if it needs one. */
  async add(jobs: readonly NewJob[], transaction?: Connection): Promise<void> {
    const byListener = new Map<string, object[]>(jobs.map(({ listener }) => [listener, []]));
    const oneStatement = byListener.size === 1 && this.#prepared.has(jobs[0]?.listener ?? '');
    if (!transaction && !oneStatement) return this.#database.transaction((own) => this.add(jobs, own));
    for (const job of jobs) byListener.get(job.listener)?.push(this.#rowOf(job));
    for (const [listener, rows] of byListener) await this.#insert(listener, rows, transaction ?? this.#database);
  }

  /** `onJobs` gets the name of a queue that has new jobs. */
  listen(onJobs: (queue: string) => void): Promise<Line> {
    return this.#database.listen(this.#channel, onJobs);
  }

  async claim(listener: string, batchSize: number): Promise<Claim[]> {
    await this.prepare(listener);
    return this.#boss.fetch(queueName(listener), { batchSize, includeMetadata: true });
  }

  async heartbeat(listener: string, claims: Claim[], line: Line): Promise<void> {
    await this.#boss.touch(queueName(listener), claims, { db: executor(line) });
  }

  async complete(listener: string, claims: Claim[]): Promise<void> {
    const ids = claims.map(({ id }) => id);
    await this.#boss.deleteJob(queueName(listener), ids);
  }

  async fail(listener: string, claim: Claim, { error, isFinal }: FailedAttempt): Promise<void> {
    if (isFinal) {
      await this.#database.query(
        `UPDATE ${this.#schema}.job SET retry_limit = retry_count WHERE name = $1 AND id = $2 AND retry_count = $3 AND state = 'active'`,
        [queueName(listener), claim.id, claim.retryCount],
      );
    }
    await this.#boss.fail(queueName(listener), [claim], storedError(error));
  }

  /** Undoes claims that were never started, at no cost in attempts. */
  async giveBack(listener: string, claims: Claim[]): Promise<void> {
    // pg-boss's own `restore` would also undo a claim that has since passed to another worker.
    await this.#database.query(
      `UPDATE ${this.#schema}.job SET state = 'created', started_on = NULL, heartbeat_on = NULL
       FROM unnest($2::uuid[], $3::int[]) AS claim(job_id, retries)
       WHERE name = $1 AND id = job_id AND retry_count = retries AND state = 'active'`,
      [queueName(listener), claims.map(({ id }) => id), claims.map(({ retryCount }) => retryCount)],
    );
  }

  /** Fails the attempts whose heartbeat has stopped. */
  reclaim(): Promise<void> {
    return this.#boss.supervise();
  }

  async vacuum(): Promise<void> {
    await this.#database.query(`VACUUM ANALYZE ${this.#schema}.job`);
  }

  list(state: keyof typeof STATES, listener: string | undefined, limit: number, offset: number): Promise<JobRow[]> {
    return this.#select(
      `${STATES[state]} AND ($1::text IS NULL OR name = $1) ORDER BY created_on, id LIMIT $2 OFFSET $3`,
      [listener === undefined ? null : queueName(listener), limit, offset],
    );
  }

  async retry(id: string): Promise<boolean> {
    const [job] = await this.#select(`${this.#byId()} AND ${STATES.failed}`, [id]);
    if (!job) return false;
    await this.#boss.retry(job.queue, id);
    await this.#announce(job.queue, this.#database);
    return true;
  }

  async discard(id: string): Promise<boolean> {
    const text = `DELETE FROM ${this.#schema}.job WHERE ${this.#byId()} AND state <> 'active' RETURNING id`;
    return resultOf(await this.#database.query(text, [id])).rowCount > 0;
  }

  #rowOf({ envelope, retry }: NewJob): object {
    const { attempts = this.#settings.attempts, delaySeconds = this.#settings.delaySeconds } = retry ?? {};
    return {
      data: envelope,
      retryLimit: Math.min(attempts, NEVER) - 1,
      // pg-boss counts in whole seconds.
      retryDelay: Math.ceil(delaySeconds),
      retryBackoff: delaySeconds > 0,
      retryDelayMax: Math.max(Math.ceil(delaySeconds), 3600),
      heartbeatSeconds: HEARTBEAT_SECONDS,
      expireInSeconds: NEVER,
      retentionSeconds: NEVER,
      deleteAfterSeconds: 0,
    };
  }

  async #insert(listener: string, rows: object[], connection: Connection): Promise<void> {
    const db = executor(connection);
    const queue = queueName(listener);
    if (this.#prepared.has(listener)) return void (await this.#boss.insert(queue, rows, { db }));
    // pg-boss would make and look up the queue on a second connection, which the caller's transaction may be holding.
    const options = JSON.stringify(QUEUE_OPTIONS);
    await connection.query(`SELECT ${this.#schema}.create_queue($1, $2::text::jsonb)::text`, [queue, options]);
    await this.#boss.insert(LOBBY, rows, { db });
    await connection.query(`UPDATE ${this.#schema}.job SET name = $1 WHERE name = '${LOBBY}'`, [queue]);
    await this.#announce(queue, connection);
  }

  async #announce(queue: string, connection: Connection): Promise<void> {
    // As text, since Prisma cannot read a void column.
    await connection.query('SELECT pg_notify($1, $2)::text', [this.#channel, queue]);
  }

  /** The moment when the first queue was made tells installations apart, and survives a restart and a failover. */
  async #identityOn(connection: Connection): Promise<string | undefined> {
    const text = `SELECT current_database() || ' ' || extract(epoch FROM created_on) AS identity FROM ${this.#schema}.queue WHERE name = '${LOBBY}'`;
    return resultOf<{ identity: string }>(await connection.query(text)).rows[0]?.identity;
  }

  // The primary key starts with the queue.
  #byId(): string {
    return `name IN (SELECT name FROM ${this.#schema}.queue) AND id = $1::uuid`;
  }

  async #select(condition: string, values: unknown[]): Promise<JobRow[]> {
    const text = `
      SELECT id, name AS queue, data, output, retry_count + (started_on IS NOT NULL)::int AS attempts,
        (extract(epoch FROM created_on) * 1000)::float8 AS "createdMs"
      FROM ${this.#schema}.job WHERE ${condition}`;
    return resultOf<JobRow>(await this.#database.query(text, values)).rows;
  }
}

/** pg-boss wraps in `value` what it writes when a heartbeat stops. */
export function errorOf({ output }: JobRow): StoredError | undefined {
  return output?.value ? WORKER_LOST : ((output as StoredError | null) ?? undefined);
}
