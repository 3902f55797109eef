import { AsyncLocalStorage } from 'node:async_hooks';
import { PGlite, type Transaction } from '@electric-sql/pglite';
import { singleton } from 'tsyringe';

/** PostgreSQL in this process. Queries join the transaction that is open around them. */
@singleton()
export class Database {
  readonly #pglite = new PGlite();
  readonly #transaction = new AsyncLocalStorage<Transaction>();

  async migrate(): Promise<void> {
    await this.#pglite.exec(`
      CREATE TABLE orders (id text PRIMARY KEY, total numeric NOT NULL);
      CREATE TABLE stock (sku text PRIMARY KEY, on_hand integer NOT NULL);
      INSERT INTO stock VALUES ('tea', 100), ('teapot', 1);
    `);
  }

  transaction<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.#pglite.transaction((transaction) => this.#transaction.run(transaction, work));
  }

  async query<Row>(sql: string, values: unknown[] = []): Promise<Row[]> {
    return (await (this.#transaction.getStore() ?? this.#pglite).query<Row>(sql, values)).rows;
  }

  close(): Promise<void> {
    return this.#pglite.close();
  }
}
