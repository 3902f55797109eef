import { describe, expect, it } from 'vitest';
import { ignore, undo } from '../support/shop.js';

export function savepoints({ server, library, open, stored }) {
  const { savepoint } = library;

  describe.runIf(savepoint)('a savepoint', () => {
    it('drops only its own events, at any depth, and releases none before the commit', async () => {
      const { heard, transaction, place, placeAndFail } = await open();
      await transaction(async (tx) => {
        await savepoint(tx, async (outer) => {
          await place(outer, 'A');
          await expect(savepoint(outer, (inner) => placeAndFail(inner, 'B'))).rejects.toBe(undo);
        });
        const failing = savepoint(tx, async (outer) => {
          await savepoint(outer, (inner) => place(inner, 'C'));
          throw undo;
        });
        await expect(failing).rejects.toBe(undo);
        await place(tx, 'D');
        expect(heard).toEqual([]);
      });
      expect([await stored(), heard]).toEqual([
        ['A', 'D'],
        ['committed A', 'undone B', 'undone C', 'committed D'],
      ]);
    });

    it('is undone with its transaction', async () => {
      const { heard, transaction, place } = await open();
      const work = (tx) => savepoint(tx, (part) => place(part, 'A')).then(() => Promise.reject(undo));
      await expect(transaction(work)).rejects.toBe(undo);
      expect([await stored(), heard]).toEqual([[], ['undone A']]);
    });

    it('lets its transaction go on after a failed statement', async () => {
      const { heard, transaction, place, insert } = await open();
      await transaction(async (tx) => {
        await place(tx, 'A');
        await savepoint(tx, (part) => place(part, 'B').then(() => insert(part, 'A'))).catch(ignore);
      });
      expect([await stored(), heard]).toEqual([['A'], ['committed A', 'undone B']]);
    });

    it('takes turns with those beside it, so that no rollback undoes another', async () => {
      const { heard, transaction, place, placeAndFail } = await open();
      const parts = [(on) => placeAndFail(on, 'A'), (on) => place(on, 'B'), (on) => placeAndFail(on, 'C')];
      await transaction((tx) => Promise.allSettled(parts.map((part) => savepoint(tx, part))));
      expect([await stored(), heard]).toEqual([['B'], ['undone A', 'committed B', 'undone C']]);
    });

    it('lets its transaction go on after a failed statement whose error it has caught itself', async () => {
      const { heard, transaction, place, insert } = await open();
      await transaction(async (tx) => {
        await place(tx, 'A');
        await savepoint(tx, (part) => insert(part, 'A').catch(ignore)).catch(ignore);
      });
      expect([await stored(), heard]).toEqual([['A'], ['committed A']]);
    });

    it('is waited for by the commit, if nobody awaits it', async () => {
      const { heard, transaction, place } = await open({ connections: 1 });
      await transaction(async (tx) => {
        await place(tx, 'A');
        void savepoint(tx, (part) => place(part, 'B').then(() => place(part, 'C')));
      });
      expect([await stored(), heard]).toEqual([
        ['A', 'B', 'C'],
        ['committed A', 'committed B', 'committed C'],
      ]);
    });

    it('writes nothing after its transaction has failed', async () => {
      const { transaction, place, placeAndFail } = await open({ connections: 1 });
      const parts = [];
      const failing = transaction((tx) => {
        parts.push(...[placeAndFail, place, place].map((work, id) => savepoint(tx, (part) => work(part, id))));
        return Promise.all(parts);
      });
      await expect(failing).rejects.toBe(undo);
      await Promise.allSettled(parts);
      await transaction((tx) => place(tx, 'later'));
      expect(await stored()).toEqual(['later']);
    });

    it('still works with a unitOfWork around it', async () => {
      const { events, heard, transaction, place, placeAndFail } = await open();
      await transaction(async (tx) => {
        await events.unitOfWork(() => savepoint(tx, (part) => place(part, 'A')));
        await events.unitOfWork(() => savepoint(tx, (part) => placeAndFail(part, 'B'))).catch(ignore);
      });
      expect(heard).toEqual(['committed A', 'undone B']);
    });

    // Only a binding knows which transaction a savepoint was asked of.
    it.runIf(server !== 'SQLite' && !library.isRecipe)(
      'belongs to its transaction, also when it is made inside a second one',
      async () => {
        const { heard, transaction, place } = await open();
        const outer = transaction(async (first) => {
          await transaction(() => savepoint(first, (part) => place(part, 'A')));
          throw undo;
        });
        await expect(outer).rejects.toBe(undo);
        expect([await stored(), heard]).toEqual([[], ['undone A']]);
      },
    );

    it.runIf(!library.isRecipe)('is refused once its transaction has ended', async () => {
      const { transaction, place } = await open();
      const { tx } = await transaction(async (tx) => ({ tx }));
      await expect(savepoint(tx, (part) => place(part, 'A'))).rejects.toThrow(/has ended|already released/);
      expect(await stored()).toEqual([]);
    });
  });
}
