import { describe, expect, it, onTestFinished } from 'vitest';
import { cuttingProxy } from '../support/cutting-proxy.js';
import { gate, ignore } from '../support/shop.js';

export function outcomes({ server, name, library, database, open, stored }) {
  const onPostgres = server === 'PostgreSQL';

  async function openBehindProxy() {
    const proxy = await cuttingProxy(database().url);
    onTestFinished(proxy.close);
    return { proxy, ...(await open({ url: proxy.url })) };
  }

  describe('what the database did decides', () => {
    it.runIf(onPostgres).each(['first', 'later'])(
      'when a caught error has doomed its %s transaction',
      async (which) => {
        const { heard, transaction, place, insert } = await open();
        if (which === 'later') await transaction(async () => {});
        const doomed = transaction((tx) => place(tx, 'A').then(() => insert(tx, 'A').catch(ignore)));
        await expect(doomed).rejects.toMatchObject({ code: 'TIDINGS_COMMIT_ROLLED_BACK' });
        expect([await stored(), heard]).toEqual([[], ['undone A']]);
        await expect(transaction((tx) => place(tx, 'B').then(() => insert(tx, 'B').catch(ignore)))).rejects.toThrow();
      },
    );

    it.runIf(!onPostgres)('when a caught error has undone only its own statement', async () => {
      const { heard, transaction, place, insert } = await open();
      await transaction((tx) => place(tx, 'A').then(() => insert(tx, 'A').catch(ignore)));
      expect([await stored(), heard]).toEqual([['A'], ['committed A']]);
    });

    it.runIf(onPostgres)('when a serialization conflict fails the COMMIT, and the caller tries again', async () => {
      const { db, heard, insert, announce } = await open();
      const rival = await database().pool.connect();
      onTestFinished(() => rival.release());
      await rival.query(
        "BEGIN ISOLATION LEVEL SERIALIZABLE; SELECT count(*) FROM orders; INSERT INTO orders VALUES ('rival')",
      );
      const attempt = (id) =>
        library.serializable(db, async (tx) => {
          await library.run(tx, 'SELECT count(*) FROM orders');
          await insert(tx, id);
          await announce(id);
          if (id === 'first') await rival.query('COMMIT');
          heard.push(`end of ${id}`);
        });
      await attempt('first').catch(() => attempt('second'));
      expect(await stored()).toEqual(['rival', 'second']);
      expect(heard).toEqual(['end of first', 'undone first', 'end of second', 'committed second']);
    });

    it.runIf(server !== 'SQLite')('when a statement has ended the transaction, and nobody can tell how', async () => {
      const { heard, transaction, place } = await open();
      const ended = transaction((tx) => place(tx, 'A').then(() => library.run(tx, '/* raw */ ROLLBACK')));
      await expect(ended).rejects.toMatchObject({ code: 'TIDINGS_COMMIT_UNKNOWN' });
      expect([await stored(), heard]).toEqual([[], []]);
    });

    it.runIf(server === 'MariaDB')('when the error of a deadlock was caught', async () => {
      const { heard, transaction, place, insert } = await open();
      const holds = { A: gate(), B: gate() };
      const cross = (own, other) =>
        transaction(async (tx) => {
          await place(tx, own);
          holds[own].open();
          await holds[other].passed;
          await insert(tx, other).catch(ignore);
        }).then(
          () => own,
          (error) => error.code,
        );
      const results = (await Promise.all([cross('A', 'B'), cross('B', 'A')])).sort();
      expect(results[1]).toBe('TIDINGS_COMMIT_UNKNOWN');
      expect(heard).toEqual([`committed ${results[0]}`]);
    });

    // postgres.js prepares its COMMIT, and ends the process when it loses a connection in a transaction.
    describe.runIf(server !== 'SQLite' && !name.includes('postgres.js'))(
      'when the connection is lost during COMMIT',
      () => {
        it.runIf(onPostgres)('and the server had committed', async () => {
          const { proxy, heard, transaction, place } = await openBehindProxy();
          proxy.cutAtCommit('after');
          expect(await transaction((tx) => place(tx, 'A').then(() => 'result'))).toBe('result');
          expect([await stored(), heard]).toEqual([['A'], ['committed A']]);
        });

        it.runIf(onPostgres)('and the server never got it', async () => {
          const { proxy, heard, transaction, place } = await openBehindProxy();
          proxy.cutAtCommit('before');
          const error = await transaction((tx) => place(tx, 'A')).then(ignore, (error) => error);
          expect(error).toBeInstanceOf(Error);
          expect(error.code).not.toBe('TIDINGS_COMMIT_UNKNOWN');
          expect([await stored(), heard]).toEqual([[], ['undone A']]);
        });

        it('and the server cannot be asked', async () => {
          const { proxy, events, heard, transaction, place } = await openBehindProxy();
          proxy.cutAtCommit('after', { staysDown: true });
          await expect(transaction((tx) => place(tx, 'A'))).rejects.toMatchObject({ code: 'TIDINGS_COMMIT_UNKNOWN' });
          await events.drain();
          expect([await stored(), heard]).toEqual([['A'], []]);
        });
      },
    );
  });
}
