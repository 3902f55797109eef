import { CycleError, Dispatcher, defineEvent, matcher, UnknownEventError } from '@tidings/dispatcher';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { rejectionOf, throwing, thrownBy } from './support/errors.js';
import { EVENT, setUp } from './support/set-up.js';
import { thenable } from './support/thenable.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

it('Event.with leaves a payload that has a then of its own alone', () => {
  const start = vi.fn();
  const query = thenable(start);
  expect(defineEvent<unknown>(EVENT).with(query).payload).toBe(query);
});

it('Event.with holds the payload itself when prepare is synchronous', () => {
  expect(defineEvent(EVENT, { prepare: Number }).with('1').payload).toBe(1);
});

it('waits for a function that is a thenable', async () => {
  const { events, add, ran } = setUp();
  add('first', {}, () =>
    Object.assign(
      () => {},
      thenable(() => ran.push('awaited')),
    ),
  );
  add('second');
  await events.dispatch(EVENT);
  expect(ran).toEqual(['first', 'awaited', 'second']);
});

it('takes a throw that follows an awaited listener for the failure of its own listener', async () => {
  const { events, add, ran, reported } = setUp({ errorPolicy: 'report' });
  add('first', {}, async () => {});
  add('second', {}, throwing('broken'));
  add('third');
  await events.dispatch(EVENT);
  expect([ran, reported]).toEqual([
    ['first', 'second', 'third'],
    [{ error: 'broken', event: EVENT, listener: 'second' }],
  ]);
});

it('makes an id of random hex digits where there is no randomUUID', () => {
  vi.stubGlobal('crypto', {});
  vi.spyOn(Math, 'random').mockReturnValue(0.99);
  const { events, add } = setUp();
  const ids = [];
  add('a', {}, (_, { id }) => ids.push(id));
  events.dispatchSync(EVENT);
  expect(ids).toEqual(['ffffffff-ffff-4fff-8fff-ffffffffffff']);
});

it("counts a listener's own name as matched only by another listener", () => {
  const { events, add } = setUp();
  add('audit', { after: 'audit' });
  expect(events.listeners(EVENT).map(({ unmatched }) => unmatched)).toEqual([['audit']]);
  add('audit');
  expect(events.listeners(EVENT).map(({ unmatched }) => unmatched)).toEqual([[], []]);
});

it.each([[{ priority: 1 }], [{ before: 'plain' }]])('still heeds %o after other listeners have left', (options) => {
  for (const leaving of [{}, { priority: 2 }, { before: 'plain' }]) {
    const { events, add, ran } = setUp();
    add('plain');
    add('placed', options);
    add('leaving', leaving)();
    events.dispatchSync(EVENT);
    expect(ran).toEqual(['placed', 'plain']);
  }
});

it('lets an inline listener come and go under the name of a durable one', async () => {
  const events = new Dispatcher();
  const link = events.attachStore({ book: () => {}, keep: async () => {} });
  const durable = vi.fn();
  events.on(EVENT, durable, { name: 'mail', delivery: 'durable' });
  events.on(EVENT, () => {}, { name: 'mail' })();
  await link.deliver({ event: EVENT, id: '1', payload: 7, listener: 'mail', attempt: 1, trail: [] });
  expect(durable).toHaveBeenCalledOnce();
});

describe('while names that are used once are forgotten', () => {
  it('an event keeps its listeners, and a definition its hold on the name', () => {
    const { events, add, ran } = setUp();
    const Held = defineEvent('held');
    add('a');
    events.on([Held, 'other.*'], () => {});
    for (let count = 0; count < 2100; count++) events.dispatchSync(`once.${count}`);
    events.dispatchSync(EVENT);
    expect(ran).toEqual(['a']);
    expect(events.definitions()).toEqual([Held]);
  });

  it('a closed catalogue keeps its names, and takes no others', async () => {
    const { events, add } = setUp({ definitions: [defineEvent(EVENT)] });
    for (let count = 0; count < 1100; count++) add('a')();
    await expect(events.dispatch(EVENT)).resolves.toEqual({ stopped: false });
    expect(await rejectionOf(events.dispatch('other'))).toBeInstanceOf(UnknownEventError);
  });
});

it('takes only the first answer of a thenable that answers twice', async () => {
  const { events, add, ran } = setUp();
  // biome-ignore lint/suspicious/noThenProperty: a thenable is the point
  add('first', {}, () => ({ then: (resolve, reject) => void [resolve(), reject('late')] }));
  add('second', {}, async () => {});
  add('third', {}, throwing('own'));
  expect(await rejectionOf(events.dispatch(EVENT))).toBe('own');
  expect(ran).toEqual(['first', 'second', 'third']);
});

it('a shared signal still removes the others after one listener has unsubscribed', () => {
  const { add, names } = setUp();
  const shutdown = new AbortController();
  const off = add('first', { signal: shutdown.signal });
  add('second', { signal: shutdown.signal });
  off();
  shutdown.abort();
  expect(names()).toEqual([]);
});

it("removing a listener of a name and a pattern leaves that name's other listener", () => {
  const { events, add, ran } = setUp();
  add('stays');
  events.on([EVENT, 'other.*'], () => {})();
  expect(events.hasListeners(EVENT)).toBe(true);
  add('comes');
  events.dispatchSync(EVENT);
  expect(ran).toEqual(['stays', 'comes']);
});

it('an OrderingError names only the listeners in the circle', () => {
  const { events, add } = setUp();
  add('a', { after: 'b' });
  events.on('order.*', () => {}, { name: 'b', after: 'a' });
  add('bystander', { priority: -1, after: 'a' });
  expect(new Set(thrownBy(() => events.dispatchSync(EVENT)).listeners as string[])).toEqual(new Set(['a', 'b']));
});

it('listeners that wait for the same one keep their own order', () => {
  const { add, names } = setUp();
  for (const name of ['a', 'b', 'c']) add(name, { after: 'first' });
  add('first');
  add('last');
  expect(names(EVENT)).toEqual(['first', 'a', 'b', 'c', 'last']);
});

it('matcher accepts what any one of its targets stands for', () => {
  const accepts = matcher([defineEvent('user.left'), 'order.*', 'ping']);
  const names = ['user.left', 'order.paid', 'ping', 'user.came', 'order', 'order.line.added'];
  expect(names.filter(accepts)).toEqual(['user.left', 'order.paid', 'ping']);
});

describe('a CycleError', () => {
  it('shows the last ten events of a chain that has no loop', () => {
    const events = new Dispatcher({ maxDepth: 12 });
    const chain = Array.from({ length: 13 }, (_, step) => `step${step}`);
    for (const [step, name] of chain.entries()) events.on(name, () => events.dispatchSync(`step${step + 1}`));
    expect(thrownBy(() => events.dispatchSync('step0')).loop).toEqual(chain.slice(3));
  });

  it('counts an inline event that a deferred listener dispatches after an await', async () => {
    const { events, reported } = setUp({ maxDepth: 6 });
    let rounds = 0;
    events.on('booked', async () => events.dispatch('inline', await undefined), { delivery: 'afterCommit' });
    events.on('inline', () => ++rounds < 20 && events.dispatch('booked'));
    await events.dispatch('booked');
    expect(reported.map(({ error }) => error)).toEqual([expect.any(CycleError)]);
    expect(rounds).toBe(3);
  });
});
