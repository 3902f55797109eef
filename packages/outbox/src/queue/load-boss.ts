import { TidingsError } from '@tidings/dispatcher';
import { loadPeer } from '../runtime/peer.js';
import type { BossModule } from './boss.js';

const OLDEST_RELEASE = '12.40.0';
/** The version of that release's tables, which the outbox's own statements were written for. */
const KNOWN_VERSION = 48;

const USED_COLUMNS = {
  version: 'version',
  queue: 'name created_on',
  job:
    'id name data output state policy priority blocked singleton_key retry_limit retry_count retry_delay retry_backoff ' +
    'retry_delay_max expire_seconds deletion_seconds heartbeat_seconds created_on start_after started_on heartbeat_on ' +
    'completed_on keep_until',
  job_common: '',
};

/**
 * A newer pg-boss is accepted as long as its tables have all that the outbox's own statements use. That is checked
 * here, since one that has migrated the tables leaves no way back.
 */
export async function loadBoss(): Promise<BossModule> {
  const boss = await loadPeer<BossModule>('pg-boss', OLDEST_RELEASE, importBoss);
  const version = versionOf(boss);
  const missing = missingFrom(plansOf(boss));
  if (version >= KNOWN_VERSION && missing.length === 0) return boss;
  const lacking = missing.length > 0 ? `, without ${missing.join(', ')}` : '';
  const problem = `This pg-boss has version ${version} of its tables${lacking}, and the outbox knows version ${KNOWN_VERSION}.`;
  const advice = `Nothing has been changed. Upgrade Tidings, or use pg-boss ${OLDEST_RELEASE}.`;
  throw new TidingsError('TIDINGS_SCHEMA_VERSION', `${problem} ${advice}`);
}

/** pg-boss says so only in the SQL that it would install. */
export function versionOf(boss: BossModule): number {
  return Number(/\.version\s*\(version\) VALUES \('?(\d+)/.exec(plansOf(boss))?.[1]);
}

/** By its name, so that a bundler takes it in. With the `catch`, a bundler that finds none goes on without. */
function importBoss(): Promise<BossModule> {
  return import('pg-boss' as string).catch((error) => Promise.reject(error));
}

function plansOf(boss: BossModule): string {
  return boss.getConstructionPlans('tidings', { createSchema: false });
}

function missingFrom(plans: string): string[] {
  return Object.entries(USED_COLUMNS).flatMap(([table, columns]) => {
    const definition = new RegExp(`CREATE TABLE (?:IF NOT EXISTS )?tidings\\.${table}\\s*(\\([^;]*)`).exec(plans)?.[1];
    if (definition === undefined) return [table];
    const defined = Array.from(definition.matchAll(/(?:^\(|,|\n)\s*"?(\w+)"?\s/g), ([, column]) => column);
    return (columns.match(/\w+/g) ?? []).flatMap((column) => (defined.includes(column) ? [] : `${table}.${column}`));
  });
}
