import { CycleError } from '@tidings/dispatcher';
import { expect, it, vi } from 'vitest';
import { useClock } from '../support/clock.js';
import { isPending } from '../support/gate.js';
import { EVENT, setUp } from '../support/set-up.js';

const pass = useClock();
const fail = (_, { attempt }) => Promise.reject(`attempt ${attempt}`);

it('by default makes three attempts, one to two seconds and then two to four apart', async () => {
  const { events, add, reported } = setUp();
  const random = vi.spyOn(Math, 'random').mockReturnValue(0.5);
  add('mail', { delivery: 'background', retry: {} }, fail);
  await events.dispatch(EVENT);
  const counts = [];
  for (const milliseconds of [1499, 1, 2999, 1]) counts.push(await pass(milliseconds).then(() => reported.length));
  random.mockRestore();
  expect(counts).toEqual([1, 2, 2, 3]);
  expect(reported.map(({ error }) => error)).toEqual(['attempt 1', 'attempt 2', 'attempt 3']);
});

it('never waits more than an hour by doubling', async () => {
  const { events, add, ran } = setUp();
  add('mail', { delivery: 'background', retry: { attempts: 4, delaySeconds: 3000 } }, fail);
  await events.dispatch(EVENT);
  for (let hour = 0; hour < 3; hour++) await pass(3_600_000);
  expect(ran).toHaveLength(4);
});

it('holds up neither the unit nor the listeners behind it, only drain', async () => {
  const { events, add, ran } = setUp();
  add('mail', { delivery: 'afterCommit', retry: { attempts: 2 } }, fail);
  add('index', { delivery: 'afterCommit' });
  await events.unitOfWork(() => events.dispatch(EVENT));
  expect([[...ran], await isPending(events.drain())]).toEqual([['mail', 'index'], true]);
  await pass(2000);
  expect([ran, await isPending(events.drain())]).toEqual([['mail', 'index', 'mail'], false]);
});

it("is waited for by its response scope's drain", async () => {
  const { events, add } = setUp();
  add('mail', { delivery: 'afterResponse', retry: { attempts: 2 } }, fail);
  const scope = events.responseScope();
  await scope.run(() => events.dispatch(EVENT));
  await scope.finish();
  expect(await isPending(scope.drain())).toBe(true);
  await pass(2000);
  expect(await isPending(scope.drain())).toBe(false);
});

it.each([
  ['says no', () => false, []],
  ['throws', () => expect.fail('own'), [{ message: 'own' }]],
  ['returns a promise', async () => true, [{ message: expect.stringMatching(/retry.when must be true or false/) }]],
])('makes no further attempt if when %s', async (_, when, more) => {
  const { events, add, reported } = setUp();
  add('mail', { delivery: 'background', retry: { delaySeconds: 0, when } }, fail);
  await events.dispatch(EVENT);
  await events.drain();
  expect(reported.map(({ error }) => error)).toMatchObject(['attempt 1', ...more]);
});

it('does not start a loop again', async () => {
  const { events, add, reported } = setUp({ maxDepth: 10 });
  add('echo', { delivery: 'background', retry: { delaySeconds: 0 } }, () => events.dispatch(EVENT));
  await events.dispatch(EVENT);
  await events.drain();
  expect(reported).toMatchObject([{ error: expect.any(CycleError) }]);
});

it('shows interceptors each attempt, and settles the booking once', async () => {
  const { events, add } = setUp();
  const seen = [];
  events.use({
    book: () => ({ settle: ({ attempt }, { status }) => seen.push(`settled ${attempt} ${status}`) }),
    deliver: ({ attempt }, proceed) => proceed(({ status }) => seen.push(`${attempt} ${status}`)),
  });
  add('mail', { delivery: 'background', retry: { delaySeconds: 0 } }, (_, { attempt }) => expect(attempt).toBe(3));
  await events.dispatch(EVENT);
  await events.drain();
  expect(seen).toEqual(['1 failed', '2 failed', '3 ran', 'settled 3 ran']);
});

it('leaves the attempts of a durable listener to its store, and tells that when to give up', async () => {
  const { events, add, ran } = setUp();
  add('mail', { delivery: 'durable', retry: { delaySeconds: 0, when: (error) => error === 'attempt 1' } }, fail);
  const link = events.attachStore({ book() {}, async keep() {} });
  const gaveUp = [];
  for (const attempt of [1, 2]) {
    const job = { event: EVENT, id: 'id', payload: 1, listener: 'mail', attempt, trail: [] };
    await expect(link.deliver({ ...job, giveUp: () => gaveUp.push(attempt) })).rejects.toBe(`attempt ${attempt}`);
  }
  await events.drain();
  expect([ran, gaveUp]).toEqual([['mail', 'mail'], [2]]);
});
