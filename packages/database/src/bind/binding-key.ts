/** The key of a bound object's `Binding`. All copies of Tidings share it, as a database outlives hot reloads. */
export const BINDING: unique symbol = Symbol.for('tidings.database.1');

/** The pool that `bindPg` was given, whose queries never join a transaction. An unbound pool is returned as it is. */
export function unboundPool<Pool extends object>(pool: Pool): Pool {
  return (pool as { [BINDING]?: { db: Pool } })[BINDING]?.db ?? pool;
}
