import { openOutbox } from 'tidings/outbox';
import { describe, expect, it, onTestFinished } from 'vitest';
import { testTransaction } from '../../src/index.js';
import { gate, ignore, OrderPlaced, undo } from '../support/shop.js';

export function routing({ server, name, library, ambient, database, open, stored }) {
  const hasPool = server !== 'SQLite';

  it.runIf(!ambient && hasPool)('a query on the bound object stays outside the transaction', async () => {
    const { db, transaction, insert } = await open();
    await transaction(() => insert(db, 'A').then(() => Promise.reject(undo))).catch(ignore);
    expect(await stored()).toEqual(['A']);
  });

  it('refuses a wrong option, and another setting for what is already bound', async () => {
    const { events, raw, db } = await open();
    const { bind } = library;
    expect(() => bind(events, raw, { ambiant: true })).toThrow(/must be one of 'ambient'/);
    expect(() => bind(events, raw, { ambient: 'yes' })).toThrow(/true or false/);
    expect(() => bind(events, db, { ambient: !ambient })).toThrow(/already bound/);
  });

  describe.runIf(ambient)('an ambient query', () => {
    it("shares the transaction's fate, also from an inline listener and on a pool of one", async () => {
      const { events, db, heard, transaction, place, placeAndFail, insert } = await open({ connections: 1 });
      events.on(OrderPlaced, ({ id }) => insert(db, `${id} stock`));
      await transaction(() => place(db, 'A'));
      await expect(transaction(() => placeAndFail(db, 'B'))).rejects.toBe(undo);
      await insert(db, 'outside');
      expect([await stored(), heard]).toEqual([
        ['A', 'A stock', 'outside'],
        ['committed A', 'undone B'],
      ]);
    });

    it('is outside the transaction in a deferred listener', async () => {
      const { events, db, transaction, place, placeAndFail, insert } = await open({ connections: 1 });
      for (const delivery of ['afterCommit', 'afterRollback', 'background'])
        events.on(OrderPlaced, ({ id }) => insert(db, `${id} ${delivery}`), { delivery });
      await transaction(() => place(db, 'A'));
      await events.drain();
      await transaction(() => placeAndFail(db, 'B')).catch(ignore);
      expect(await stored()).toEqual(['A', 'A afterCommit', 'A background', 'B afterRollback']);
    });

    it.runIf(hasPool)('finds its own transaction among 24 at once', async () => {
      const { db, transaction, place, placeAndFail } = await open({ connections: 4 });
      const ids = Array.from({ length: 24 }, (_, index) => String(10 + index));
      await Promise.allSettled(ids.map((id) => transaction(() => (id % 3 ? place : placeAndFail)(db, id))));
      expect(await stored()).toEqual(ids.filter((id) => id % 3));
    });

    it('makes a savepoint of a transaction inside another, and those side by side take turns', async () => {
      const { db, heard, transaction, place, placeAndFail } = await open({ connections: 1 });
      await transaction(async () => {
        await Promise.allSettled([transaction(() => placeAndFail(db, 'A')), transaction((tx) => place(tx, 'B'))]);
        expect(heard).toEqual([]);
      });
      await transaction(() => transaction(() => place(db, 'C')).then(() => Promise.reject(undo))).catch(ignore);
      expect([await stored(), heard]).toEqual([['B'], ['undone A', 'committed B', 'undone C']]);
    });

    it.each(['fails', 'succeeds'])('beside a savepoint that %s is not lost in silence', async (ending) => {
      const { db, heard, transaction, place } = await open({ connections: 1 });
      const [begun, written] = [gate(), gate()];
      const inner = async () => {
        begun.open();
        await written.passed;
        if (ending === 'fails') throw undo;
      };
      const beside = () => begun.passed.then(() => place(db, 'A')).then(written.open);
      const code = await transaction(() => Promise.all([transaction(inner).catch(ignore), beside()])).then(
        ignore,
        (error) => error.code,
      );
      expect([code, await stored(), heard]).toEqual(
        ending === 'fails' ? ['TIDINGS_COMMIT_ROLLED_BACK', [], ['undone A']] : [undefined, ['A'], ['committed A']],
      );
    });

    it.runIf(hasPool)('on the original survives the rollback', async () => {
      const { raw, transaction, insert } = await open();
      await transaction(() => insert(raw, 'audit').then(() => Promise.reject(undo))).catch(ignore);
      expect(await stored()).toEqual(['audit']);
    });

    it('that outlives a commit runs on its own, and one that outlives a rollback is refused', async () => {
      const { db, transaction, insert } = await open();
      const ended = gate();
      const late = [];
      const leave = async (work) => void late.push(ended.passed.then(work));
      await transaction(() => leave(() => insert(db, 'A')));
      for (const work of [() => insert(db, 'B'), () => transaction((tx) => insert(tx, 'C'))])
        await transaction(() => leave(work).then(() => Promise.reject(undo))).catch(ignore);
      ended.open();
      const codes = (await Promise.allSettled(late)).map(({ reason }) => reason?.code);
      expect([codes, await stored()]).toEqual([
        [undefined, 'TIDINGS_TRANSACTION_ENDED', 'TIDINGS_TRANSACTION_ENDED'],
        ['A'],
      ]);
    });

    it.runIf(hasPool)("finds each database's transaction, however the two are nested", async () => {
      const { events, db, transaction, insert } = await open();
      const other = library.bind(events, (await open()).raw);
      await transaction(async () => {
        const failing = library.transaction(other, async () => {
          await transaction(() => insert(db, 'first').then(() => insert(other, 'second')));
          throw undo;
        });
        await expect(failing).rejects.toBe(undo);
      });
      expect(await stored()).toEqual(['first']);
    });

    it('goes to a savepoint under testTransaction, as it goes to the transaction in production', async () => {
      const { db, heard, transaction, place, placeAndFail, insert } = await open({ connections: 1 });
      await testTransaction(db, async () => {
        await transaction(() => transaction(() => place(db, 'A')).then(() => placeAndFail(db, 'B'))).catch(ignore);
        for (const id of 'AB') await insert(db, id);
      });
      expect([await stored(), heard]).toEqual([[], ['undone A', 'undone B']]);
    });

    describe.runIf(server === 'PostgreSQL')('beside the outbox', () => {
      async function openWithOutbox(listener, options = {}) {
        const shop = await open();
        const durable = { name: `ambient ${name}`, delivery: 'durable', ...options };
        shop.events.on(OrderPlaced, (order) => listener(order), durable);
        const outbox = await openOutbox(shop.events, { pool: name === 'pg' ? shop.db : database().pool });
        await database().rows('DELETE FROM tidings.job');
        onTestFinished(() => outbox.close());
        return { ...shop, outbox };
      }

      it("is not in the transaction that started the job's worker", async () => {
        const ran = gate();
        const { db, outbox, transaction, announce, insert } = await openWithOutbox(({ id }) =>
          insert(db, `${id} shipped`).then(ran.open),
        );
        await announce('A');
        const failing = transaction(async () => {
          await outbox.work();
          await ran.passed;
          throw undo;
        });
        await expect(failing).rejects.toBe(undo);
        await outbox.close();
        expect(await stored()).toEqual(['A shipped']);
      });

      it('is in the transaction of exactlyOnce', async () => {
        const ran = gate();
        let attempts = 0;
        const ship = async ({ id }) => {
          await insert(db, `${id} attempt ${++attempts}`);
          if (attempts === 1) throw undo;
          ran.open();
        };
        const { db, outbox, transaction, announce, insert } = await openWithOutbox(ship, {
          exactlyOnce: (work) => transaction(work),
          retry: { attempts: 2, delaySeconds: 0 },
        });
        await announce('A');
        await outbox.work();
        await ran.passed;
        await outbox.close();
        expect(await stored()).toEqual(['A attempt 2']);
      });

      it('is refused in outbox.transaction, which it could not join', async () => {
        const { db, outbox, insert } = await openWithOutbox(ignore);
        await expect(outbox.transaction(() => insert(db, 'A'))).rejects.toThrow(/no part in the outbox.transaction/);
        await outbox.close();
        expect(await stored()).toEqual([]);
      });
    });
  });
}
