import { getEventListeners } from 'node:events';
import { Dispatcher, defineEvent } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, rejectionOf, thrownBy } from './support/errors.js';
import { EVENT, setUp } from './support/set-up.js';

type Attempt = (events: Dispatcher) => unknown;

const sendReceipt = () => {};
const wrongValues = (table: Record<string, unknown[]>) =>
  Object.entries(table).flatMap(([key, values]) => values.map((value) => [key, value] as const));
const WRONG_SIGNALS = [null, {}, new AbortController(), { aborted: false }, new EventTarget()];
const WRONG_LIMITS = [0, -1, 1.5, Number.NaN, '5', null];

/** Expects a TypeError with these facts, and a dispatcher that is as it was. */
async function expectRefusal(how: 'throws' | 'rejects', attempt: Attempt, ...facts: string[]) {
  const { events, add, note, ran, reported } = setUp();
  add('exact');
  events.on('**', note('pattern'), { priority: 1 });
  const before = events.listeners();

  const error = how === 'throws' ? thrownBy(() => attempt(events)) : await rejectionOf(attempt(events) as never);
  expectError(error, TypeError, ...facts);
  expect(events.listeners()).toEqual(before);
  events.dispatchSync(defineEvent(EVENT));
  expect([ran, reported]).toEqual([['pattern', 'exact'], []]);
}

describe.each(['on', 'once'] as const)('%s refuses', (method) => {
  it.each(
    wrongValues({
      name: ['', 1, null, Symbol('name')],
      priority: [Number.NaN, '1', null, 1n],
      before: ['', 1, null, [sendReceipt], ['a', undefined], [['a']]],
      after: [sendReceipt, {}],
      filter: [true, null],
      signal: WRONG_SIGNALS,
      errorPolicy: ['ignore', null],
      delivery: ['later', 'aftercommit', null],
      priorty: [1],
      constructor: [1],
    }),
  )('the option %s: %o', (key, value) =>
    expectRefusal(
      'throws',
      (events) => events[method](defineEvent(EVENT), sendReceipt, { [key]: value }),
      key,
      EVENT,
      key === 'name' ? '' : 'sendReceipt',
    ),
  );

  it.each([[null], [10], ['background'], [[]], [sendReceipt]])('%o as options', (options) =>
    expectRefusal('throws', (events) => events[method](EVENT, sendReceipt, options as never), 'options'),
  );

  it.each([undefined, null, 'sendReceipt', { handle: sendReceipt }])('%o as a listener', (listener) =>
    expectRefusal('throws', (events) => events[method](EVENT, listener as never), EVENT, 'function'),
  );

  it.each([[undefined], [null], [1], [/order/], [() => {}], [Map], [{ name: EVENT }], [[]], [[EVENT, 1]], [[[EVENT]]]])(
    '%o as a target',
    (target) => expectRefusal('throws', (events) => events[method](target as never, sendReceipt)),
  );
});

describe('on', () => {
  it('refuses a once that is no boolean', () =>
    expectRefusal('throws', (events) => events.on(EVENT, sendReceipt, { once: 1 as never }), 'once'));

  it('lists the choices for an unknown one', () =>
    expectRefusal(
      'throws',
      (events) => events.on(EVENT, sendReceipt, { delivery: 'later' as never }),
      'later',
      'afterCommit',
      'background',
    ));

  it.each([{ once: true }, { errorPolicy: 'report' as const }])('refuses %o on a deferred listener', (options) =>
    expectRefusal(
      'throws',
      (events) => events.on(EVENT, sendReceipt, { ...options, delivery: 'background' }),
      ...Object.keys(options),
      'sendReceipt',
    ),
  );

  it('takes undefined for any option', () => {
    const { events, add, ran } = setUp();
    const keys = ['priority', 'before', 'after', 'once', 'filter', 'signal', 'errorPolicy', 'delivery'];
    add('a', Object.fromEntries(keys.map((key) => [key, undefined])));
    events.dispatchSync(EVENT);
    expect(ran).toEqual(['a']);
  });
});

describe.each([[null], [1], [{}], [{ name: EVENT }], [[EVENT]], [defineEvent(EVENT).with()]])(
  'the event %o',
  (event) => {
    it('is refused by dispatch, which rejects', () =>
      expectRefusal('rejects', (events) => events.dispatch(event as never)));

    it.each(['dispatchSync', 'hasListeners', 'listeners'] as const)('is refused by %s', (method) =>
      expectRefusal('throws', (events) => events[method](event as never)),
    );
  },
);

it('dispatch refuses a missing event', () => expectRefusal('rejects', (events) => events.dispatch(undefined as never)));

it.each([undefined, null, 1, defineEvent(EVENT).with()])('dispatchAll refuses %o', (pending) =>
  expectRefusal('rejects', (events) => events.dispatchAll(pending as never), 'dispatchAll', 'iterable'),
);

it.each([undefined, null, {}, sendReceipt, { subscribe: 1 }])('addSubscriber refuses %o', (subscriber) =>
  expectRefusal('throws', (events) => events.addSubscriber(subscriber as never), 'subscribe'),
);

it.each([undefined, null, {}, sendReceipt, { dispatch: 1 }, { dispatch: sendReceipt, skip: 1 }])(
  'use refuses %o',
  (interceptor) => expectRefusal('throws', (events) => events.use(interceptor as never), 'interceptor'),
);

it.each(wrongValues({ filter: [1], signal: WRONG_SIGNALS, timeout: [5] }))('waitFor refuses %s: %o', (key, value) =>
  expectRefusal('rejects', (events) => events.waitFor(EVENT, { [key]: value }), 'waitFor', key),
);

it.each(wrongValues({ limit: WRONG_LIMITS, signal: WRONG_SIGNALS, delivery: ['later', 'durable'], max: [5] }))(
  'stream refuses %s: %o',
  (key, value) => expectRefusal('throws', (events) => events.stream(EVENT, { [key]: value }), 'stream', key),
);

it('stream leaves nothing on the signal when its target is wrong', async () => {
  const { signal } = new AbortController();
  await expectRefusal('throws', (events) => events.stream('a..b', { signal }), 'a..b');
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

it.each(
  wrongValues({
    errorPolicy: ['ignore', null],
    onError: [console, null],
    maxDepth: WRONG_LIMITS,
    maxDeferred: WRONG_LIMITS,
    definitions: [null, defineEvent(EVENT), [EVENT], [undefined], EVENT],
    maxdepth: [5],
  }),
)('new Dispatcher refuses %s: %o', (key, value) => {
  const error = thrownBy(() => new Dispatcher({ [key]: value }));
  expectError(error, TypeError, key);
});

it.each([
  [[undefined], 'name'],
  [[1], 'name'],
  [[EVENT, null], EVENT],
  [[EVENT, sendReceipt], EVENT],
  [[EVENT, { prepare: 1 }], 'prepare'],
  [[EVENT, { validate: sendReceipt }], 'validate'],
])('defineEvent refuses %o', (given, fact) => {
  const error = thrownBy(() => Reflect.apply(defineEvent, undefined, given));
  expectError(error, TypeError, fact);
});
