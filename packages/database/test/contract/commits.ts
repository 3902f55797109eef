import { AsyncLocalStorage } from 'node:async_hooks';
import { describe, expect, it } from 'vitest';
import { gate, OrderPlaced, undo } from '../support/shop.js';

export function commitsAndRollbacks({ server, name, library, ambient, open, stored }) {
  const hasPool = server !== 'SQLite';

  describe('a transaction', () => {
    it('gives its result, and runs afterCommit listeners once other connections see the row', async () => {
      const { events, heard, transaction, place } = await open();
      events.on(OrderPlaced, async () => heard.push(`saw ${await stored()}`), { delivery: 'afterCommit' });
      const result = await transaction(async (tx) => {
        await place(tx, 'A');
        heard.push('end of work');
        return 'result';
      });
      expect([result, heard]).toEqual(['result', ['end of work', 'committed A', 'saw A']]);
    });

    it('runs only afterRollback listeners after a rollback', async () => {
      const { events, heard, transaction, placeAndFail } = await open();
      for (const delivery of ['background', 'afterResponse'])
        events.on(OrderPlaced, () => heard.push(delivery), { delivery });
      await expect(transaction((tx) => placeAndFail(tx, 'A'))).rejects.toBe(undo);
      await events.drain();
      expect([await stored(), heard]).toEqual([[], ['undone A']]);
    });

    it.runIf(name !== 'pg' && !library.isRecipe)('on the object that was passed in is no unit', async () => {
      const { events, raw, transaction } = await open();
      const unit = async () => events.surroundings().unit;
      expect(await transaction(unit)).toBeDefined();
      expect(await library.transaction(raw, unit)).toBeUndefined();
    });

    it.skipIf(library.isRecipe)('is one unit, however often the database is bound', async () => {
      const { events, db } = await open();
      expect(library.bind(events, db)).toBe(db);
    });

    it('has let go of a pool of one when its listeners run', async () => {
      const { events, transaction, place, insert, placeAndFail } = await open({ connections: 1 });
      for (const delivery of ['afterCommit', 'afterRollback']) {
        events.on(OrderPlaced, ({ id }) => transaction((tx) => insert(tx, `${id} ${delivery}`)), { delivery });
      }
      await transaction((tx) => place(tx, 'A'));
      await expect(transaction((tx) => placeAndFail(tx, 'B'))).rejects.toBe(undo);
      expect(await stored()).toEqual(['A', 'A afterCommit', 'B afterRollback']);
    });

    it.runIf(hasPool).each([1, 4])(
      'keeps its events and its context among 24 at once on %i connections',
      async (connections) => {
        const { events, heard, transaction, place, placeAndFail } = await open({ connections });
        const user = new AsyncLocalStorage();
        const strangers = [];
        for (const delivery of ['inline', 'afterCommit', 'afterRollback']) {
          events.on(OrderPlaced, ({ id }) => id === user.getStore() || strangers.push(id), { delivery });
        }
        const ids = Array.from({ length: 24 }, (_, index) => String(10 + index));
        const commits = (id) => id % 3 > 0;
        await Promise.allSettled(
          ids.map((id) => user.run(id, () => transaction((tx) => (commits(id) ? place : placeAndFail)(tx, id)))),
        );
        expect(await stored()).toEqual(ids.filter(commits));
        expect(heard.sort()).toEqual(ids.map((id) => `${commits(id) ? 'committed' : 'undone'} ${id}`).sort());
        expect(strangers).toEqual([]);
      },
    );

    it.runIf(hasPool && !ambient && name !== 'MikroORM')('inside another commits on its own', async () => {
      const { heard, transaction, place, placeAndFail } = await open();
      const outer = transaction(async (first) => {
        await transaction((second) => place(second, 'audit'));
        expect(heard).toEqual(['committed audit']);
        await placeAndFail(first, 'A');
      });
      await expect(outer).rejects.toBe(undo);
      expect([await stored(), heard]).toEqual([['audit'], ['committed audit', 'undone A']]);
    });

    it('runs each listener once inside a unitOfWork, and its commit is final', async () => {
      const { events, heard, transaction, place, announce } = await open();
      await events.unitOfWork(() => transaction((tx) => place(tx, 'A')));
      const failing = events.unitOfWork(async () => {
        await transaction((tx) => place(tx, 'B'));
        await announce('outside');
        throw undo;
      });
      await expect(failing).rejects.toBe(undo);
      expect(heard).toEqual(['committed A', 'committed B', 'undone outside']);
    });

    it('is waited for by drain', async () => {
      const { events, heard, transaction, place } = await open();
      const mayEnd = gate();
      const running = transaction((tx) => mayEnd.passed.then(() => place(tx, 'A')));
      const drained = events.drain().then(() => [...heard]);
      mayEnd.open();
      expect(await drained).toEqual(['committed A']);
      await running;
    });

    it('meets requireUnit', async () => {
      const { heard, transaction, place, announce } = await open({ requireUnit: true });
      await expect(announce('outside')).rejects.toMatchObject({ code: 'TIDINGS_NO_UNIT' });
      await transaction((tx) => place(tx, 'A'));
      expect(heard).toEqual(['committed A']);
    });
  });
}
