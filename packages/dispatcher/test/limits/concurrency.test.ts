import { OrderingError } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { hang } from '../support/clock.js';
import { gate, isPending, nextTurn, quiet } from '../support/gate.js';
import { EVENT, setUp } from '../support/set-up.js';

it.each([
  ['in a unit', (events, work) => events.unitOfWork(work)],
  ['outside one', (_, work) => work()],
])('runs that many of 20,000 at once, in order, %s', async (_, around) => {
  const { events } = setUp();
  const started = [];
  let [running, most] = [0, 0];
  const listener = async (serial) => {
    started.push(serial);
    most = Math.max(most, ++running);
    await nextTurn();
    running--;
  };
  events.on(EVENT, listener, { delivery: 'background', concurrency: 5 });
  await around(events, () => {
    for (let serial = 0; serial < 20_000; serial++) events.dispatchSync(EVENT, serial);
  });
  await events.drain();
  expect([most, started.length, started.every((serial, index) => serial === index)]).toEqual([5, 20_000, true]);
});

it('neither holds up another listener nor is held up by one', async () => {
  const { events, add, ran } = setUp();
  add('hung queue', { delivery: 'background', concurrency: 1 }, hang);
  add('hung', { delivery: 'background' }, hang);
  add('queue', { delivery: 'background', concurrency: 1 });
  await events.unitOfWork(() => Promise.all([events.dispatch(EVENT), events.dispatch(EVENT)]));
  await quiet();
  expect(ran.sort()).toEqual(['hung', 'hung queue', 'queue', 'queue']);
});

it('lets the event loop turn while it works through a backlog', async () => {
  const { events, add, ran } = setUp();
  add('quick', { delivery: 'background', concurrency: 2 });
  await events.unitOfWork(() => {
    for (let count = 0; count < 5000; count++) events.dispatchSync(EVENT);
  });
  await quiet();
  expect(ran.length).toBeLessThan(1000);
  await events.drain();
  expect(ran).toHaveLength(5000);
});

it('has finish wait for a queued afterResponse listener', async () => {
  const { events, add } = setUp();
  const sent = gate();
  add('mail', { delivery: 'afterResponse', concurrency: 1 }, () => sent.passed);
  const finished = [1, 2].map(() => {
    const scope = events.responseScope();
    scope.run(() => events.dispatchSync(EVENT));
    return scope.finish();
  });
  expect(await isPending(Promise.race(finished))).toBe(true);
  sent.open();
  await Promise.all(finished);
});

it.each([
  ['the first', { concurrency: 1 }, {}],
  ['the second', {}, { concurrency: 1 }],
])('refuses an order that it could not keep, if %s has a queue', (_, first, second) => {
  const { add } = setUp();
  add('first', { delivery: 'background', ...first });
  expect(() => add('second', { delivery: 'background', after: 'first', ...second })).toThrow(OrderingError);
});

it.each([
  [{ concurrency: 2 }, /With concurrency, the delivery .* 'background', 'afterResponse', 'durable', but got "inline"/],
  [{ concurrency: 2, delivery: 'afterCommit' }, /With concurrency/],
  [{ concurrency: 0, delivery: 'background' }, /concurrency .* a whole number above 0/],
  [{ retry: {} }, /With retry, the delivery .* deferred/],
  [{ retry: 3, delivery: 'background' }, /such as { attempts: 3 }/],
  [{ retry: { retries: 3 }, delivery: 'background' }, /'attempts', 'delaySeconds', 'when', but got "retries"/],
  [{ retry: { attempts: 0 }, delivery: 'background' }, /attempts .* above 0/],
  [{ retry: { delaySeconds: -1 }, delivery: 'background' }, /delaySeconds/],
  ...[0, Number.NaN, Infinity, 2 ** 31, '5'].map((timeoutMs) => [{ timeoutMs }, /timeoutMs .* milliseconds/]),
])('refuses the options %j', (options, message) => {
  expect(() => setUp().add('mail', options)).toThrow(message);
});
