import { checkStatement } from './statement-guard.js';

/** What keeps the embedded database's one connection safe. */
export interface Guards {
  /** Throws if the lock is lost, or if the caller's own transaction holds the connection. */
  checkUsable(): void;
  transaction(work: (session: unknown) => Promise<unknown>): Promise<unknown>;
}

/** The outbox's PGlite, for the application's ORM. Without the guards, a query could wait for ever or join a job's. */
export function sharePGlite(pglite: object, { checkUsable, transaction }: Guards): object {
  const statement =
    (method: 'query' | 'exec' | 'sql') =>
    async (text: string | readonly string[], ...rest: unknown[]): Promise<unknown> => {
      checkUsable();
      checkStatement(Array.isArray(text) ? text.join('?') : (text as string), undefined, 'on its own');
      return Reflect.get(pglite, method).call(pglite, text, ...rest);
    };
  const guarded: Record<PropertyKey, unknown> = {
    query: statement('query'),
    exec: statement('exec'),
    sql: statement('sql'),
    transaction,
    close: refuseClose,
    [Symbol.asyncDispose]: refuseClose,
  };
  return new Proxy(pglite, {
    get(target, key): unknown {
      if (Object.hasOwn(guarded, key)) return guarded[key];
      const member: unknown = Reflect.get(target, key);
      // Its methods use private fields, which a proxy does not have.
      return typeof member === 'function' && key !== 'constructor' ? member.bind(target) : member;
    },
  });
}

async function refuseClose(): Promise<never> {
  throw new TypeError('This PGlite belongs to the outbox. Call outbox.close, which closes it too.');
}
