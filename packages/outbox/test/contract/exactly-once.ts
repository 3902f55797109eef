import { beforeAll, beforeEach, expect, it } from 'vitest';
import { coded, eventually, sharedApp } from './app.js';
import type { Place } from './place.js';

export function exactlyOnce(place: () => Place) {
  let afterRun = (): unknown => undefined;
  const app = sharedApp(place, {
    schema: 'once',
    retry: { attempts: 3, delaySeconds: 0 },
    restore: (_, run) => run().then(afterRun),
  });
  const { events } = app;
  const addPoint = () => app.outbox.query('INSERT INTO points DEFAULT VALUES');
  const count = async (rows: string) => (await app.outbox.query(`SELECT 1 FROM ${rows}`)).rowCount;
  const isDone = () => eventually(async () => expect(await count("once.job WHERE name <> 'tidings/handled'")).toBe(0));
  beforeAll(async () => {
    await app.outbox.query('CREATE TABLE points (id serial)');
    await app.outbox.work();
  });
  beforeEach(async () => {
    afterRun = () => {};
    await app.outbox.query('DELETE FROM points');
  });

  it.each([
    [true, 1],
    [false, 2],
  ])('with %s, a job that comes again after its commit has %i effects', async (option, effects) => {
    const failures = ['lost after the commit'];
    afterRun = () => failures.length > 0 && Promise.reject(failures.pop());
    app.durable('earn', addPoint, { exactlyOnce: option });
    await events.dispatch('earn');
    await isDone();
    expect([await count('points'), app.takeErrors()]).toEqual([effects, ['lost after the commit']]);
  });

  it('undoes a failed attempt with its record and its events, and prunes the record once the job is gone', async () => {
    const heard = [];
    app.on('earned', (attempt) => heard.push(attempt), { delivery: 'afterCommit' });
    const listener = async (_, { attempt }) => {
      await addPoint();
      await events.dispatch('earned', attempt);
      if (attempt === 1) throw 'no';
    };
    app.durable('earn', listener, { exactlyOnce: true });
    await events.dispatch('earn');
    await isDone();
    expect([await count('points'), heard, app.takeErrors()]).toEqual([1, [2], ['no']]);
    await eventually(async () => expect(await count('once.job')).toBe(0));
  });

  it.each([
    ['catches the failure inside the transaction', (work) => app.outbox.transaction(() => work().catch(() => {}))],
    ['does not await its work', (work) => app.outbox.transaction(() => void work())],
  ])('does not take a job for done under a function that %s', async (_, begin) => {
    app.durable('earn', () => new Promise((_, reject) => setTimeout(reject, 20)), { exactlyOnce: begin });
    await events.dispatch('earn');
    await eventually(async () => expect(await app.outbox.failed()).toMatchObject([{ attempts: 3 }]));
    expect(app.takeErrors()).toEqual(Array(3).fill(coded('TIDINGS_NO_TRANSACTION')));
  });

  it.each([
    ['begins no transaction', (work) => work()],
    ['never calls its work', async () => {}],
    ['swallows the failure', (work) => app.outbox.transaction(work).catch(() => {})],
  ])('loses no job to a function that %s', async (_, begin) => {
    app.durable('earn', () => Promise.reject('no'), { exactlyOnce: begin, retry: { attempts: 1 } });
    await events.dispatch('earn');
    await eventually(async () => expect(await app.outbox.failed()).toHaveLength(1));
    expect(app.takeErrors()).toEqual([coded('TIDINGS_NO_TRANSACTION')]);
  });
}
