import { setTimeout as sleep } from 'node:timers/promises';
import type { Query } from '../sql/query.js';
import { hasCode } from './driver-errors.js';

/** What it takes to ask PostgreSQL later what became of a transaction. The times are in seconds since 1970. */
export interface TransactionId {
  readonly xid: string;
  readonly began: string;
  readonly booted: string;
}

/** What a database says of a transaction whose callback has ended. It throws if the transaction is doomed. */
export type Standing = { readonly open: false } | { readonly open: true; readonly id?: TransactionId | undefined };

const NO_ACTIVE_TRANSACTION = '25P01';
const PATIENCE_MS = 3000;
const PAUSE_MS = 100;

const BOOTED = 'extract(epoch FROM pg_postmaster_start_time())::text';

const TIMES = `extract(epoch FROM now())::text AS began, ${BOOTED} AS booted`;

/** The columns of a `TransactionId`. A transaction that has written nothing has no xid. */
export const TRANSACTION_ID: string = `txid_current_if_assigned()::text AS xid, ${TIMES}`;

/** The same for a transaction that may still write, which is given an xid now. */
export const ASSIGNED_ID: string = `CASE current_setting('transaction_read_only') WHEN 'off' THEN txid_current()::text END AS xid, ${TIMES}`;

/** After a failover, a restart or a crash, which resets the statistics, the xid may belong to another transaction. */
const STATUS =
  `SELECT CASE WHEN ${BOOTED} = $3::text AND extract(epoch FROM pg_stat_get_bgwriter_stat_reset_time()) < $2::text::numeric ` +
  "THEN txid_status($1::text::bigint) ELSE 'unknown' END AS status";

/** It fails in a doomed transaction. */
export async function checkPostgres(query: Query, idColumns: string = TRANSACTION_ID): Promise<Standing> {
  const { rows } = await query(`SELECT ${idColumns}, (now() = statement_timestamp())::text AS first`);
  const { first, ...id } = rows[0] as TransactionId & { first: string };
  // The check began a transaction of its own, or else the clock is coarse.
  if (first === 'true' && !(await isInTransaction(query))) return { open: false };
  return { open: true, id: id.xid ? id : undefined };
}

async function isInTransaction(query: Query): Promise<boolean> {
  try {
    await query('SAVEPOINT tidings_check');
    return true;
  } catch (error) {
    if (hasCode(error, NO_ACTIVE_TRANSACTION)) return false;
    throw error;
  }
}

/** Asks on another connection, for a few seconds at most, what became of a transaction. */
export async function statusOf(id: TransactionId, query: Query): Promise<'committed' | 'rolledBack' | 'unknown'> {
  const done = new AbortController();
  const ask = async (): Promise<unknown> => {
    for (;;) {
      const answer = await query(STATUS, [id.xid, id.began, id.booted]).catch(() => undefined);
      const status = (answer?.rows[0] as { status?: unknown } | undefined)?.status;
      if (answer && status !== 'in progress') return status;
      await sleep(PAUSE_MS, undefined, { signal: done.signal });
    }
  };
  const status = await Promise.race([ask(), sleep(PATIENCE_MS, undefined, { signal: done.signal })]);
  done.abort();
  if (status === 'committed') return 'committed';
  return status === 'aborted' ? 'rolledBack' : 'unknown';
}
