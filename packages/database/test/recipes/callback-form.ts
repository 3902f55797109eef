import type { Knex } from 'knex';
import type { DataSource, QueryRunner } from 'typeorm';

// Was: const trx = await db.transaction(), then work(trx), then trx.commit() or trx.rollback().
export function withTrx<Result>(db: Knex, work: (trx: Knex.Transaction) => Promise<Result>) {
  return db.transaction(work);
}

// Was: createQueryRunner, startTransaction, work(runner), commitTransaction or rollbackTransaction, and release.
export function withRunner<Result>(db: DataSource, work: (runner: QueryRunner) => Promise<Result>) {
  return db.transaction((manager) => work(manager.queryRunner as QueryRunner));
}
