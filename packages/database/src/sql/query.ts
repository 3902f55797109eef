/** What one statement gave. */
export interface Answer {
  readonly rows: unknown[];
  /** How many rows it returned or changed. */
  readonly rowCount: number;
}

/** Runs one statement, with `$1`, `$2` and so on standing for the values. */
export type Query = (text: string, values?: unknown[]) => Promise<Answer>;

export function answerOf({ rows = [], rowCount }: { rows?: unknown[]; rowCount?: number | null | undefined }): Answer {
  return { rows, rowCount: rowCount ?? rows.length };
}
