import { describe, expect, it } from 'vitest';
import { currentTransaction, testTransaction } from '../../src/index.js';
import { gate, ignore, OrderPlaced, undo } from '../support/shop.js';

export function testTransactions({ server, library, open, stored }) {
  describe('under testTransaction', () => {
    it("the code's transactions count as outermost, and nothing is kept", async () => {
      const { events, db, heard, transaction, place, placeAndFail, insert } = await open({ connections: 1 });
      events.on(OrderPlaced, ({ id }) => insert(currentTransaction(db), `${id} mail`), { delivery: 'afterCommit' });
      const result = await testTransaction(db, async () => {
        await insert(db, 'fixture');
        await transaction((tx) => place(tx, 'A'));
        await expect(transaction((tx) => placeAndFail(tx, 'B'))).rejects.toBe(undo);
        expect(heard).toEqual(['committed A', 'undone B']);
        await insert(db, 'B');
        for (const id of ['fixture', 'A', 'A mail'])
          await expect(transaction((tx) => insert(tx, id))).rejects.toThrow();
        return 'result';
      });
      expect([result, await stored()]).toEqual(['result', []]);
    });

    it('transactions side by side, inside one another and in listeners all end', async () => {
      const { events, db, heard, transaction, place, placeAndFail, insert } = await open({ connections: 1 });
      events.on(OrderPlaced, ({ id }) => transaction((tx) => insert(tx, `${id} mail`)), { delivery: 'afterCommit' });
      await testTransaction(db, () =>
        Promise.all([
          transaction((tx) => placeAndFail(tx, 'A')).catch(ignore),
          transaction((tx) => transaction((second) => place(second, 'B')).then(() => place(tx, 'C'))),
        ]),
      );
      expect([heard, await stored()]).toEqual([['undone A', 'committed B', 'committed C'], []]);
    });

    it.runIf(library.savepoint)('a savepoint is still a nested unit', async () => {
      const { db, heard, transaction, place } = await open();
      const work = (tx) => library.savepoint(tx, (part) => place(part, 'A')).then(() => Promise.reject(undo));
      await testTransaction(db, () => transaction(work).catch(ignore));
      expect(heard).toEqual(['undone A']);
    });

    it('a dispatch outside a transaction is in no unit', async () => {
      const { db, announce } = await open({ requireUnit: true });
      await expect(testTransaction(db, () => announce('A'))).rejects.toMatchObject({ code: 'TIDINGS_NO_UNIT' });
    });

    it.runIf(server !== 'SQLite')('a raw COMMIT fails the test', async () => {
      const { db } = await open();
      await expect(testTransaction(db, () => library.run(db, 'COMMIT'))).rejects.toThrow(/may have been kept/);
    });

    it('work that outlives the test fails, and writes nothing', async () => {
      const { db, insert } = await open();
      const ended = gate();
      const { late } = await testTransaction(db, () => ({ late: ended.passed.then(() => insert(db, 'late')) }));
      ended.open();
      await expect(late).rejects.toMatchObject({ code: 'TIDINGS_TRANSACTION_ENDED' });
      expect(await stored()).toEqual([]);
    });
  });
}
