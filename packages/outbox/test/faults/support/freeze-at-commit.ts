import pg from 'pg';

/**
 * Stops a transaction for good inside the driver, on one side of its COMMIT. By 'before' the outbox has written all
 * that it will; at 'after' it has not heard of the commit, so it can have done nothing since.
 * `transact` calls `mark` as the last step of its callback.
 */
export async function freezeAtCommit(pool, moment, onFrozen, transact) {
  let marked = false;
  const reach = async (here) => {
    if (!marked || here !== moment) return;
    onFrozen();
    await new Promise(() => {});
  };

  if (pool) {
    const { query } = pg.Client.prototype;
    pg.Client.prototype.query = function (...values) {
      if (!/^commit;?$/i.test(values[0]?.text ?? values[0])) return query.apply(this, values);
      return reach('before')
        .then(() => query.apply(this, values))
        .then((result) => reach('after').then(() => result));
    };
  } else {
    const { PGlite } = await import('@electric-sql/pglite');
    const { transaction } = PGlite.prototype;
    PGlite.prototype.transaction = async function (work) {
      let ours = false;
      const result = await transaction.call(this, async (tx) => {
        const value = await work(tx);
        ours = marked;
        await reach('before');
        return value;
      });
      if (ours) await reach('after');
      return result;
    };
  }

  await transact(() => {
    marked = true;
  });
}
