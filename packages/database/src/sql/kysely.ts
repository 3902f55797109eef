import type { Answer } from './query.js';

export interface KyselyExecutor {
  withoutPlugins(): { executeQuery(query: never): Promise<{ rows: unknown[]; numAffectedRows?: bigint }> };
}

export async function queryKysely(db: KyselyExecutor, text: string, values: unknown[] = []): Promise<Answer> {
  // What Kysely's CompiledQuery.raw builds, which would need an import.
  const compiled = {
    sql: text,
    parameters: values,
    query: { kind: 'RawNode', sqlFragments: [text], parameters: [] },
    queryId: { queryId: crypto.randomUUID() },
  };
  // A plugin such as CamelCasePlugin would rename the columns of the result.
  const { rows, numAffectedRows } = await db.withoutPlugins().executeQuery(compiled as never);
  return { rows, rowCount: Number(numAffectedRows ?? rows.length) };
}
