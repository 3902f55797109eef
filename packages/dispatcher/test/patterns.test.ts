import { Dispatcher, defineEvent, matcher } from '@tidings/dispatcher';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { naiveMatch } from './model/naive-match.js';
import { expectError, thrownBy } from './support/errors.js';
import { EVENT, setUp, WAYS } from './support/set-up.js';

describe('a pattern', () => {
  it.each([
    ['*', ['a', 'a:b'], ['a.b']],
    ['**', ['a', 'a.b.c'], []],
    ['order.*', ['order.placed'], ['order', 'order.line.added', 'orders.placed', 'Order.placed']],
    ['order.**', ['order', 'order.placed', 'order.line.added'], ['orders', 'my.order']],
    ['**.failed', ['failed', 'a.b.failed', 'failed.failed'], ['failed.again', 'unfailed']],
    ['a.**.z', ['a.z', 'a.b.z', 'a.z.b.z'], ['a', 'z', 'a.z.b']],
    ['*.**.*', ['a.b', 'a.b.c.d'], ['a']],
    ['a+.*', ['a+.b'], ['aa.b', 'a+xb']],
  ])('%s hears %j and not %j', (pattern, wanted, others) => {
    const events = new Dispatcher();
    const heard: string[] = [];
    events.on(pattern, (_, { event }) => heard.push(event));
    for (const name of [...wanted, ...others]) events.dispatchSync(name);
    expect(heard).toEqual(wanted);
  });

  it.each(['order.pla*', '*placed', 'a*b', '***', 'a.**b', '*.', '.*', '*..a', ' *', '* ', 'a. *'])(
    'may not be %j',
    (pattern) => {
      const { events, note } = setUp();
      const error = thrownBy(() => events.on([EVENT, pattern], note('never')));
      expectError(error, TypeError, pattern);
      expect(events.hasListeners()).toBe(false);
    },
  );

  it('comes and goes for an event that was dispatched before', () => {
    const { events, add, note, ran } = setUp();
    add('exact');
    events.dispatchSync(EVENT);
    const off = events.on('order.*', note('pattern'));
    events.dispatchSync(EVENT);
    off();
    events.dispatchSync(EVENT);
    expect(ran).toEqual(['exact', 'exact', 'pattern', 'exact']);
  });

  const joined = (maxLength: number, ...segments: string[]) =>
    fc.array(fc.constantFrom(...segments), { minLength: 1, maxLength }).map((parts) => parts.join('.'));

  it('matches what a naive matcher does, in every method that takes one', () => {
    const targets = fc.array(joined(6, 'a', 'b', 'ab', '*', '**'), { minLength: 1, maxLength: 2 });
    const verdicts = { true: 0, false: 0 };
    fc.assert(
      fc.property(targets, joined(7, 'a', 'b', 'ab'), (target, name) => {
        const expected = target.some((pattern) => naiveMatch(pattern, name));
        verdicts[`${expected}`]++;
        const { events, note, ran } = setUp();
        events.on(target, note('heard'));
        events.dispatchSync(name);
        expect([ran.length, events.listeners(name).length, events.hasListeners(name), matcher(target)(name)]).toEqual([
          Number(expected),
          Number(expected),
          expected,
          expected,
        ]);
      }),
      { seed: 1, numRuns: 3000 },
    );
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(300);
  });
});

describe.each(WAYS)('an array of targets, under $way', ({ send }) => {
  const OrderPlaced = defineEvent(EVENT);

  it.each([
    [[EVENT, EVENT]],
    [[EVENT, 'other', EVENT]],
    [[OrderPlaced, EVENT, OrderPlaced]],
    [['order.*', '*.placed', '**']],
    [[OrderPlaced, 'order.**']],
  ])('runs its listener once where %j overlap, and leaves whole', async (target) => {
    const { events, add, note, ran, names } = setUp();
    add('stays');
    const off = events.on(target, note('overlaps'), { name: 'overlaps' });
    expect([names(), names(EVENT)]).toEqual([
      ['stays', 'overlaps'],
      ['stays', 'overlaps'],
    ]);
    await send(events);
    off();
    await send(events);
    expect(ran).toEqual(['stays', 'overlaps', 'stays']);
    expect(events.hasListeners('other')).toBe(false);
  });

  it('hears each member, whatever becomes of the array', async () => {
    const events = new Dispatcher();
    const heard: string[] = [];
    const target = [OrderPlaced, 'paid', 'stock.*'];
    const off = events.on(target, (_, { event }) => heard.push(event));
    target.splice(0, 3, 'other');
    for (const name of [EVENT, 'paid', 'stock.low', 'other']) await send(events, name);
    expect(heard).toEqual([EVENT, 'paid', 'stock.low']);
    off();
    expect(events.hasListeners()).toBe(false);
  });
});

it('finds an event’s listeners while patterns, matching or not, come and go', () => {
  const { events, add, note, ran } = setUp();
  add('exact');
  events.on('order.*', note('pattern'));
  for (const pattern of ['user.*', 'order.*.paid', '*.placed', 'user.*']) {
    const off = events.on(pattern, note(pattern));
    events.dispatchSync(EVENT);
    off();
  }
  expect(ran.join(' ')).toBe('exact pattern exact pattern exact pattern *.placed exact pattern');
});
