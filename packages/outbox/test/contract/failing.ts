import { beforeAll, expect, it } from 'vitest';
import { coded, eventually, sharedApp, signal } from './app.js';
import type { Place } from './place.js';

export function failing(place: () => Place) {
  type Restore = (run: () => Promise<void>) => unknown;
  let restore: Restore | undefined;
  const app = sharedApp(place, {
    schema: 'failing',
    retry: { attempts: 3, delaySeconds: 0 },
    restore: (_, run) => (restore ? restore(run) : run()),
  });
  const { events } = app;
  const failedJob = () =>
    eventually(async () => {
      const [job] = await app.outbox.failed();
      if (!job) throw new Error('No job has failed yet.');
      return job;
    });
  beforeAll(() => app.outbox.work({ concurrency: 1 }));

  it('keeps an ever-failing job with its error, holds nobody up, and runs it again after retry', async () => {
    const boom = new RangeError('boom');
    const tries: [string, number][] = [];
    const ran: unknown[] = [];
    let broken = true;
    app.durable('mail', (to, { id, attempt }) => {
      if (to === 'bad' && tries.push([id, attempt]) && broken) throw boom;
      ran.push(to);
    });
    for (const to of ['bad', 'good']) await events.dispatch('mail', to);
    const job = await failedJob();
    expect(job).toMatchObject({ listener: 'mail', event: 'mail', attempts: 3 });
    expect(job.error).toEqual({ name: 'RangeError', message: 'boom', stack: boom.stack });
    expect(app.errors.splice(0)).toEqual(Array(3).fill({ error: boom, event: 'mail', listener: 'mail' }));
    await eventually(() => expect(ran).toEqual(['good']));

    broken = false;
    await app.outbox.retry(job.id);
    await eventually(() => expect(ran).toEqual(['good', 'bad']));
    expect(tries).toEqual([1, 2, 3, 4].map((attempt) => [job.eventId, attempt]));
    expect(await app.outbox.failed()).toEqual([]);
  });

  const unreadable = Object.defineProperty({}, 'message', { get: () => expect.unreachable() });
  it.each([
    ['NUL and a lone surrogate', new Error('a\0b\ud800😀'), 'a\ufffdb\ufffd😀'],
    ['a string', 'no', 'no'],
    ['undefined', undefined, 'undefined'],
    ['an object', { status: 5n }, '{ status: 5n }'],
    ['a getter that throws', unreadable, 'The listener threw a value that cannot be read.'],
    ['a huge message', new Error('x'.repeat(1e6)), 'x'.repeat(10_000)],
  ])('records a failure with %s', async (_, thrown, message) => {
    app.durable('odd', () => Promise.reject(thrown));
    await events.dispatch('odd');
    expect((await failedJob()).error.message).toBe(message);
    expect(app.takeErrors().length).toBe(3);
  });

  it.each([
    ['of an unknown version', `jsonb_build_object('version', 99, 'future', true)`],
    ['that cannot be decoded', `data || '{"data": "[[["}'`],
    ['that is null', 'NULL'],
  ])('keeps a job %s', async (_, damaged) => {
    const ran: unknown[] = [];
    const unsubscribe = app.durable('kept');
    await app.outbox.transaction(() => events.dispatch('kept').then(unsubscribe));
    await eventually(async () => expect(await app.outbox.waiting()).toHaveLength(1));
    const { rows } = await app.outbox.query(`UPDATE failing.job SET data = ${damaged} RETURNING id, data`);
    app.durable('kept', (payload) => ran.push(payload));
    expect((await failedJob()).listener).toMatch(/^kept/);
    expect((await app.outbox.query('SELECT id, data FROM failing.job')).rows).toEqual(rows);
    expect(ran).toEqual([]);
    expect(app.takeErrors()).toEqual(
      Array(3).fill(expect.objectContaining({ code: expect.stringMatching(/^TIDINGS_/) })),
    );
  });

  it.each<[string, Restore, RegExp]>([
    ['never calls run', () => {}, /without calling run/],
    ['throws', () => Promise.reject(new Error('no tenant')), /no tenant/],
    ['does not await run', (run) => void run(), /listener failed/],
    ['swallows the failure', (run) => run().catch(() => {}), /listener failed/],
  ])('loses no job to a restore that %s', async (_, faulty, message) => {
    restore = faulty;
    app.durable('wrapped', () => Promise.reject(new Error('listener failed')));
    await events.dispatch('wrapped');
    const job = await failedJob();
    restore = undefined;
    expect(job.error.message).toMatch(message);
    expect(app.takeErrors()).toHaveLength(3);
  });

  it('discards a failed job, and says when there is none to act on', async () => {
    app.durable('doomed', () => Promise.reject(new Error('boom')));
    await events.dispatch('doomed');
    const { id } = await failedJob();
    app.takeErrors();
    await app.outbox.discard(id);
    expect(await app.outbox.failed()).toEqual([]);
    await expect(app.outbox.retry(id)).rejects.toEqual(coded('TIDINGS_NO_SUCH_JOB'));
    await expect(app.outbox.discard('not an id')).rejects.toEqual(coded('TIDINGS_NO_SUCH_JOB'));
  });

  it('reports a database error, and records a finished job once the database is back', async () => {
    const [started, release] = [signal(), signal()];
    let runs = 0;
    app.durable('steady', () => {
      runs++;
      started.resolve();
      return release;
    });
    await events.dispatch('steady');
    await started;
    await app.outbox.query('ALTER SCHEMA failing RENAME TO away');
    release.resolve();
    await eventually(() =>
      expect(app.errors[0]).toEqual({ error: expect.any(Error), event: '**', listener: 'outbox' }),
    );
    await app.outbox.query('ALTER SCHEMA away RENAME TO failing');
    await eventually(async () => expect((await app.outbox.query('SELECT id FROM failing.job')).rows).toEqual([]));
    await events.dispatch('steady');
    await eventually(() => expect(runs).toBe(2));
    app.takeErrors();
  });
}
