import { beforeAll, expect, it } from 'vitest';
import { eventually, sharedApp, signal } from './app.js';
import type { Place } from './place.js';

export function keyed(place: () => Place) {
  const app = sharedApp(place, { schema: 'keyed', retry: { attempts: 2, delaySeconds: 0 } });
  const { events } = app;
  const key = (name: string) => name[0];
  const dispatchAll = async (event: string, payloads: unknown[]) => {
    for (const payload of payloads) await events.dispatch(event, payload);
  };
  beforeAll(() => app.outbox.work());

  it('runs the jobs of a key one at a time and in order, within a transaction and across retries', async () => {
    const log: Record<string, string[]> = { a: [], b: [], c: [] };
    const listener = async (name, { attempt }) => {
      log[key(name)].push(`start ${name}`);
      await new Promise(setImmediate);
      if (name.endsWith('7') && attempt === 1) throw 'flaky';
      log[key(name)].push(`end ${name}`);
    };
    app.durable('step', listener, { key });
    const steps = Array.from({ length: 20 }, (_, step) => step);
    const names = steps.flatMap((step) => ['a', 'b', 'c'].map((account) => account + step));
    await app.outbox.transaction(() => dispatchAll('step', names.slice(0, 45)));
    await dispatchAll('step', names.slice(45));
    const story = (name: string) => [...(name.endsWith('7') ? [`start ${name}`] : []), `start ${name}`, `end ${name}`];
    await eventually(() => {
      for (const account of ['a', 'b', 'c'])
        expect(log[account]).toEqual(steps.flatMap((step) => story(account + step)));
    });
    expect(app.takeErrors()).toHaveLength(6);
  });

  it('runs an event before one that its inline listener dispatched', async () => {
    const ran = [];
    app.on('step', (name) => name === 'a1' && events.dispatch('step', 'a2'));
    app.durable('step', (name) => ran.push(name), { key });
    await app.outbox.transaction(() => events.dispatch('step', 'a1'));
    await eventually(() => expect(ran).toEqual(['a1', 'a2']));
  });

  it.each(['retry', 'discard'] as const)('has a failed job hold its key, and show that, until %s', async (action) => {
    const ran = [];
    let broken = true;
    app.durable('step', (name) => (name === 'é1' && broken ? Promise.reject('no') : ran.push(name)), { key });
    await app.outbox.transaction(() => dispatchAll('step', ['é1', 'é2', 'b1', 'é3', 'b2']));
    await eventually(async () => {
      expect([ran, await app.outbox.failed()]).toMatchObject([['b1', 'b2'], [{ key: 'é', holdsUp: 2 }]]);
      expect(await app.outbox.status()).toMatchObject([{ listener: 'step', waiting: 2, failed: 1, heldKeys: 1 }]);
    });
    broken = false;
    await app.outbox[action]((await app.outbox.failed())[0].id);
    await eventually(() => expect(ran.slice(2)).toEqual([...(action === 'retry' ? ['é1'] : []), 'é2', 'é3']));
    app.takeErrors();
  });

  it('takes any string for a key, and fails the dispatch for anything else', async () => {
    const ran = [];
    const keys = ['', '\0\ud800', "'; --", 'x'.repeat(9000)];
    app.durable('step', (name) => ran.push(name), { key: (payload) => payload });
    await dispatchAll('step', keys);
    await eventually(() => expect(ran.toSorted()).toEqual(keys.toSorted()));
    await expect(events.dispatch('step', undefined)).rejects.toThrow(/The key of durable listener "step".*a string/);
  });

  it('delays a job by a number, or by a function of its payload', async () => {
    const ran = signal<number>();
    app.durable('soon', () => ran.resolve(Date.now()), { delaySeconds: 0.7 });
    app.durable('later', () => expect.unreachable(), { delaySeconds: (hours) => hours * 3600 });
    const start = Date.now();
    await events.dispatch('later', 2);
    await events.dispatch('soon');
    expect((await ran) - start).toBeGreaterThanOrEqual(690);
    const [{ dueAt, createdAt }] = await app.outbox.waiting({ listener: 'later' });
    expect(Math.round((dueAt - createdAt) / 1000)).toBe(7200);
    await expect(events.dispatch('later', 'x')).rejects.toThrow(/delaySeconds.*NaN/);
  });

  it('lets no job overtake a delayed one of its key', async () => {
    const ran = [];
    app.durable('step', (name) => ran.push(name), { key, delaySeconds: (name) => (name.endsWith('1') ? 1.5 : 0) });
    await app.outbox.transaction(() => dispatchAll('step', ['a1', 'a2']));
    await dispatchAll('step', ['a3', 'b2']);
    await eventually(() => expect(ran).toEqual(['b2', 'a1', 'a2', 'a3']));
  });
}
