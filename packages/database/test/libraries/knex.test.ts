import { expect, it, onTestFinished } from 'vitest';
import { withTrx } from '../recipes/callback-form.js';
import { LIBRARIES } from '../support/libraries.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { openShop, undo } from '../support/shop.js';

describeOnPostgres('knex', (database) => {
  function open(options = {}) {
    const raw = LIBRARIES.PostgreSQL.knex.connect(database.url, 2);
    onTestFinished(() => raw.destroy());
    return openShop(LIBRARIES.PostgreSQL.knex, raw, options);
  }

  it.each([
    ['awaited', async (trx) => void (await trx.rollback())],
    ['returned', (trx) => trx.rollback()],
    ['not awaited', (trx) => void trx.rollback()],
  ])('resolves after a rollback() that is %s, and runs only afterRollback listeners', async (_, rollBack) => {
    const { db, heard, place } = open();
    await db.transaction((trx) => place(trx, 'A').then(() => rollBack(trx)));
    expect([await database.stored(), heard]).toEqual([[], ['undone A']]);
  });

  it("drops only a savepoint's events at its rollback()", async () => {
    const { db, heard, place } = open();
    await db.transaction(async (trx) => {
      await trx.savepoint((part) => place(part, 'A').then(() => part.rollback()));
      await place(trx, 'B');
    });
    expect([await database.stored(), heard]).toEqual([['B'], ['undone A', 'committed B']]);
  });

  it('follows a callback that returns nothing and calls commit or rollback later', async () => {
    const { db, heard, place, placeAndFail } = open();
    expect(
      await db.transaction(
        (trx) =>
          void place(trx, 'A')
            .then(() => 'result')
            .then(trx.commit, trx.rollback),
      ),
    ).toBe('result');
    await expect(db.transaction((trx) => void placeAndFail(trx, 'B').then(trx.commit, trx.rollback))).rejects.toBe(
      undo,
    );
    expect([await database.stored(), heard]).toEqual([['A'], ['committed A', 'undone B']]);
  });

  it('takes a commit() as final, although the callback throws after it', async () => {
    const { db, heard, place } = open();
    await db.transaction((trx) =>
      place(trx, 'A')
        .then(() => trx.commit())
        .then(() => Promise.reject(undo)),
    );
    expect([await database.stored(), heard]).toEqual([['A'], ['committed A']]);
  });

  it('is still a query builder, and stays bound through withUserParams', async () => {
    const { db, heard, announce } = open();
    await db.withUserParams({ user: 'ann' }).transaction(async (trx) => {
      await db('orders').transacting(trx).insert({ id: trx.userParams.user });
      await announce('A');
      expect(heard).toEqual([]);
    });
    expect(await db.select('id').from('orders')).toEqual([{ id: 'ann' }]);
  });

  it('follows a wrapper once it has the callback form', async () => {
    const { db, heard, place, placeAndFail } = open({ requireUnit: true });
    await withTrx(db, (trx) => place(trx, 'A'));
    await expect(withTrx(db, (trx) => placeAndFail(trx, 'B'))).rejects.toBe(undo);
    expect([await database.stored(), heard]).toEqual([['A'], ['committed A', 'undone B']]);
  });

  it('refuses a savepoint without a callback, whose events could not be dropped', async () => {
    const { db } = open();
    await expect(db.transaction((trx) => trx.transaction())).rejects.toThrow(/needs a callback/);
  });

  it('leaves a transaction without a callback as it is, where requireUnit refuses a dispatch', async () => {
    const { db, place } = open({ requireUnit: true });
    const trx = await db.transaction();
    await expect(place(trx, 'A')).rejects.toMatchObject({ code: 'TIDINGS_NO_UNIT' });
    await trx.commit();
    expect(await database.stored()).toEqual(['A']);
  });
});
