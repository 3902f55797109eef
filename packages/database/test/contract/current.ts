import { describe, expect, it } from 'vitest';
import { currentTransaction } from '../../src/index.js';
import { gate, ignore, OrderPlaced, undo } from '../support/shop.js';

export function currentTransactions({ server, library, open, stored }) {
  describe('currentTransaction', () => {
    it('is the transaction in an inline listener, and the database outside one and in a deferred listener', async () => {
      const { events, db, transaction, announce } = await open();
      const seen = [];
      for (const delivery of ['inline', 'afterCommit', 'background']) {
        events.on(OrderPlaced, () => void seen.push(currentTransaction(db)), { delivery });
      }
      const { tx } = await transaction((tx) => announce('A').then(() => ({ tx })));
      await events.drain();
      seen.push(currentTransaction(db));
      expect(seen.map((each) => [tx, db].indexOf(each))).toEqual([0, 1, 1, 1]);
    });

    it("lets a listener's writes share the fate of the transaction", async () => {
      const { events, db, transaction, place, placeAndFail, insert } = await open({ connections: 1 });
      events.on(OrderPlaced, ({ id }) => insert(currentTransaction(db), `${id} stock`));
      await transaction((tx) => place(tx, 'A'));
      await transaction((tx) => placeAndFail(tx, 'B')).catch(ignore);
      expect(await stored()).toEqual(['A', 'A stock']);
    });

    it.runIf(library.savepoint)('is the innermost savepoint, and makes savepoints itself', async () => {
      const { db, heard, transaction, placeAndFail } = await open();
      await transaction(async (tx) => {
        const failing = library.savepoint(currentTransaction(db), (part) => {
          expect(currentTransaction(db) === part).toBe(true);
          return placeAndFail(part, 'A');
        });
        await expect(failing).rejects.toBe(undo);
        expect(currentTransaction(db) === tx).toBe(true);
      });
      expect([await stored(), heard]).toEqual([[], ['undone A']]);
    });

    it.runIf(server !== 'SQLite')("finds each database's own, when one's transaction is inside another's", async () => {
      const { events, db, transaction } = await open();
      const other = library.bind(events, (await open()).raw);
      await transaction(async (first) => {
        expect(currentTransaction(other) === other).toBe(true);
        await library.transaction(other, async (second) => {
          expect([currentTransaction(db) === first, currentTransaction(other) === second]).toEqual([true, true]);
        });
      });
    });

    it('is the database for work that outlives a commit, and throws for work that outlives a rollback', async () => {
      const { db, transaction } = await open();
      const ended = gate();
      const late = [];
      const leaveWork = async () => void late.push(ended.passed.then(() => currentTransaction(db) === db));
      await transaction(leaveWork);
      await transaction(() => leaveWork().then(() => Promise.reject(undo))).catch(ignore);
      ended.open();
      expect(await Promise.allSettled(late)).toMatchObject([
        { value: true },
        { reason: { code: 'TIDINGS_TRANSACTION_ENDED' } },
      ]);
    });

    it.runIf(server !== 'SQLite')('writes nothing for one who has kept it past a rollback', async () => {
      const { db, transaction, insert } = await open();
      const kept = await transaction(async () => Promise.reject({ tx: currentTransaction(db) })).catch(
        (error) => error,
      );
      await expect(insert(kept.tx, 'late')).rejects.toThrow();
      expect(await stored()).toEqual([]);
    });

    it('is not committed by a listener that has timed out', async () => {
      const { events, heard, transaction, place } = await open({ connections: 1 });
      const [timedOut, ended] = [gate(), gate()];
      const work = (tx) => place(tx, 'A').then(() => timedOut.passed);
      events.on('slow', () => transaction(work).finally(ended.open), { timeoutMs: 300 });
      await expect(events.dispatch('slow')).rejects.toMatchObject({ code: 'TIDINGS_TIMEOUT' });
      timedOut.open();
      await ended.passed;
      expect([await stored(), heard.includes('committed A')]).toEqual([[], false]);
    });

    it.runIf(library.savepoint)('is not held up by the savepoint of a listener that has timed out', async () => {
      const { events, db, transaction } = await open();
      events.on('hung', () => library.savepoint(currentTransaction(db), () => new Promise(() => {})), {
        timeoutMs: 50,
      });
      await expect(transaction(() => events.dispatch('hung'))).rejects.toMatchObject({ code: 'TIDINGS_TIMEOUT' });
    });

    it('finds the transaction of another binding of the same object', async () => {
      const { events, raw, transaction } = await open();
      const again = library.bind(events, raw);
      expect(await transaction(async (tx) => currentTransaction(again) === tx)).toBe(true);
    });

    it('refuses the object that was passed in', async () => {
      const { raw } = await open();
      expect(() => currentTransaction(raw)).toThrow(/not the one that was passed in/);
    });
  });
}
