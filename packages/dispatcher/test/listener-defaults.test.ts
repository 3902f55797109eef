import { Dispatcher } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { hang } from './support/clock.js';
import { gate, nextTurn, quiet } from './support/gate.js';
import { EVENT, setUp } from './support/set-up.js';

const LIKE_AN_EMITTER = { delivery: 'background', concurrency: Infinity } as const;

it('like an emitter, lets no listener wait for another, and each see events in order', async () => {
  const { events, add } = setUp({ listenerDefaults: LIKE_AN_EMITTER });
  const seen = [];
  add('slow', {}, (step) => step === 'created' && hang());
  add('fast', {}, (step) => seen.push(step));
  events.dispatchSync(EVENT, 'created');
  events.dispatchSync(EVENT, 'deleted');
  await quiet();
  expect(seen).toEqual(['created', 'deleted']);
});

it('gives each listener what it could take and has not set', () => {
  const retry = { attempts: 2, delaySeconds: 1 };
  const { events, add } = setUp({ listenerDefaults: { delivery: 'background', concurrency: 4, timeoutMs: 50, retry } });
  add('plain');
  add('own', { concurrency: 1, timeoutMs: 7, retry: { attempts: 9 } });
  add('inline', { delivery: 'inline' });
  add('afterCommit', { delivery: 'afterCommit' });
  add('once', { once: true });
  add('policy', { errorPolicy: 'report' });
  add('durable', { delivery: 'durable' });
  void events.waitFor(EVENT);
  events.stream(EVENT);
  const rows = events
    .listeners()
    .map((info) => [info.name, info.delivery, info.concurrency, info.timeoutMs, info.retry?.attempts]);
  expect(rows).toEqual([
    ['plain', 'background', 4, 50, 2],
    ['own', 'background', 1, 7, 9],
    ['inline', 'inline', undefined, 50, undefined],
    ['afterCommit', 'afterCommit', undefined, 50, 2],
    ['once', 'inline', undefined, 50, undefined],
    ['policy', 'inline', undefined, 50, undefined],
    ['durable', 'durable', undefined, undefined, undefined],
    ['waitFor', 'inline', undefined, undefined, undefined],
    ['stream', 'afterCommit', undefined, undefined, undefined],
  ]);
});

it('times out and retries by the defaults', async () => {
  const listenerDefaults = { delivery: 'background', timeoutMs: 5, retry: { attempts: 2, delaySeconds: 0 } } as const;
  const { events, add, reported } = setUp({ listenerDefaults });
  add('mail', {}, hang);
  events.dispatchSync(EVENT);
  await events.drain();
  expect(reported.map(({ error }) => error.code)).toEqual(['TIDINGS_TIMEOUT', 'TIDINGS_TIMEOUT']);
});

it.each(['before', 'after'])('spares the listeners that %s ties together, whichever comes first', async (side) => {
  const { events, add, ran } = setUp({ listenerDefaults: LIKE_AN_EMITTER });
  const reserved = gate();
  add('confirm', side === 'after' ? { after: 'reserve' } : {});
  add('reserve', side === 'before' ? { before: 'confirm' } : {}, () => reserved.passed);
  add('free', { after: 'nobody' });
  events.on('other', () => {}, { name: 'reserve' });
  events.dispatchSync(EVENT);
  await quiet();
  expect(ran.toSorted()).toEqual(['free', 'reserve']);
  reserved.open();
  await nextTurn();
  expect(ran.at(-1)).toBe('confirm');
  const concurrencyOf = (event) => events.listeners(event).map(({ concurrency }) => concurrency);
  expect([concurrencyOf(EVENT), concurrencyOf('other')]).toEqual([[undefined, undefined, Infinity], [Infinity]]);
});

it.each([
  ['background', /Option listenerDefaults .* an object/],
  [{ delivery: 'durable' }, /Option delivery of listenerDefaults/],
  [{ priority: 1 }, /'delivery', 'concurrency', 'timeoutMs', 'retry', but got "priority"/],
  [{ concurrency: 0 }, /Option concurrency of listenerDefaults/],
  [{ retry: { retries: 1 } }, /the retry of listenerDefaults/],
])('refuses %j', (listenerDefaults, message) => {
  expect(() => new Dispatcher({ listenerDefaults } as never)).toThrow(message);
});
