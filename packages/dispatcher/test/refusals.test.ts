import { AsyncListenerError, Dispatcher, defineEvent, OrderingError, quote, TidingsError } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, rejectionOf, thrownBy } from './support/errors.js';
import { EVENT, setUp } from './support/set-up.js';

const ignore = () => {};
const store = { book: ignore, keep: async () => {} };
const subscribe = (options) => (events) => events.on(EVENT, ignore, options);
const refusalOf = (attempt) => rejectionOf((async () => attempt(new Dispatcher()))());

it.each([
  ['text', '"text"'],
  [ignore, 'a function'],
  [[1], 'an array'],
  [{ secret: 1 }, 'an object'],
  [null, 'null'],
  [7, '7'],
])('a refusal shows %o as %s', async (once, shown) => {
  expectError(await refusalOf(subscribe({ once })), TypeError, `got ${shown}`);
});

it('a refusal cuts a long text short', async () => {
  expect((await refusalOf(subscribe({ once: 'x'.repeat(10_000) }))).message.length).toBeLessThan(500);
});

it.each([
  ['once', subscribe({ once: 1 }), ['true or false']],
  ['name', subscribe({ name: 1 }), ['non-empty string']],
  ['priority', subscribe({ priority: '1' }), ['a number']],
  ['before', subscribe({ before: 1 }), ['listener name']],
  ['filter', subscribe({ filter: 1 }), ['a function']],
  ['signal', subscribe({ signal: 1 }), ['AbortSignal']],
  ['errorPolicy', subscribe({ errorPolicy: 1 }), ["'throw', 'collect', 'report'"]],
  ['an unknown option', subscribe({ priorty: 1 }), [EVENT, "'priority'"]],
  ['options', subscribe(1), [EVENT, 'an object']],
  ['the options of once', (events) => events.once(EVENT, ignore, 1), ['once', 'an object']],
  ['once with a delivery', subscribe({ once: true, delivery: 'background' }), ["'inline'", 'keep a flag']],
  ['a nameless durable listener', subscribe({ delivery: 'durable' }), ['name', EVENT, 'stored jobs']],
  [
    'a durable name in use',
    (events) => [1, 2].map(() => events.on(EVENT, ignore, { name: 'mail', delivery: 'durable' })),
    [EVENT, 'unique'],
  ],
  ['a listener of two events', (events) => events.on(['a', 'b'], undefined), ['"anonymous"', '"a", "b"', 'a function']],
  ['no targets', (events) => events.on([], ignore), ['targets', 'at least 1']],
  ['a missing target', (events) => events.on([EVENT, undefined], ignore), ['An event', 'undefined']],
  ['no subscriber', (events) => events.addSubscriber(undefined), ['subscribe method']],
  ['a pattern', (events) => events.on('order.pla*', ignore), ['pattern', '"order.*"']],
  ['a name', (events) => events.dispatch('a..b'), ['event name', '255']],
  ['an event', (events) => events.dispatch(1), ['An event', 'a definition or a name']],
  ['a pending event', (events) => events.dispatchAll([EVENT]), ['dispatchAll', 'Event.with']],
  ['a subscriber', (events) => events.addSubscriber(1), ['subscriber', 'subscribe method']],
  ['an interceptor', (events) => events.use(1), ['interceptor', 'dispatch, deliver, skip, book, subscribe']],
  ['the work of a unit', (events) => events.unitOfWork(1), ['unit', 'a function']],
  ['independent', (events) => events.unitOfWork(ignore, { independent: 1 }), ['unitOfWork', 'true or false']],
  ['the work of a scope', (events) => events.responseScope().run(1), ['response scope', 'a function']],
  ["drain's signal", (events) => events.drain({ signal: 1 }), ['drain', 'AbortSignal']],
  ['no store', (events) => events.attachStore(undefined), ['store', 'book and keep']],
  ['a store without keep', (events) => events.attachStore({ book: store.book }), ['book and keep']],
  ['a store without book', (events) => events.attachStore({ keep: store.keep }), ['book and keep']],
  [
    'a stored delivery to an inline listener',
    (events) => {
      events.on(EVENT, ignore, { name: 'mail' });
      return events.attachStore(store).deliver({ event: EVENT, listener: 'mail', trail: [], attempt: 1 });
    },
    ['stored listener', 'durable', '"mail"'],
  ],
  ['maxDepth', () => new Dispatcher({ maxDepth: 0 }), ['Dispatcher', 'whole number']],
  ['definitions', () => new Dispatcher({ definitions: 1 as never }), ['array of event definitions']],
  ['a definition', () => new Dispatcher({ definitions: [1 as never] }), ['an event definition']],
  [
    "a filter's promise",
    (events) => [subscribe({ filter: async () => true })(events), events.dispatchSync(EVENT)],
    ['filter', 'not a promise'],
  ],
])('the refusal of %s says where it is and what is expected', async (_, attempt, facts) => {
  expectError(await refusalOf(attempt), TypeError, ...facts);
});

describe('an OrderingError', () => {
  it.each([
    [{ after: 'b' }, 'circle'],
    [{ delivery: 'background' as const }, 'deferred'],
  ])('tells %o from the other contradiction, and names the cure', (options, problem) => {
    const { add } = setUp();
    add('a', options);
    const error = thrownBy(() => add('b', { after: 'a' }));
    expectError(error, OrderingError, problem, '"a" before "b"', 'Remove');
  });
});

describe('an AsyncListenerError', () => {
  const messageOf = (arrange) => {
    const { events } = setUp();
    const error = thrownBy(() => events.dispatchSync(arrange(events)));
    expectError(error, AsyncListenerError, 'Use dispatch');
    return error.message;
  };

  it('suggests background delivery for an inline listener', () => {
    expect(messageOf((events) => events.on(EVENT, async () => {}) && EVENT)).toMatch(/promise.*'background'/);
  });

  it('does not suggest it for a prepare', () => {
    expect(messageOf(() => defineEvent(EVENT, { prepare: async () => {} }))).toMatch(/prepare.*promise.*dispatch\.$/);
  });

  it('does not suggest it for a durable listener', () => {
    const message = messageOf((events) => {
      events.attachStore(store);
      events.on(EVENT, ignore, { name: 'mail', delivery: 'durable' });
      return EVENT;
    });
    expect(message).toMatch(/"mail".*stored.*dispatch\.$/);
  });
});

it("an asynchronous subscriber's own failure goes to onError", async () => {
  const { events, reported } = setUp();
  const error = new Error('no configuration');
  expect(() => events.addSubscriber({ subscribe: () => Promise.reject(error) })).toThrow('synchronous');
  await events.drain();
  expect(reported).toEqual([{ error, event: '**', listener: 'subscriber' }]);
});

it('quote escapes what a terminal would act on, so that JSON reads it back', () => {
  expect(quote('a\x7f\u2028')).toBe('"a\\u007f\\u2028"');
});

it('a durable listener without an outbox is named, with the cure', async () => {
  const { events, add } = setUp();
  add('mail', { delivery: 'durable' });
  expectError(await rejectionOf(events.dispatch(EVENT)), TidingsError, '"mail"', EVENT, 'openOutbox');
});
