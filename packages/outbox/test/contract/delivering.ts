import 'reflect-metadata';
import { AsyncLocalStorage } from 'node:async_hooks';
import { defineEvent } from 'tidings';
import { On, registerListeners } from 'tidings/di';
import { validatedEvent } from 'tidings/validation';
import { beforeAll, expect, it } from 'vitest';
import { z } from 'zod';
import { coded, eventually, sharedApp, signal } from './app.js';
import type { Place } from './place.js';

class Money {
  constructor(readonly cents: number) {}
}

export function delivering(place: () => Place) {
  const tenant = new AsyncLocalStorage<string>();
  const app = sharedApp(place, {
    schema: 'delivering',
    capture: () => tenant.getStore(),
    restore: (saved, run) => (saved ? tenant.run(saved, run) : run()),
    codec: { Money: { type: Money, encode: ({ cents }: Money) => cents, decode: (cents: number) => new Money(cents) } },
  });
  const { events } = app;
  const jobCount = async () => (await app.outbox.query('SELECT id FROM delivering.job')).rowCount;
  beforeAll(() => tenant.run('whoever started the worker', () => app.outbox.work({ concurrency: 3 })));

  it('delivers an equal payload with the id of its dispatch, and then deletes the job', async () => {
    const payload = { at: new Date(5), map: new Map([[1n, new Set(['\0\ud800'])]]), no: undefined, sum: new Money(3) };
    const [inline, durable] = [signal<unknown>(), signal<unknown>()];
    app.on('paid', (seen, { id, event }) => inline.resolve({ seen, id, event, attempt: 1 }));
    app.durable('paid', (seen, { id, event, attempt }) => durable.resolve({ seen, id, event, attempt }));
    await app.outbox.transaction(() => events.dispatch('paid', payload));
    expect(await durable).toStrictEqual(await inline);
    await eventually(async () => expect(await jobCount()).toBe(0));
  });

  it('delivers a validated payload frozen, without transforming it again', async () => {
    const Counted = validatedEvent('counted', z.object({ n: z.number().transform((n) => n + 1) }));
    const seen = signal<unknown>();
    using _ = events.on(Counted, seen.resolve, { name: 'count', delivery: 'durable' });
    await events.dispatch(Counted, { n: 1 });
    expect(await seen).toEqual({ n: 2 });
    expect(Object.isFrozen(await seen)).toBe(true);
  });

  it('restores what was captured, and lets no other context through', async () => {
    const seen: Record<string, unknown> = {};
    app.durable('visit', (who) => (seen[who as string] = tenant.getStore() ?? 'none'));
    await tenant.run('acme', () => app.outbox.transaction(() => events.dispatch('visit', 'first')));
    await events.dispatch('visit', 'second');
    await eventually(() => expect(seen).toEqual({ first: 'acme', second: 'none' }));
  });

  it('runs a decorated class', async () => {
    const Shipped = defineEvent<string>('shipped');
    const seen = signal<string>();
    class Mailer {
      @On(Shipped, { delivery: 'durable', name: 'shipping-mail' })
      send(orderId: string) {
        seen.resolve(orderId);
      }
    }
    using _ = registerListeners(events, [Mailer]);
    await app.outbox.transaction(() => events.dispatch(Shipped, 'A-1'));
    expect(await seen).toBe('A-1');
  });

  it('keeps apart listeners with awkward names', async () => {
    const long = 'x'.repeat(9000);
    const names = ['a b', 'a_b', 'A_b', "'; DROP TABLE job; --", '__proto__', 'é\0', '\ud800', '\ud801', 'lobby'];
    names.push(`${long}1`, `${long}2`);
    const ran: string[] = [];
    for (const name of names) app.on('odd', () => ran.push(name), { name, delivery: 'durable' });
    await events.dispatch('odd');
    await eventually(async () => expect(await jobCount()).toBe(0));
    expect(ran.sort()).toEqual(names.sort());
  });

  it('lets a listener use a transaction and dispatch durably', async () => {
    const seen = signal<unknown>();
    app.durable('first', () => app.outbox.transaction(() => events.dispatch('second', 2)));
    app.durable('second', seen.resolve);
    await events.dispatch('first');
    expect(await seen).toBe(2);
  });

  it('runs a backlog once each, and past a job that hangs', async () => {
    const release = signal();
    const ran: unknown[] = [];
    app.durable('bulk', (n) => (n === 150 ? release : ran.push(n)));
    await app.outbox.transaction(async () => {
      for (let n = 0; n <= 400; n++) await events.dispatch('bulk', n);
    });
    await eventually(async () => expect(await jobCount()).toBe(1));
    expect([ran.length, new Set(ran).size]).toEqual([400, 400]);
    release.resolve();
  });

  it('keeps to the concurrency, gives back what is stuck behind slow jobs, and holds up no other listener', async () => {
    const [release, other] = [signal(), signal()];
    const attempts: number[] = [];
    app.durable('slow', (_, { attempt }) => attempts.push(attempt) > 20 && release);
    app.durable('other', () => other.resolve());
    await app.outbox.transaction(async () => {
      for (let n = 0; n < 60; n++) await events.dispatch('slow');
    });
    await eventually(async () => expect([attempts.length, (await app.outbox.waiting()).length]).toEqual([23, 37]));
    await events.dispatch('other');
    await other;
    release.resolve();
    await eventually(() => expect(attempts).toEqual(Array(60).fill(1)));
  });

  it('leaves the jobs of an unsubscribed listener waiting until it is back', async () => {
    const seen = signal<number>();
    const unsubscribe = app.durable('away');
    await app.outbox.transaction(() => events.dispatch('away').then(unsubscribe));
    await eventually(async () => expect(await app.outbox.waiting()).toMatchObject([{ listener: 'away', attempts: 0 }]));
    app.durable('away', (_, { attempt }) => seen.resolve(attempt));
    expect(await seen).toBe(1);
  });

  it('refuses a second work, and wrong options', async () => {
    await expect(app.outbox.work()).rejects.toEqual(coded('TIDINGS_ALREADY_WORKING'));
    await expect(app.outbox.work({ concurrency: 0 })).rejects.toThrow(/concurrency/);
    app.durable('known');
    await expect(app.outbox.work({ only: ['knwon'] })).rejects.toThrow(/"knwon".*"known"/);
  });
}
