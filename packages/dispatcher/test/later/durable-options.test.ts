import { defineEvent } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { EVENT, setUp } from '../support/set-up.js';

const durable = { delivery: 'durable' } as const;
const same = (old) => old;

it.each([
  [{ key: () => 'k' }, /With key, the delivery .* 'durable', but got "inline"/],
  [{ delaySeconds: 5, delivery: 'background' }, /With delaySeconds/],
  [{ formerly: ['old'] }, /With formerly/],
  [{ exactlyOnce: true, delivery: 'afterCommit' }, /With exactlyOnce/],
  [{ ...durable, key: 'orderId' }, /Option key .* a function/],
  [{ ...durable, delaySeconds: -1 }, /Option delaySeconds/],
  [{ ...durable, formerly: 'old' }, /an array of listener names/],
  [{ ...durable, formerly: ['mail'] }, /A former name .* unique/],
])('refuses the options %j', (options, message) => {
  expect(() => setUp().add('mail', options)).toThrow(message);
});

it('lets no two listeners claim one name, former or present, until one has left', () => {
  const { add, names } = setUp();
  const unsubscribe = add('new', { ...durable, formerly: ['old'] });
  expect(() => add('old', durable)).toThrow(/The name .* unique/);
  expect(() => add('other', { ...durable, formerly: ['old'] })).toThrow(/A former name .* unique/);
  unsubscribe();
  add('old', durable);
  expect(names()).toEqual(['old']);
});

it.each([
  [{ version: 0 }, /Option version/],
  [{ upgrades: { 1: same } }, /without a gap to its version, 1/],
  [{ version: 2, upgrades: { 2: same } }, /the version that it upgrades from/],
  [{ version: 4, upgrades: { 1: same, 3: same } }, /but are from 1, 3/],
  [{ version: 2, upgrades: { 1: 'no' } }, /Upgrade 1 .* a function/],
])('refuses the definition %j', (options, message) => {
  expect(() => defineEvent(EVENT, options)).toThrow(message);
});

it("tells a store each job's terms, and the version also for a dispatch by name", async () => {
  const { events, add } = setUp();
  const terms = [];
  events.attachStore({ book: (_delivery, _trail, given) => terms.push(given), async keep() {} });
  add('mail', { ...durable, key: String, delaySeconds: (n) => n * 2 });
  await events.dispatch(defineEvent(EVENT, { version: 3, upgrades: { 2: same } }), 1);
  await events.dispatch(EVENT, 2);
  expect(terms).toEqual([
    { key: '1', delaySeconds: 2, version: 3, sequence: expect.any(Number) },
    { key: '2', delaySeconds: 4, version: 3, sequence: terms[0].sequence + 1 },
  ]);
});

it('does not run an exactlyOnce listener for a store that cannot keep that promise', async () => {
  const { events, add, ran } = setUp();
  add('mail', { ...durable, exactlyOnce: true });
  const link = events.attachStore({ book() {}, async keep() {} });
  const job = { event: EVENT, id: 'id', payload: 1, listener: 'mail', attempt: 1, trail: [] };
  await expect(link.deliver(job)).rejects.toThrow(/runOnce/);
  expect([ran, events.running()]).toEqual([[], []]);
});
