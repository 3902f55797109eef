import { setTimeout as sleep } from 'node:timers/promises';
import { DispatchError, defineEvent } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { hang, useClock } from '../support/clock.js';
import { rejectionOf } from '../support/errors.js';
import { gate, isPending } from '../support/gate.js';
import { EVENT, setUp } from '../support/set-up.js';

const pass = useClock();
const TIMEOUT = { code: 'TIDINGS_TIMEOUT', name: 'TimeoutError' };

it('fails the dispatch, names the listener, and aborts its signal with that error', async () => {
  const { events, add, ran } = setUp();
  const signals = [];
  add('mail', { timeoutMs: 50 }, (_, { signal }) => signals.push(signal) && hang());
  add('next');
  const failure = rejectionOf(events.dispatch(EVENT));
  await pass(49);
  expect([await isPending(failure), signals[0].aborted]).toEqual([true, false]);
  await pass(1);
  expect(await failure).toMatchObject({
    ...TIMEOUT,
    message: expect.stringMatching(/"mail" of "order.placed".*50 ms/),
  });
  expect([signals[0].reason === (await failure), ran]).toEqual([true, ['mail']]);
});

it('is collected like any failure, and the next listener has a signal that has not aborted', async () => {
  const { events, add } = setUp({ errorPolicy: 'collect' });
  const aborted = [];
  add('mail', { timeoutMs: 5 }, hang);
  add('timed', { timeoutMs: 5 }, (_, { signal }) => aborted.push(signal?.aborted));
  add('plain', {}, (_, { signal }) => aborted.push(signal?.aborted));
  const failure = rejectionOf(events.dispatch(EVENT));
  await pass(5);
  expect(await failure).toBeInstanceOf(DispatchError);
  expect([await failure, aborted]).toMatchObject([{ failures: [{ error: TIMEOUT }] }, [false, false]]);
});

it('leaves a listener that ends in time as it is: synchronous, with the id, and able to stop', async () => {
  const { events, add, ran } = setUp();
  const ids = new Set();
  add('first', {}, (_, { id }) => ids.add(id));
  add('timed', { timeoutMs: 5 }, (_, { id, stopPropagation }) => ids.add(id) && stopPropagation());
  add('skipped');
  expect([events.dispatchSync(EVENT), ran, ids.size]).toEqual([{ stopped: true }, ['first', 'timed'], 1]);
});

it.each([
  ['throws', () => expect.fail('own')],
  ['rejects', async () => expect.fail('own')],
])('passes on the error of a listener that %s in time', async (_, body) => {
  const { events, add } = setUp();
  add('timed', { timeoutMs: 5 }, body);
  await expect(events.dispatch(EVENT)).rejects.toThrow('own');
});

it('does not let a listener stop the dispatch after its timeout', async () => {
  const { events, add, ran } = setUp({ errorPolicy: 'report' });
  const late = gate();
  add('mail', { timeoutMs: 5 }, (_, { stopPropagation }) => late.passed.then(stopPropagation));
  add('second', {}, () => late.open() ?? late.passed.then());
  add('third');
  const result = events.dispatch(EVENT);
  await pass(5);
  expect([await result, ran]).toEqual([{ stopped: false }, ['mail', 'second', 'third']]);
});

it('reports a later rejection, but not the abort that it has caused itself', async () => {
  const { events, add, reported } = setUp();
  const late = gate();
  const options = { delivery: 'background', timeoutMs: 5, concurrency: 1 } as const;
  add('late', options, () => late.passed);
  add(
    'reason',
    options,
    (_, { signal }) => new Promise((_, reject) => signal?.addEventListener('abort', () => reject(signal.reason))),
  );
  add('AbortError', options, (_, { signal }) => sleep(60_000, undefined, { signal }));
  await events.dispatch(EVENT);
  await pass(5);
  await events.drain();
  late.fail('too late');
  await pass(0);
  expect(reported).toMatchObject([
    ...['late', 'reason', 'AbortError'].map((listener) => ({ listener, error: TIMEOUT })),
    { listener: 'late', error: 'too late' },
  ]);
});

const Slow = defineEvent('slow', { prepare: hang });
const Stuck = defineEvent('stuck');

it.each([
  ['a unit of work', (events) => events.unitOfWork(hang)],
  ['an open unit', (events) => events.beginUnit().run(hang)],
  ['a dispatch', (events) => events.dispatch(Stuck)],
  ['dispatchAll', (events) => events.dispatchAll([Stuck.with()])],
  ['a prepare', (events) => events.dispatch(Slow)],
])('lets drain go, also when the listener hangs in %s', async (_, body) => {
  const { events, add } = setUp();
  events.on(Stuck, hang);
  add('mail', { delivery: 'background', timeoutMs: 5 }, () => body(events));
  await events.dispatch(EVENT);
  const drained = events.drain();
  await pass(4);
  expect(await isPending(drained)).toBe(true);
  await pass(1);
  expect(await isPending(drained)).toBe(false);
});

it.each(['afterCommit', 'background'] as const)(
  'still has drain wait for the %s listeners that the attempt has released, and then counts right',
  async (delivery) => {
    const { events, add } = setUp();
    const slow = gate();
    events.on('caused', () => events.unitOfWork(() => slow.passed), { delivery });
    add('mail', { delivery: 'background', timeoutMs: 5 }, () =>
      events.unitOfWork(() => events.dispatch('caused')).then(hang),
    );
    await events.dispatch(EVENT);
    await pass(0);
    await pass(5);
    expect(await isPending(events.drain())).toBe(true);
    slow.open();
    await events.drain();
    void events.unitOfWork(hang);
    expect(await isPending(events.drain())).toBe(true);
  },
);

it('keeps the listener known to before and after', () => {
  const { events, names } = setUp();
  function reserve() {}
  events.on(EVENT, function confirm() {}, { after: reserve });
  events.on(EVENT, reserve, { timeoutMs: 5 });
  expect(names(EVENT)).toEqual(['reserve', 'confirm']);
});
