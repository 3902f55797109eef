import { randomUUID } from 'node:crypto';
import type { Answer, Joinable } from '../database/database.js';
import { refuseArgument } from './refuse-argument.js';

/** The part of Kysely's `Transaction` that is needed. */
interface KyselyTransaction {
  readonly isTransaction: true;
  withoutPlugins(): { executeQuery(query: never): Promise<{ rows: unknown[]; numAffectedRows?: bigint }> };
}

/**
 * Adapts a Kysely transaction on PostgreSQL for `outbox.join`.
 *
 * @example
 * await events.unitOfWork(() => db.transaction().execute((tx) => outbox.join(fromKysely(tx), () => placeOrder(tx))));
 */
export function fromKysely(tx: KyselyTransaction): Joinable {
  const isKysely = typeof tx?.withoutPlugins === 'function';
  if (!isKysely || !tx.isTransaction) refuseArgument('Kysely', isKysely, 'db.transaction().execute((tx) => ...)');
  return {
    async query(text: string, values: unknown[] = []): Promise<Answer> {
      // What Kysely's CompiledQuery.raw builds, which would need an import.
      const compiled = {
        sql: text,
        parameters: values,
        query: { kind: 'RawNode', sqlFragments: [text], parameters: [] },
        queryId: { queryId: randomUUID() },
      };
      // A plugin such as CamelCasePlugin would rename the columns of the result.
      const { rows, numAffectedRows } = await tx.withoutPlugins().executeQuery(compiled as never);
      return { rows, rowCount: Number(numAffectedRows ?? rows.length) };
    },
  };
}
