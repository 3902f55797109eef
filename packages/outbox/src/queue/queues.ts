import { TidingsError } from '@tidings/dispatcher';
import { type Connection, codeOf, type Database, explainAborted } from '../database/database.js';
import type { Settings } from '../options.js';
import { type Boss, type BossModule, on } from './boss.js';
import { isKeyed } from './queue-name.js';
import { checkVersion, findInstallation, type Installation, needsMigration, quoted } from './schema.js';
import { selectRows } from './sql.js';

/** Holds the records of `exactlyOnce`. Every outbox has it, so the time when it was made also identifies one. */
export const RECORDS_QUEUE = 'tidings/handled';

const UNIQUE_VIOLATION = '23505';
const NOT_PERMITTED = '42501';

const optionsOf = (queue: string): object => ({
  policy: isKeyed(queue) ? 'key_strict_fifo' : 'standard',
  notify: true,
});

/** pg-boss, started on the outbox's schema, and the queues in it. */
export class Queues {
  readonly boss: Boss;
  readonly database: Database;
  /** Quoted, for SQL. */
  readonly schema: string;
  readonly isUtf8: boolean;
  /** Where new jobs are announced, by the name of their queue. */
  channel = '';
  /** pg-boss looks a queue up before its first claim there, and a busy pool must not hold that up. */
  workerConnection: Connection | undefined;
  readonly #existing = new Set<string>();
  #identity: string | undefined;
  #state: 'starting' | 'started' | 'stopping' = 'starting';

  static async open(
    module: BossModule,
    database: Database,
    settings: Settings,
    onError: (error: unknown) => void,
  ): Promise<Queues> {
    const { schema, migrate } = settings;
    const installation = await findInstallation(database.own, schema).catch((cause) => {
      if (codeOf(cause) !== NOT_PERMITTED) throw cause;
      const rights = 'USAGE on the schema, and SELECT, INSERT, UPDATE and DELETE on its tables';
      throw new TidingsError(
        'TIDINGS_SCHEMA_VERSION',
        `This role may not read schema ${quoted(schema)}. Grant it ${rights}.`,
        { cause },
      );
    });
    checkVersion(module, schema, installation, migrate);
    const queues = new Queues(module, database, settings, installation, onError);
    try {
      await queues.#startBoss().catch((cause) => {
        if (!/permission denied|must be owner/.test(cause?.message) && codeOf(cause) !== NOT_PERMITTED) throw cause;
        throw needsMigration(schema, installation.version, 'and this role may not change that', { cause });
      });
      await queues.#readQueues();
      return queues;
    } catch (error) {
      await queues.stop().catch(onError);
      throw error;
    }
  }

  private constructor(
    { PgBoss }: BossModule,
    database: Database,
    { schema, migrate }: Settings,
    { hasSchema, isUtf8 }: Installation,
    onError: (error: unknown) => void,
  ) {
    this.database = database;
    this.schema = quoted(schema);
    this.isUtf8 = isUtf8;
    // Only a worker needs to listen, so for now the channel is just noted.
    const listen = async (channel: string): Promise<object> => {
      this.channel = channel;
      return { close: async () => {} };
    };
    const { db } = on({ query: (text, values) => this.#connectionFor(text).query(text, values) });
    this.boss = new PgBoss({
      db: { ...db, listen },
      backend: database.embedded ? 'pglite' : 'postgres',
      schema: this.schema,
      migrate,
      createSchema: !hasSchema,
      useListenNotify: true,
      supervise: false,
      monitorVacuum: false,
      schedule: false,
      registerInstance: false,
      openTelemetry: { enabled: false },
    });
    this.boss.on('error', (error) => this.#state !== 'stopping' && onError(error));
    this.boss.on('warning', ({ message }) => {
      if (this.#state === 'started' && /bloat/i.test(message))
        onError(new TidingsError('TIDINGS_INDEX_BLOAT', message));
    });
  }

  /** The server goes on with an index that it is building, and nobody waits for that. */
  interruptUpkeep(): void {
    this.#state = 'stopping';
    this.database.interruptApart();
  }

  stop(): Promise<void> {
    this.interruptUpkeep();
    return this.boss.stop({ graceful: false });
  }

  async create(queue: string): Promise<void> {
    if (this.#existing.has(queue)) return;
    await this.boss.createQueue(queue, optionsOf(queue));
    this.#existing.add(queue);
  }

  exists(queue: string): boolean {
    return this.#existing.has(queue);
  }

  /** Like `create`, in a transaction. pg-boss would take a second connection, and a full pool has none. */
  async createIn(transaction: Connection, queue: string): Promise<void> {
    // As text, since Prisma cannot read a void column. One that this transaction has made may yet be rolled back.
    const [found] = await selectRows<{ isCommitted: boolean }>(
      transaction,
      `SELECT ${this.schema}.create_queue($1, $2::text::jsonb)::text,
        EXISTS (SELECT FROM ${this.schema}.queue WHERE name = $1 AND created_on < now()) AS "isCommitted"`,
      [queue, JSON.stringify(optionsOf(queue))],
    );
    if (found?.isCommitted) this.#existing.add(queue);
  }

  /** Whether a transaction of the application's is on the outbox's database. It needs no second connection. */
  async isOn(transaction: Connection): Promise<boolean> {
    try {
      const [found] = await selectRows<{ name: string | null }>(transaction, 'SELECT to_regclass($1)::text AS name', [
        `${this.schema}.queue`,
      ]);
      if (!found?.name) return false;
    } catch (error) {
      // On PostgreSQL the failure has doomed the transaction, so one that goes on is on another kind of database.
      await transaction.query('SELECT 1').then(undefined, () => explainAborted(error));
      return false;
    }
    return (await this.#identityOn(transaction)) === this.#identity;
  }

  /** Has pg-boss rebuild bloated indexes, which it does once a day. With no queue named, it gathers no statistics. */
  rebuildIndexes(): Promise<void> {
    return this.boss.supervise([]);
  }

  async vacuum(): Promise<void> {
    await this.database.own.query(`VACUUM ANALYZE ${this.schema}.job`);
  }

  /** Building an index waits for every older transaction, a backup's too, and a migration may take long as well. */
  #connectionFor(text: string): Connection {
    if (/^\s*(?:REINDEX|CREATE|DROP) [\w ]*INDEX CONCURRENTLY|^\s*REINDEX/.test(text)) return this.database.apart;
    // Making a queue waits for a transaction that is making the same one.
    if (this.workerConnection && !text.includes('.create_queue(')) return this.workerConnection;
    return this.#state === 'starting' ? this.database.unlimited : this.database.own;
  }

  async #startBoss(): Promise<void> {
    await this.boss.start().catch((error) => {
      // Of several first starts at once, pg-boss fails those that lose the race to make its schema.
      if (codeOf(error) !== UNIQUE_VIOLATION) throw error;
      return this.boss.start();
    });
    this.#state = 'started';
  }

  async #readQueues(): Promise<void> {
    const found = await selectRows<{ name: string }>(this.database.own, `SELECT name FROM ${this.schema}.queue`);
    for (const { name } of found) this.#existing.add(name);
    await this.create(RECORDS_QUEUE);
    this.#identity = await this.#identityOn(this.database.own);
  }

  /** It tells installations apart, and survives a restart and a failover. */
  async #identityOn(connection: Connection): Promise<string | undefined> {
    const [found] = await selectRows<{ identity: string }>(
      connection,
      `SELECT current_database() || ' ' || extract(epoch FROM created_on) AS identity
       FROM ${this.schema}.queue WHERE name = '${RECORDS_QUEUE}'`,
    );
    return found?.identity;
  }
}
