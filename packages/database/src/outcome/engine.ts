import type { Query } from '../sql/query.js';
import { hasCode, isConnectionLoss } from './driver-errors.js';
import { checkPostgres, type Standing } from './postgres.js';

type Check = (query: Query, idColumns?: string) => Promise<Standing>;

const NO_SUCH_SAVEPOINT = '1305';

/** A deadlock rolls MySQL's transaction back and DDL commits it, and after either COMMIT succeeds. */
const checkMysql: Check = async (query) => {
  try {
    // Outside a transaction, the first does nothing and the second fails.
    await query('SAVEPOINT tidings_check');
    await query('RELEASE SAVEPOINT tidings_check');
  } catch (error) {
    if (isConnectionLoss(error)) throw error;
    // Any other error comes from a server or a protocol that has no savepoints.
    return { open: !hasCode(error, NO_SUCH_SAVEPOINT) };
  }
  return { open: true };
};

/** For a database that speaks PostgreSQL's protocol and lacks its functions, such as CockroachDB. */
const checkAlive: Check = async (query) => {
  await query('SELECT 1');
  return { open: true };
};

/** SQLite's COMMIT fails if there is nothing to commit. */
const trustCommit: Check = async () => ({ open: true });

/**
 * Asks one database whether a transaction will commit. That takes one statement on PostgreSQL, two on MySQL and
 * MariaDB, and none on SQLite. The first transaction also asks for the version, to find out what kind of database it
 * is.
 */
export class Engine {
  #check: Check | undefined;

  /** @param idColumns How to ask PostgreSQL for the transaction's id, if not in the usual way. */
  constructor(private readonly idColumns?: string) {}

  check(query: Query): Promise<Standing> {
    if (this.#check) return this.#check(query, this.idColumns);
    return chooseCheck(query).then((chosen) => {
      this.#check = chosen;
      return chosen(query, this.idColumns);
    });
  }
}

async function chooseCheck(query: Query): Promise<Check> {
  let version: string;
  try {
    const { rows } = await query('SELECT version() AS version');
    version = String((rows[0] as { version?: unknown } | undefined)?.version);
  } catch (error) {
    // If this fails as well, the fault is the transaction's, and no sign of a database without that function.
    await query('SELECT 1').catch(() => Promise.reject(error));
    return trustCommit;
  }
  if (/^PostgreSQL \d\d/.test(version)) return checkPostgres;
  return /^\d/.test(version) ? checkMysql : checkAlive;
}
