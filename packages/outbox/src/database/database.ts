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

/** A worker's own way to the database, which a busy pool cannot hold up. */
export interface Line extends Connection {
  close(): Promise<void>;
}

/** What the outbox needs of a server or of an embedded database. */
export interface Database extends Connection {
  /** Whether it is in this process, which is then its only user. */
  readonly embedded: boolean;
  transaction<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result>;
  listen(channel: string, onMessage: (message: string) => void): Promise<Line>;
  close(): Promise<void>;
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
  throw (error as { code?: unknown } | undefined)?.code === '25P02' ? notCommitted({ cause: error }) : error;
}
