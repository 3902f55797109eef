import { Dispatcher, defineEvent } from 'tidings';
import { validatedEvent } from 'tidings/validation';
import { beforeAll, expect, it } from 'vitest';
import { z } from 'zod';
import { coded, eventually, sharedApp, signal } from './app.js';
import type { Place } from './place.js';

export function deploying(place: () => Place) {
  const app = sharedApp(place, { schema: 'deploying', retry: { attempts: 2, delaySeconds: 0 } });
  const { events } = app;
  const listen = (event, name, listener = () => {}, options = {}) =>
    app.on(event, listener, { name, delivery: 'durable', ...options });
  /** Stores jobs as an earlier or later build would, and is gone before they can run. */
  const storeAs = (event, name, payloads, options = {}) =>
    app.outbox.transaction(async () => {
      const unsubscribe = listen(event, name, undefined, options);
      for (const payload of payloads) await events.dispatch(event, payload);
      unsubscribe();
    });
  const byFirstLetter = { key: (name) => name[0] };
  beforeAll(() => app.outbox.work());

  it('keeps the jobs of a name that has moved to another event, for a listener that hears theirs', async () => {
    await storeAs('placed', 'notify', ['A']);
    const unsubscribe = listen('cancelled', 'notify', () => expect.unreachable());
    await eventually(() => expect(app.errors).toHaveLength(1));
    await eventually(async () => expect(await app.outbox.waiting()).toMatchObject([{ event: 'placed', attempts: 0 }]));
    unsubscribe();
    const ran = signal();
    listen('placed', 'notify', (payload, { attempt }) => ran.resolve([payload, attempt]));
    expect([await ran, app.takeErrors()]).toEqual([['A', 1], [coded('TIDINGS_UNSERVABLE_JOB')]]);
  });

  it("serves a renamed listener's jobs", async () => {
    await storeAs('placed', 'first', ['A']);
    await storeAs('placed', 'second', ['B']);
    const ran = [];
    listen('placed', 'third', (payload) => ran.push(payload), { formerly: ['first', 'second'] });
    await eventually(() => expect(ran.toSorted()).toEqual(['A', 'B']));
  });

  it('keeps the order of a key across a renaming, also behind a failed job', async () => {
    const unsubscribe = listen('step', 'old', () => Promise.reject('no'), byFirstLetter);
    await events.dispatch('step', 'a1');
    await eventually(async () => expect(await app.outbox.failed()).toHaveLength(1));
    unsubscribe();
    await storeAs('step', 'old', ['a2', 'b1'], byFirstLetter);
    await storeAs('step', 'new', ['a3', 'b2'], byFirstLetter);
    const ran = [];
    listen('step', 'new', (name) => ran.push(name), { ...byFirstLetter, formerly: ['old'] });
    await eventually(() => expect(ran).toEqual(['b1', 'b2']));
    expect(await app.outbox.retryAll({ listener: 'new' })).toBe(1);
    await eventually(() => expect(ran.slice(2)).toEqual(['a1', 'a2', 'a3']));
    app.takeErrors();
  });

  it('serves the jobs from before a listener got its key, and from before it lost it', async () => {
    await storeAs('step', 'both', ['a1']);
    await storeAs('step', 'both', ['a2'], byFirstLetter);
    const ran = [];
    listen('step', 'both', (name) => ran.push(name));
    await eventually(() => expect(ran.toSorted()).toEqual(['a1', 'a2']));
  });

  it('upgrades stored payloads in a chain, and freezes them without running the schema', async () => {
    const upgrades = {
      1: ({ euros }) => ({ cents: euros * 100 }),
      2: ({ cents }) => ({ total: { cents }, at: new Date(0) }),
    };
    const Paid = validatedEvent('paid', z.never(), { version: 3, upgrades });
    await storeAs(defineEvent('paid'), 'book', [{ euros: 1 }]);
    await storeAs(defineEvent('paid', { version: 2 }), 'book', [{ cents: 200 }]);
    const ran = [];
    listen(Paid, 'book', (payload) => ran.push(payload));
    await eventually(() => expect(ran.map(({ total }) => total.cents).toSorted()).toEqual([100, 200]));
    expect(Object.isFrozen(ran[0].total)).toBe(true);
    expect(() => ran[0].at.setTime(1)).toThrow(TypeError);
  });

  it.each([
    ['with no key', {}],
    ['and holds its key', byFirstLetter],
  ])('has a job from a newer version wait with no attempt used, %s', async (_, options) => {
    const Newer = defineEvent('changed', { version: 2, upgrades: { 1: (old) => old } });
    await storeAs(Newer, 'follow', ['a1'], options);
    await storeAs(defineEvent('changed'), 'follow', ['a2', 'b1'], options);
    const ran = [];
    const note = (name, { attempt }) => ran.push(`${name} ${attempt}`);
    const unsubscribe = listen(defineEvent('changed'), 'follow', note, options);
    await eventually(async () => {
      // Jobs with no key have no order.
      expect(ran.toSorted()).toEqual(options.key ? ['b1 1'] : ['a2 1', 'b1 1']);
      expect(await app.outbox.waiting()).toMatchObject(Array(options.key ? 2 : 1).fill({ attempts: 0 }));
    });
    unsubscribe();
    ran.length = 0;
    listen(Newer, 'follow', note, options);
    await eventually(() => expect(ran).toEqual(options.key ? ['a1 1', 'a2 1'] : ['a1 1']));
    app.takeErrors();
  });

  it.each([
    ['is missing', undefined, /upgrades from version 1/, 1],
    ['throws', { 1: () => expect.fail('no total') }, /from version 1 failed.*no total/, 2],
    ['returns nothing', { 1: () => {} }, /must return the new payload/, 2],
  ])('keeps a job as failed if its upgrade %s', async (_, upgrades, message, attempts) => {
    await storeAs(defineEvent('paid'), 'book', [{}]);
    listen(defineEvent('paid', { version: 2, upgrades }), 'book', () => expect.unreachable());
    const failure = { attempts, error: { message: expect.stringMatching(message) } };
    await eventually(async () => expect(await app.outbox.failed()).toMatchObject([failure]));
    expect(app.takeErrors()).toHaveLength(attempts);
  });

  it('says before a deploy which jobs the new build could not serve', async () => {
    await storeAs('placed', 'gone', [1, 2]);
    for (const name of ['moved', 'renamed']) await storeAs('placed', name, [1]);
    await storeAs(defineEvent('paid'), 'stranded', [1]);
    await storeAs(defineEvent('paid', { version: 3 }), 'stranded', [1]);
    const build = new Dispatcher();
    const durable = (event, name, options = {}) => build.on(event, () => {}, { name, delivery: 'durable', ...options });
    durable('cancelled', 'moved');
    durable('*', 'successor', { formerly: ['renamed'] });
    durable(defineEvent('paid', { version: 2 }), 'stranded');
    expect((await app.outbox.unservable(build)).map(({ message }) => message).sort()).toEqual([
      expect.stringMatching(/^1 job of listener "moved" for "placed".*does not listen to that event/),
      expect.stringMatching(/^1 job of listener "stranded".*upgrades from version 1/),
      expect.stringMatching(/^1 job of listener "stranded".*A newer build/),
      expect.stringMatching(/^2 jobs of listener "gone".*formerly: \["gone"\]/),
    ]);
  });

  it('stores where release 0.1.0 looks only what that can run', async () => {
    await storeAs('placed', 'mail', [1], { delaySeconds: 1 });
    await storeAs('placed', 'mail', ['a'], byFirstLetter);
    await storeAs(defineEvent('placed', { version: 2 }), 'mail', [1]);
    const { rows } = await app.outbox.query(
      "SELECT name, data->'version' AS format FROM deploying.job ORDER BY created_on",
    );
    expect(rows).toEqual(
      ['', '.keyed', '.v2'].map((suffix) => ({ name: `mail/336fa9eee1908188${suffix}`, format: 1 })),
    );
  });
}
