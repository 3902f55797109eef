import type { TransactionId } from '@tidings/database/sql';
import { TidingsError } from '@tidings/dispatcher';

/** What `join` takes: one connection, inside a transaction. A pg client and a PGlite transaction fit as they are. */
export interface Joinable {
  /** Runs one statement, with `$1`, `$2` and so on standing for the values. */
  query(text: string, values?: unknown[]): PromiseLike<{ rows: unknown[] }>;
}

/** What a statement gave. Of several statements in one text, it is the last one's. */
export interface QueryResult<Row = Record<string, unknown>> {
  readonly rows: Row[];
  /** How many rows it returned or changed. */
  readonly rowCount: number;
}

/** A driver's answer to one statement. */
export interface Answer {
  readonly rows: unknown[];
  readonly rowCount?: number | null | undefined;
  readonly affectedRows?: number | undefined;
  readonly command?: string | undefined;
}

/** Text with several statements gets an answer for each. */
export interface Connection {
  query(text: string, values?: unknown[]): PromiseLike<Answer | Answer[]>;
}

/** How long one of the outbox's own statements may take, if somebody has called for it. A worker allows less. */
export const CALL_LIMIT_MS = 30_000;

/** A worker's way to the database, which a busy pool cannot hold up. */
export interface WorkerConnection extends Connection {
  readonly heartbeats: Connection;
  /** How long it is since anything failed on it. */
  readonly steadyForMs: number;
  close(): Promise<void>;
}

/** A transaction that the outbox has begun. Its `query` is for the application's statements. */
export interface OwnTransaction extends Connection {
  /** For the outbox's own statements, which have a time limit and their own type parsers. */
  readonly own: Connection;
  /** Set by whoever has learnt it, which spares a round trip before the COMMIT. */
  id: TransactionId | undefined;
  /** Whether it has rejected although it may have been committed. */
  readonly isOutcomeUnknown: boolean;
}

/** What the outbox needs of a server or of an embedded database. Its `query` is for the application's statements. */
export interface Database extends Connection {
  /** Whether it is in this process, which is then its only user. */
  readonly embedded: boolean;
  /** If it is embedded, the instance as the application may use it. */
  readonly pglite?: object;
  /** How many it has at most. */
  readonly connections: number;
  /** For the outbox's own statements: with a time limit, with none, and with none on a connection of their own. */
  readonly own: Connection;
  readonly unlimited: Connection;
  readonly apart: Connection;
  transaction<Result>(work: (transaction: OwnTransaction) => Promise<Result>): Promise<Result>;
  connectWorker(channel: string, onMessage: (message: string) => void): Promise<WorkerConnection>;
  /** Ends the statements that run apart, and refuses more. */
  interruptApart(): void;
  close(): Promise<void>;
}

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code);
}

export function resultOf<Row>(answers: Answer | Answer[]): QueryResult<Row> {
  const last = Array.isArray(answers) ? answers.at(-1) : answers;
  const rows = (last?.rows ?? []) as Row[];
  return { rows, rowCount: last?.rowCount ?? (rows.length || (last?.affectedRows ?? 0)) };
}

export function notCommitted(options?: ErrorOptions): TidingsError {
  return new TidingsError(
    'TIDINGS_COMMIT_ROLLED_BACK',
    'The transaction was rolled back, as a statement in it had failed. Let that error through, or run the statement in a nested transaction.',
    options,
  );
}

/** Rethrows, in plainer words if PostgreSQL refused a statement because an earlier one had failed. */
export function explainAborted(error: unknown): never {
  throw codeOf(error) === '25P02' ? notCommitted({ cause: error }) : error;
}
