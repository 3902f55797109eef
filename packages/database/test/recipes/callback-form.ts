import type { Knex } from 'knex';
import type { Pool, PoolClient } from 'pg';
import type { BoundPool } from 'tidings/database';
import type { DataSource, QueryRunner } from 'typeorm';

// Was: pool.connect(), BEGIN, work(client), COMMIT or ROLLBACK, and release.
export function withClient<Result>(db: BoundPool<Pool>, work: (client: PoolClient) => Promise<Result>) {
  return db.transaction(work);
}

// Was: const trx = await db.transaction(), then work(trx), then trx.commit() or trx.rollback().
export function withTrx<Result>(db: Knex, work: (trx: Knex.Transaction) => Promise<Result>) {
  return db.transaction(work);
}

// Was: createQueryRunner, startTransaction, work(runner), commitTransaction or rollbackTransaction, and release.
export function withRunner<Result>(db: DataSource, work: (runner: QueryRunner) => Promise<Result>) {
  return db.transaction((manager) => work(manager.queryRunner as QueryRunner));
}
