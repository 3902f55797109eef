import type { Connection } from '../database/database.js';
import { AttemptStatements, failure, RELEASES, type Release } from './attempt-statements.js';
import { type Claim, on } from './boss.js';
import { type Batch, KeyedClaims } from './keyed-claims.js';
import { isKeyed } from './queue-name.js';
import type { Queues } from './queues.js';
import { alongIndexes, arrayOf, dueJobs, selectRows } from './sql.js';
import { outputOf } from './stored-error.js';

/** A worker's statements: it finds jobs, claims them and says how they ended. A set holds the ids that were reached. */
export class Claiming {
  readonly #queues: Queues;
  readonly #connection: Connection;
  readonly #attempts: AttemptStatements;
  readonly #heartbeats: AttemptStatements;
  readonly #keyed: KeyedClaims;
  readonly #doneQueue: string | undefined;

  /** @param doneQueue Where jobs are kept once they have succeeded, if anywhere. */
  constructor(queues: Queues, connection: Connection, heartbeats: Connection, doneQueue: string | undefined) {
    this.#queues = queues;
    this.#connection = connection;
    this.#attempts = new AttemptStatements(queues, connection);
    this.#heartbeats = new AttemptStatements(queues, heartbeats);
    this.#keyed = new KeyedClaims(queues.schema, connection);
    this.#doneQueue = doneQueue;
  }

  /** Those of these listeners' queues that have a job which is due. */
  async dueQueues(bases: readonly string[]): Promise<string[]> {
    const { schema } = this.#queues;
    const rows = await selectRows<{ name: string }>(
      alongIndexes(this.#connection),
      `SELECT queue.name FROM ${schema}.queue, LATERAL (${dueJobs(schema, 'queue.name', 1)} LIMIT 1) due
       WHERE substring(queue.name FROM '^[^/]*/.{16}') = ANY(${arrayOf(bases, 'text')})`,
    );
    return rows.map(({ name }) => name);
  }

  /**
   * Oldest first.
   *
   * @param formerQueues For a keyed queue: those whose jobs come before its own of the same key.
   */
  async claim(queue: string, count: number, formerQueues: readonly string[]): Promise<Batch> {
    const options = { batchSize: count, includeMetadata: true, ...on(alongIndexes(this.#connection)) } as const;
    const { claims, isCutShort } = isKeyed(queue)
      ? await this.#keyed.claim(queue, count, formerQueues)
      : { claims: await this.#queues.boss.fetch(queue, options), isCutShort: false };
    const dated = claims.map((claim) => ({ claim, time: microsecondsOf(claim.createdOn) }));
    return { claims: dated.sort((a, b) => a.time - b.time).map(({ claim }) => claim), isCutShort };
  }

  heartbeat(claims: readonly Claim[]): Promise<Set<string>> {
    return this.#heartbeats.update(claims, 'heartbeat_on = now()');
  }

  async isCurrent(claim: Claim): Promise<boolean> {
    return (await this.#attempts.select([claim])).size > 0;
  }

  complete(claims: readonly Claim[]): Promise<Set<string>> {
    if (!this.#doneQueue) return this.#attempts.delete(claims);
    const changes = "name = $5, state = 'completed', completed_on = now(), heartbeat_on = NULL";
    return this.#attempts.update(claims, changes, this.#doneQueue);
  }

  /** @param isFinal Whether the job is to get no further attempt, however many it has left. */
  fail(claim: Claim, error: unknown, isFinal: boolean): Promise<Set<string>> {
    const output = JSON.stringify(outputOf(error, this.#queues.isUtf8));
    return this.#attempts.update([claim], `${failure(isFinal, this.#queues)}, output = $5::text::jsonb`, output);
  }

  release(claims: readonly Claim[], how: Release): Promise<Set<string>> {
    return this.#attempts.update(claims, RELEASES[how]);
  }
}

function microsecondsOf(time: Claim['createdOn']): number {
  const beyondMilliseconds = typeof time === 'string' ? (/\.\d{3}(\d{1,3})/.exec(time)?.[1] ?? '') : '';
  return new Date(time).getTime() * 1000 + Number(beyondMilliseconds.padEnd(3, '0'));
}
