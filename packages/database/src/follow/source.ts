import type { Dispatcher } from '@tidings/dispatcher';
import type { Engine } from '../outcome/engine.js';
import type { Answer, Query } from '../sql/query.js';

/** A database, as far as following its transactions goes. */
export interface Source {
  readonly events: Dispatcher;
  /** Missing where there is no way to run SQL, or no need. Then the library's word decides. */
  readonly sql?: SourceSql | undefined;
  /** Whether the library refuses a statement on a transaction that has ended. */
  readonly refusesEndedTransaction?: boolean | undefined;
}

export interface SourceSql {
  readonly engine: Engine;
  /** For a library that loses the whole transaction when a RELEASE fails: a doomed savepoint has to fail before that. */
  readonly checksSavepoints?: boolean | undefined;
  inside(transaction: never, text: string, values?: unknown[]): Promise<Answer>;
  readonly outside: Query;
}
