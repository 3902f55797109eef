import { type Answer, answerOf } from './query.js';

export interface DrizzleExecutor {
  execute(query: never): PromiseLike<unknown>;
}

type DriverResult =
  { rows: unknown[]; rowCount?: number | null; affectedRows?: number } | (unknown[] & { count?: number });

export async function queryDrizzle(db: DrizzleExecutor, text: string, values: unknown[] = []): Promise<Answer> {
  // Drizzle's `sql` tag would need an import. This is all that `execute` asks of its result, in 0.45 and in 1.0.
  const statement = { getSQL: () => statement, toQuery: () => ({ sql: text, params: values }) };
  const result = (await db.execute(statement as never).then(undefined, throwDriverError)) as DriverResult;
  // pg and PGlite give an object that holds the rows, postgres.js the rows with a count, and mysql2 the rows and fields.
  if (!Array.isArray(result))
    return answerOf({ rows: result.rows, rowCount: result.rowCount ?? (result.affectedRows || null) });
  if ('count' in result) return answerOf({ rows: [...result], rowCount: result.count });
  return answerOf({ rows: Array.isArray(result[0]) ? result[0] : result });
}

/** Drizzle's wrapper hides the error's code, and its message would put the values, whole payloads, in the logs. */
function throwDriverError(error: unknown): never {
  const isWrapper = error instanceof Error && ('params' in error || 'query' in error) && error.cause;
  throw isWrapper ? error.cause : error;
}
