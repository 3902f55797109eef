import { beforeAll, expect, it } from 'vitest';
import { coded, eventually, sharedApp, signal } from './app.js';
import type { Place } from './place.js';

export function listenerOptions(place: () => Place) {
  const app = sharedApp(place, { schema: 'limits', retry: { attempts: 5, delaySeconds: 0 } }, { metadata: true });
  const { events } = app;
  const failed = (jobs: object[]) => eventually(async () => expect(await app.outbox.failed()).toMatchObject(jobs));
  beforeAll(() => app.outbox.work({ concurrency: 2 }));

  it("takes the listener's attempts over the outbox's, and the outbox's delay", async () => {
    app.durable('mail', () => Promise.reject('no'), { retry: { attempts: 2 } });
    await events.dispatch('mail');
    await failed([{ attempts: 2 }]);
    expect(app.takeErrors()).toEqual(['no', 'no']);
  });

  it("takes the listener's delay, rounded up to a second", async () => {
    const times = [];
    app.durable('mail', () => expect(times.push(Date.now())).toBe(2), { retry: { delaySeconds: 0.2 } });
    await events.dispatch('mail');
    await eventually(() => expect(times).toHaveLength(2));
    expect([times[1] - times[0] >= 1000, app.takeErrors().length]).toEqual([true, 1]);
  });

  it('keeps a job as failed as soon as when says no, and retry gives it one more attempt', async () => {
    app.durable('mail', (_, { attempt }) => Promise.reject(attempt), { retry: { when: (error) => error !== 2 } });
    await events.dispatch('mail');
    await failed([{ attempts: 2 }]);
    await app.outbox.retry((await app.outbox.failed())[0].id);
    await failed([{ attempts: 3 }]);
    expect(app.takeErrors()).toEqual([1, 2, 3]);
  });

  it('fails a hung attempt, aborts its signal and frees its slot', async () => {
    const signals = [];
    const ran = signal();
    const listener = (hangs, context) => (hangs ? new Promise(() => signals.push(context.signal)) : ran.resolve());
    app.durable('mail', listener, { timeoutMs: 50, concurrency: 1, retry: { attempts: 1 } });
    for (const hangs of [true, false]) await events.dispatch('mail', hangs);
    await ran;
    await failed([{ error: { name: 'TimeoutError' } }]);
    expect([signals[0].aborted, app.takeErrors()]).toEqual([true, [coded('TIDINGS_TIMEOUT')]]);
  });

  it.each([1, 4])("runs %i at once by the listener's concurrency, whatever the worker's", async (concurrency) => {
    const go = signal();
    let [running, most, done] = [0, 0, 0];
    const listener = async () => {
      most = Math.max(most, ++running);
      await go;
      running--;
      done++;
    };
    app.durable(`mail${concurrency}`, listener, { concurrency });
    await app.outbox.transaction(() =>
      Promise.all(Array.from({ length: 8 }, () => events.dispatch(`mail${concurrency}`))),
    );
    await eventually(() =>
      expect(events.running()).toMatchObject(Array(concurrency).fill({ delivery: 'durable', state: 'running' })),
    );
    go.resolve();
    await eventually(() => expect(done).toBe(8));
    expect(most).toBe(concurrency);
  });

  it('takes a concurrency of Infinity', async () => {
    const ran = signal();
    app.durable('mail', () => ran.resolve(), { concurrency: Infinity });
    await events.dispatch('mail');
    await expect(ran).resolves.toBeUndefined();
  });

  it('carries the metadata through a job, whatever the correlation id holds', async () => {
    const seen = {};
    const done = signal();
    app.on('first', () => events.dispatch('mail'));
    app.on('mail', (_, context) => Object.assign(seen, { inline: context }));
    app.durable('mail', (_, context) => Object.assign(seen, { durable: context }) && events.dispatch('last'));
    app.on('last', (_, context) => done.resolve(context));
    const correlationId = 'r\0"\ud800';
    await events.withCorrelationId(correlationId, () => events.dispatch('first'));
    expect(await done).toMatchObject({ correlationId, causationId: seen.inline.id });
    expect(seen.durable.toJSON()).toEqual({ ...seen.inline.toJSON(), causationId: expect.any(String) });
    expect(seen.durable.causationId).toBe(seen.inline.causationId);
  });

  it('dates a job without metadata at its storing, and starts a chain with it', async () => {
    const done = signal();
    const off = app.durable('old', () => Promise.reject('no'), { retry: { attempts: 1 } });
    await events.dispatch('old');
    await failed([{}]);
    off();
    await app.outbox.query("UPDATE limits.job SET data = data - 'metadata'");
    app.durable('old', (_, context) => done.resolve(context));
    const [job] = await app.outbox.failed();
    await app.outbox.retry(job.id);
    expect(await done).toMatchObject({ occurredAt: job.createdAt, correlationId: job.eventId, causationId: undefined });
    expect(app.takeErrors()).toEqual(['no']);
  });
}
