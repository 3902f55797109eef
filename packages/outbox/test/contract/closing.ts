import { once } from 'node:events';
import { expect, it } from 'vitest';
import { App, coded, eventually, signal } from './app.js';
import type { Place } from './place.js';

export function closing(place: () => Place) {
  it('lets a running job and an open transaction finish, and keeps the rest for the next start', async () => {
    const app = new App();
    const [started, release] = [signal(), signal()];
    app.durable('running', async () => {
      started.resolve();
      await release;
      await app.outbox.transaction(() => app.events.dispatch('next', 'from the job'));
    });
    app.durable('next');
    app.on('next', () => app.outbox.query('SELECT 1'), { delivery: 'afterCommit' });
    const { outbox } = await app.open(place(), { schema: 'closing' });
    await outbox.work({ only: ['running'] });
    await app.events.dispatch('next', 'unclaimed');
    await app.events.dispatch('running');
    await started;
    const open = outbox.transaction(() => release.then(() => app.events.dispatch('next', 'from the transaction')));
    const closings = [outbox.close(), outbox.close()];
    release.resolve();
    await Promise.all([...closings, open]);
    await outbox.close();

    await expect(app.events.dispatch('next')).rejects.toEqual(coded('TIDINGS_NO_OUTBOX'));
    for (const call of [outbox.query('SELECT 1'), outbox.transaction(() => {}), outbox.work(), outbox.failed()]) {
      await expect(call).rejects.toEqual(coded('TIDINGS_OUTBOX_CLOSED'));
    }

    app.unsubscribeAll();
    const seen: unknown[] = [];
    app.durable('next', (payload) => seen.push(payload) === 3 && app.outbox.close());
    await app.open(place(), { schema: 'closing' });
    expect(await app.waitingEvents()).toEqual(['next', 'next', 'next']);
    await app.outbox.work();
    await eventually(() => expect(seen.sort()).toEqual(['from the job', 'from the transaction', 'unclaimed']));
    await app.outbox.close();
    expect(app.errors).toEqual([]);
  });

  it.each(['ends', 'is stuck'])(
    'is closed by shutdown, which leaves the backlog, when the running job %s',
    async (how) => {
      const app = new App();
      const [started, release, limit] = [signal(), signal(), new AbortController()];
      const schema = how === 'ends' ? 'shutdown' : 'shutdown_stuck';
      const ran: unknown[] = [];
      app.durable('slow', (payload, context) => {
        ran.push(payload);
        started.resolve();
        return Promise.race([release, once(context.signal, 'abort').then(() => context.signal.throwIfAborted())]);
      });
      const { outbox } = await app.open(place(), { schema });
      for (const payload of [1, 2, 3]) await app.events.dispatch('slow', payload);
      await outbox.work({ concurrency: 1 });
      await started;
      const stopped = app.events.shutdown({ signal: limit.signal }).catch((error) => error.message);
      await expect(outbox.work()).rejects.toThrow(/shutting down/);
      if (how === 'ends') release.resolve();
      else limit.abort();
      expect([await stopped, ran]).toEqual([
        how === 'ends' ? undefined : expect.stringContaining('listener "slow"'),
        [1],
      ]);
      await expect(outbox.failed()).rejects.toEqual(coded('TIDINGS_OUTBOX_CLOSED'));

      const next = await new App().open(place(), { schema });
      expect(await next.waitingEvents()).toHaveLength(how === 'ends' ? 2 : 3);
      await next.outbox.close();
    },
  );

  it.each(['while it works', 'before it works'])(
    'starts no more jobs once the signal of work has aborted %s, so drain leaves the backlog',
    async (when) => {
      const app = new App();
      const [started, release, stopping] = [signal(), signal(), new AbortController()];
      const ran: unknown[] = [];
      app.durable('slow', (payload) => {
        ran.push(payload);
        started.resolve();
        return release;
      });
      const { outbox } = await app.open(place(), { schema: when.startsWith('while') ? 'stopping' : 'stopped' });
      for (const payload of [1, 2, 3]) await app.events.dispatch('slow', payload);
      if (when === 'before it works') stopping.abort();
      await outbox.work({ concurrency: 1, signal: stopping.signal });
      if (when === 'while it works') await started;
      stopping.abort();
      release.resolve();
      await app.events.dispatch('slow', 4);
      await app.events.drain();

      const expected = when === 'while it works' ? 1 : 0;
      await eventually(async () => expect(await outbox.running()).toEqual([]));
      expect(await outbox.waiting()).toHaveLength(4 - expected);
      await outbox.close();
      expect([ran.length, app.errors]).toEqual([expected, []]);
    },
  );

  it('gives up waiting on its signal: a job that obeys keeps its attempt, and one that hangs is named', async () => {
    const app = new App();
    const signals = [];
    const obey = (_, context) =>
      new Promise(
        (_, reject) =>
          signals.push(context.signal) && context.signal.addEventListener('abort', () => reject('stopped')),
      );
    app.durable('obeys', obey, { timeoutMs: 60_000 });
    app.durable('hangs', (_, context) => new Promise(() => signals.push(context.signal)));
    const { outbox } = await app.open(place(), { schema: 'impatient', retry: { attempts: 1, delaySeconds: 0 } });
    await outbox.work();
    for (const name of ['obeys', 'hangs']) await app.events.dispatch(name);
    await eventually(() => expect(signals).toHaveLength(2));
    await outbox.close({ signal: AbortSignal.abort('deploy') });
    expect(signals.map(({ reason }) => reason)).toEqual(['deploy', 'deploy']);
    expect(app.errors).toMatchObject([
      { error: 'stopped' },
      { listener: 'hangs', error: coded('TIDINGS_JOB_ABANDONED') },
    ]);

    await using next = (await new App().open(place(), { schema: 'impatient' })).outbox;
    expect(await next.waiting()).toMatchObject([{ listener: 'obeys' }]);
  });

  it('waits longer before each retry', async () => {
    const app = new App();
    app.durable('flaky', () => Promise.reject(new Error('boom')));
    await using outbox = (await app.open(place(), { schema: 'backoff', retry: { delaySeconds: 100 } })).outbox;
    await outbox.work();
    await app.events.dispatch('flaky');
    for (const [attempts, least] of [
      [1, 100],
      [2, 200],
      [3, 400],
    ] as const) {
      await eventually(async () =>
        expect(await outbox.waiting()).toMatchObject([{ attempts, error: { message: 'boom' } }]),
      );
      const { rows } = await outbox.query(
        'SELECT extract(epoch FROM start_after - started_on)::int AS wait FROM backoff.job',
      );
      expect(rows[0]?.wait).toBeGreaterThanOrEqual(least);
      await outbox.query('UPDATE backoff.job SET start_after = now()');
    }
  });

  // It starts PGlite three times.
  it('leaves nothing behind when opening fails', { timeout: 180_000 }, async () => {
    const app = new App();
    app.durable('a');
    const { outbox: earlier } = await new App().open(place(), { schema: 'reopened' });
    await earlier.query('CREATE SCHEMA outdated; CREATE TABLE outdated.version AS SELECT 1 AS version');
    await earlier.close();
    await expect(app.open(place(), { schema: 'outdated' })).rejects.toThrow(/version/i);
    await expect(app.events.dispatch('a')).rejects.toEqual(coded('TIDINGS_NO_OUTBOX'));
    await using outbox = (await app.open(place(), { schema: 'reopened' })).outbox;
    await app.events.dispatch('a');
    expect(await outbox.waiting()).toHaveLength(1);
  });
}
