import { beforeAll, expect, it } from 'vitest';
import { eventually, sharedApp, signal } from './app.js';
import type { Place } from './place.js';

class Money {
  constructor(readonly cents: bigint) {}
}
const codec = { Money: { type: Money, encode: ({ cents }) => cents, decode: (cents) => new Money(cents) } };

export function finding(place: () => Place) {
  const options = { schema: 'finding', keepDoneSeconds: 3600, codec, retry: { attempts: 2, delaySeconds: 0 } };
  const app = sharedApp(place, options, { metadata: true });
  const { events } = app;
  const listed = (list, count) =>
    eventually(async () => {
      const jobs = await app.outbox[list]();
      expect(jobs).toHaveLength(count);
      return jobs;
    });
  beforeAll(() => app.outbox.work());

  it.each(['waiting', 'running', 'failed', 'done'])('narrows %s by listener, event, key and id', async (list) => {
    const release = signal();
    const listener = { running: () => release, failed: () => Promise.reject('no') }[list] ?? (() => {});
    const terms = { delivery: 'durable', key: (key) => key, delaySeconds: list === 'waiting' ? 60 : 0 };
    for (const name of ['mail', "o'brien"]) app.on('order.*', listener, { name, ...terms });
    await events.dispatch('order.placed', 'ann');
    await events.dispatch('order.paid', 'b"\0%');
    const [{ eventId: id }] = await listed(list, 4);
    const find = async (filters) =>
      (await app.outbox[list](filters)).map(({ listener, event }) => `${listener} ${event}`).sort();

    expect(await find({ listener: "o'brien" })).toEqual(["o'brien order.paid", "o'brien order.placed"]);
    expect(await find({ event: 'order.paid' })).toEqual(['mail order.paid', "o'brien order.paid"]);
    expect(await find({ key: 'b"\0%', listener: 'mail' })).toEqual(['mail order.paid']);
    expect(await find({ id })).toEqual(['mail order.placed', "o'brien order.placed"]);
    expect(await find({ key: ['ann', 'nobody'], listener: ['mail', "o'brien"] })).toHaveLength(2);
    expect([await find({ key: 'an' }), await find({ event: 'order.*' }), await find({ id: [] })]).toEqual([[], [], []]);
    expect(await app.outbox[list]()).not.toContainEqual(expect.objectContaining({ payload: expect.anything() }));
    release.resolve();
    await events.drain();
    app.takeErrors();
  });

  it('gives one job whole, with the causes of its error and its payload', async () => {
    const cause = Object.assign(new Error('refused'), { code: 'ECONNREFUSED' });
    app.durable('mail', () => Promise.reject(new TypeError('fetch failed', { cause })), { key: () => 'ann' });
    await events.dispatch('mail', { at: new Date(0), total: new Money(5n) });
    const [{ id, eventId }] = await listed('failed', 1);
    const time = expect.any(Date);
    expect(await app.outbox.job(id)).toEqual({
      id,
      state: 'failed',
      listener: 'mail',
      event: 'mail',
      eventVersion: 1,
      key: 'ann',
      holdsUp: 0,
      eventId,
      correlationId: eventId,
      attempts: 2,
      createdAt: time,
      startedAt: time,
      failedAt: time,
      error: {
        name: 'TypeError',
        message: 'fetch failed',
        stack: expect.any(String),
        cause: { name: 'Error', message: 'refused', code: 'ECONNREFUSED', stack: expect.any(String) },
      },
      payload: { at: new Date(0), total: { $instance: 'Money', data: 5n } },
    });
    expect([await app.outbox.job(eventId), await app.outbox.job("'")]).toEqual([undefined, undefined]);
    app.takeErrors();
  });

  it('keeps a job that has succeeded out of the way of its key, and prunes it when its time is up', async () => {
    app.durable('mail', (_, { attempt }) => attempt === 1 && Promise.reject('busy'), { key: () => 'ann' });
    for (const payload of ['old', 'young']) await events.dispatch('mail', payload);
    const [old, young] = await listed('done', 2);
    expect(await app.outbox.job(old.id)).toMatchObject({
      state: 'done',
      attempts: 2,
      doneAt: expect.any(Date),
      payload: 'old',
    });
    expect(await app.outbox.status()).toMatchObject([{ listener: 'mail', waiting: 0, running: 0, failed: 0 }]);
    expect([await app.outbox.unservable(), await app.outbox.retryAll()]).toEqual([[], 0]);

    await app.outbox.query("UPDATE finding.job SET completed_on = now() - interval '61 minutes' WHERE id = $1", [
      old.id,
    ]);
    expect(await listed('done', 1)).toEqual([young]);
    app.takeErrors();
  });
}
