import { beforeAll, expect, it } from 'vitest';
import { eventually, sharedApp, signal } from './app.js';
import type { Place } from './place.js';

export function operating(place: () => Place) {
  const app = sharedApp(place, { schema: 'operating', retry: { attempts: 1 } });
  const { events } = app;
  const dispatchAll = (...names: string[]) =>
    app.outbox.transaction(() => Promise.all(names.map((name) => events.dispatch(name))));
  const hasFailed = (count: number) => eventually(async () => expect(await app.outbox.failed()).toHaveLength(count));
  beforeAll(() => app.outbox.work({ concurrency: 1 }));

  it("counts each listener's jobs, dates the oldest, and lists those that run", async () => {
    const release = signal();
    app.durable('busy', () => release);
    app.durable('broken', () => Promise.reject('no'));
    app.durable('idle');
    const unsubscribe = app.durable('gone', undefined, { delaySeconds: 60 });
    await dispatchAll('busy', 'busy', 'busy', 'broken', 'gone');
    unsubscribe();
    await app.outbox.query("UPDATE operating.job SET created_on = now() - interval '1 hour'");
    const none = { waiting: 0, running: 0, failed: 0, heldKeys: 0, oldestAgeSeconds: 0 };
    const oldestAgeSeconds = expect.closeTo(3600, -2);
    await eventually(async () =>
      expect(await app.outbox.status()).toEqual([
        { ...none, listener: 'broken', failed: 1 },
        { ...none, listener: 'busy', waiting: 2, running: 1, oldestAgeSeconds },
        { ...none, listener: 'gone', waiting: 1, oldestAgeSeconds },
        { ...none, listener: 'idle' },
      ]),
    );
    expect(await app.outbox.running()).toMatchObject([{ listener: 'busy', attempts: 1 }]);
    release.resolve();
    app.takeErrors();
  });

  it('retries and discards in bulk, all or by listener', async () => {
    for (const name of ['a', 'b']) app.durable(name, () => Promise.reject(name));
    await dispatchAll('a', 'a', 'b');
    await hasFailed(3);
    expect(await app.outbox.retryAll()).toBe(3);
    await eventually(async () => expect(await app.outbox.failed()).toMatchObject(Array(3).fill({ attempts: 2 })));
    expect(await app.outbox.discardAll({ listener: 'a' })).toBe(2);
    expect(await app.outbox.retryAll({ listener: 'a' })).toBe(0);
    expect([await app.outbox.discardAll(), app.takeErrors().length]).toEqual([1, 6]);
  });

  it('discards waiting jobs only when told whose', async () => {
    for (const name of ['a', 'b']) app.durable(name, undefined, { delaySeconds: 60 });
    await dispatchAll('a', 'b');
    expect(await app.outbox.discardAll()).toBe(0);
    await expect(app.outbox.discardAll({ listener: undefined })).rejects.toThrow(/leave it out/);
    await expect(app.outbox.discardAll({ state: 'waiting' })).rejects.toThrow(/name their listener/);
    expect([await app.outbox.discardAll({ state: 'waiting', listener: 'a' }), await app.waitingEvents()]).toEqual([
      1,
      ['b'],
    ]);
  });
}
