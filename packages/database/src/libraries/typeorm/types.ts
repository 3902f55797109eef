// The parts of TypeORM that the binding uses, spelt out so that it needs no copy of it.

export type Work = (manager: Manager) => Promise<unknown>;

/** One connection. With SQLite, all of a data source's callers share one. */
export interface Runner {
  readonly manager: Manager;
  readonly isTransactionActive: boolean;
  readonly isReleased: boolean;
  /** Calls the subscribers' hooks. */
  readonly broadcaster: { broadcast(event: string, ...parameters: unknown[]): Promise<void> };
  query(text: string, values: unknown[], structured: true): Promise<{ records?: unknown[]; affected?: number }>;
  release(): Promise<void>;
}

export interface Repository {
  readonly manager: Manager;
  queryRunner?: Runner | undefined;
}

export interface Manager {
  queryRunner?: Runner | undefined;
  /** The work comes last, after an optional isolation level. */
  transaction(...parameters: unknown[]): Promise<unknown>;
  query(text: string, values: unknown[]): Promise<unknown[]>;
  getRepository(target: unknown): Repository;
  getTreeRepository(target: unknown): Repository;
}

/** A subclass of `BaseEntity`. */
export interface ActiveRecord {
  useDataSource(source: DataSource): void;
  getRepository(): Repository;
}

export interface DataSource {
  readonly manager: Manager;
  readonly options: { readonly type: string };
  readonly entityMetadatas: readonly { readonly target: Partial<ActiveRecord> }[];
  initialize(...parameters: unknown[]): Promise<unknown>;
  query(text: string, values?: unknown, runner?: Runner, ...rest: unknown[]): Promise<unknown>;
  createQueryBuilder(entityOrRunner?: unknown, alias?: string, runner?: Runner): unknown;
  createQueryRunner(...parameters: unknown[]): Runner;
  createEntityManager(runner?: Runner): Manager;
}
