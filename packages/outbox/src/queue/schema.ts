import { checkOptions, quote, TidingsError } from '@tidings/dispatcher';
import type { Connection } from '../database/database.js';
import { SQL_RULES, type SqlOptions } from '../options.js';
import type { BossModule } from './boss.js';
import { loadBoss, versionOf } from './load-boss.js';
import { selectRows } from './sql.js';

/** What a database has of the outbox. */
export interface Installation {
  readonly hasSchema: boolean;
  /** Missing if the tables are. */
  readonly version: number | undefined;
  readonly isUtf8: boolean;
}

/** pg-boss puts the name into SQL as it is given, where a bare `order` or `user` is a syntax error. */
export function quoted(schema: string): string {
  return `"${schema}"`;
}

/**
 * The SQL that installs the outbox's tables or, with `from`, upgrades them: for a migration tool, and `migrate: false`.
 *
 * It has its own `BEGIN` and `COMMIT`, and an upgrade may build indexes concurrently after that, so do not wrap it in a
 * transaction.
 *
 * @example
 * await writeFile('migrations/007-outbox.sql', await outboxSql());
 */
export async function outboxSql(options: SqlOptions = {}): Promise<string> {
  checkOptions('outboxSql', options, SQL_RULES);
  const { schema = 'tidings', from } = options;
  const boss = await loadBoss();
  const latest = versionOf(boss);
  const heading = `-- The tables of the Tidings outbox, at version ${latest} of pg-boss's schema.`;
  if (from === latest) return `${heading} There is nothing to upgrade.\n`;
  if (from !== undefined && from > latest) throw newerThanBoss(schema, from, latest);
  if (from !== undefined) return `${heading}\n${boss.getMigrationPlans(quoted(schema), from)}\n`;
  // CREATE SCHEMA IF NOT EXISTS needs the right to create schemas even if this one is there.
  const createSchema = `DO $$ BEGIN IF to_regnamespace('${quoted(schema)}') IS NULL THEN CREATE SCHEMA ${quoted(schema)}; END IF; END $$;`;
  return `${heading}\n${createSchema}\n${boss.getConstructionPlans(quoted(schema), { createSchema: false })}\n`;
}

export async function findInstallation(connection: Connection, schema: string): Promise<Installation> {
  const [found] = await selectRows<{ hasSchema: boolean; hasTables: boolean; isUtf8: boolean }>(
    connection,
    `SELECT to_regnamespace($1) IS NOT NULL AS "hasSchema", to_regclass($1 || '.version') IS NOT NULL AS "hasTables",
      current_setting('server_encoding') = 'UTF8' AS "isUtf8"`,
    [quoted(schema)],
  );
  const { hasSchema = false, hasTables = false, isUtf8 = false } = found ?? {};
  const versions = hasTables
    ? await selectRows<Installation>(connection, `SELECT version FROM ${quoted(schema)}.version`)
    : [];
  return { hasSchema, version: versions[0]?.version, isUtf8 };
}

/** Throws if the tables are newer than this process knows, or are behind and may not be changed. */
export function checkVersion(boss: BossModule, schema: string, { version }: Installation, migrate: boolean): void {
  const latest = versionOf(boss);
  if (version !== undefined && version > latest) throw newerThanBoss(schema, version, latest);
  if (!migrate && version !== latest) throw needsMigration(schema, version, 'and this process does not migrate');
}

export function needsMigration(
  schema: string,
  version: number | undefined,
  why: string,
  options?: ErrorOptions,
): TidingsError {
  const state = version === undefined ? 'has no outbox tables' : `has its outbox tables at the old version ${version}`;
  const command = `tidings outbox sql --schema ${schema}${version === undefined ? '' : ` --from ${version}`}`;
  const message = `Schema ${quote(schema)} ${state}, ${why}. Have its owner run the SQL that this prints: ${command}`;
  return new TidingsError('TIDINGS_SCHEMA_VERSION', message, options);
}

function newerThanBoss(schema: string, version: number, latest: number): TidingsError {
  const problem = `The tables in schema ${quote(schema)} have version ${version}, and this pg-boss knows up to version ${latest}.`;
  return new TidingsError('TIDINGS_SCHEMA_VERSION', `${problem} Install the pg-boss that has upgraded them.`);
}
