import type { Sql, TransactionSql } from 'postgres';
import type { Dispatcher } from 'tidings';
import { transactional } from 'tidings/database';

const query = async (tx: TransactionSql, text: string, values: unknown[]) => {
  const rows = await tx.unsafe(text, values as never[]);
  return { rows: [...rows], rowCount: rows.count };
};

export const transactionOn = (events: Dispatcher, sql: Sql) =>
  transactional<TransactionSql>(events, (work) => sql.begin(work), { query });

export const savepointIn = (events: Dispatcher, tx: TransactionSql) =>
  transactional<TransactionSql>(events, (work) => tx.savepoint(work), { query, nested: 'savepoint' });
