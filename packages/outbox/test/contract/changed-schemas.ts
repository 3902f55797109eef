import { Dispatcher, defineEvent } from 'tidings';
import { validatedEvent } from 'tidings/validation';
import { beforeAll, expect, it } from 'vitest';
import { z } from 'zod';
import { coded, eventually, sharedApp, signal } from './app.js';
import type { Place } from './place.js';

const Before = validatedEvent('issued', z.object({ id: z.string() }));
const withEmail = z.object({ id: z.string(), email: z.email() });
const AS_MAIL = { name: 'mail', delivery: 'durable' } as const;

export function changedSchemas(place: () => Place) {
  const app = sharedApp(place, { schema: 'changed', retry: { attempts: 5, delaySeconds: 0 } });
  const storeAs = (event, payloads) =>
    app.outbox.transaction(async () => {
      const unsubscribe = app.on(event, () => {}, AS_MAIL);
      for (const payload of payloads) await app.events.dispatch(event, payload);
      unsubscribe();
    });
  const failure = () =>
    eventually(async () => {
      const [job] = await app.outbox.failed();
      expect(job).toBeDefined();
      return job;
    });
  beforeAll(() => app.outbox.work());

  it('fails a job at once if its payload lacks a new field, and runs it after the remedy', async () => {
    await storeAs(Before, [{ id: '1' }]);
    const ran = [];
    const unsubscribe = app.on(validatedEvent('issued', withEmail), (payload) => ran.push(payload), AS_MAIL);
    const { id, attempts, error } = await failure();
    expect([attempts, ran, app.takeErrors()]).toEqual([1, [], [coded('TIDINGS_PAYLOAD_MISMATCH')]]);
    expect(error.message).toMatch(/payload\.email is missing.*version.*upgrade.*retry/);

    unsubscribe();
    const upgrades = { 1: (old) => ({ ...old, email: 'ann@example.com' }) };
    app.on(validatedEvent('issued', withEmail, { version: 2, upgrades }), (payload) => ran.push(payload), AS_MAIL);
    await app.outbox.retry(id);
    await eventually(() => expect(ran).toEqual([{ id: '1', email: 'ann@example.com' }]));
  });

  it('does the same for a mistyped upgrade', async () => {
    await storeAs(Before, [{ id: '1' }]);
    const upgrades = { 1: (old) => ({ id: Number(old.id), emial: 'ann@example.com' }) };
    app.on(validatedEvent('issued', withEmail, { version: 2, upgrades }), () => expect.unreachable(), AS_MAIL);
    expect((await failure()).error.message).toMatch(
      /after its upgrades: payload\.id has type number, not string; payload\.email is missing\. Mend the upgrade/,
    );
    expect(app.takeErrors()).toHaveLength(1);
  });

  it('gives a missing key its default, frozen, and runs no transform again', async () => {
    const cents = z.number().transform((euros) => euros * 100);
    await storeAs(validatedEvent('issued', z.object({ cents })), [{ cents: 2 }]);
    const ran = signal();
    app.on(validatedEvent('issued', z.object({ cents, tags: z.array(z.string()).default([]) })), ran.resolve, AS_MAIL);
    const payload = await ran;
    expect(payload).toEqual({ cents: 200, tags: [] });
    expect([payload, payload.tags].map(Object.isFrozen)).toEqual([true, true]);
  });

  it('finds such jobs before the deploy, however many there are', async () => {
    const fitting = Array(250).fill({ id: '1', email: 'ann@example.com' });
    await storeAs(defineEvent('issued'), [...fitting, ...Array(250).fill({ id: '2' })]);
    const unservableBy = (event) => {
      const build = new Dispatcher();
      build.on(event, () => {}, AS_MAIL);
      return app.outbox.unservable(build);
    };
    expect(await unservableBy(Before)).toEqual([]);
    expect(await unservableBy(validatedEvent('issued', withEmail))).toEqual([
      { listener: 'mail', event: 'issued', jobs: 250, message: expect.stringContaining('payload.email is missing') },
    ]);
    expect(await unservableBy(defineEvent('issued', { version: 2, upgrades: { 1: () => {} } }))).toMatchObject([
      { jobs: 500, message: expect.stringContaining('must return the new payload') },
    ]);
  });
}
