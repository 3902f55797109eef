import { defineEvent } from '@tidings/dispatcher';
import { expect, it, vi } from 'vitest';
import { EVENT, setUp } from './support/set-up.js';

it('says whether an event, or any, has listeners', () => {
  const { events, add, note } = setUp();
  const answers = () => [undefined, EVENT, defineEvent(EVENT), 'stock.low'].map((event) => events.hasListeners(event));
  expect(answers()).toEqual([false, false, false, false]);
  const offExact = add('deferred', { delivery: 'background' });
  expect(answers()).toEqual([true, true, true, false]);
  const offPattern = events.on('stock.*', note('pattern'));
  offExact();
  expect(answers()).toEqual([true, false, false, true]);
  offPattern();
  expect(answers()).toEqual([false, false, false, false]);
});

it('describes each listener', () => {
  const { events } = setUp();
  const OrderPlaced = defineEvent(EVENT);
  function reserve() {}
  events.on(OrderPlaced, reserve);
  events.on([OrderPlaced, 'stock.*'], reserve, { name: 'mail', priority: 2, delivery: 'background', before: 'x' });
  events.once('**', () => {});
  expect(events.listeners(OrderPlaced)).toMatchObject([
    { name: 'mail', target: [EVENT, 'stock.*'], priority: 2, delivery: 'background', before: ['x'] },
    { name: 'reserve', target: EVENT, priority: 0, delivery: 'inline', once: false, before: [], after: [] },
    { name: 'anonymous', target: '**', once: true },
  ]);
});

it('lists all the listeners in the order of subscription', () => {
  const { events, add, note, names } = setUp();
  events.on('**', note('a'), { name: 'a' });
  add('b');
  events.on(['x', 'y'], note('c'), { name: 'c', priority: 9 });
  add('d', { before: 'b' });
  expect(names()).toEqual(['a', 'b', 'c', 'd']);
});

it('shows the names that match no listener of the event', () => {
  const { events, add, note } = setUp();
  const unmatched = () => events.listeners(EVENT).find(({ name }) => name === 'a')?.unmatched;
  events.on('other', note('elsewhere'), { name: 'elsewhere' });
  add('a', { before: ['b', 'elsewhere'], after: 'constructor' });
  expect(unmatched()).toEqual(['b', 'elsewhere', 'constructor']);
  add('b');
  expect(unmatched()).toEqual(['elsewhere', 'constructor']);
});

it('calls nothing, and hands out nothing that changes the dispatcher', () => {
  const { events, add, ran } = setUp();
  const spy = vi.fn(() => true);
  const OrderPlaced = defineEvent(EVENT, { prepare: spy });
  add('a', { filter: spy, once: true });
  add('b', { before: 'a' });
  events.hasListeners(OrderPlaced);
  for (const info of events.listeners(OrderPlaced).splice(0)) {
    Reflect.set(info, 'name', 'changed');
    Reflect.set(info.before, 'length', 0);
  }
  expect(spy).not.toHaveBeenCalled();
  events.dispatchSync(EVENT);
  expect(ran).toEqual(['b', 'a']);
});

it('keeps its listeners while thousands of others come and go', () => {
  const { events, add, note, ran, names } = setUp();
  add('first');
  for (let count = 0; count < 10_000; count++) {
    events.on([EVENT, `job.${count}`], note('gone'))();
    if (count === 5000) add('second');
  }
  events.dispatchSync(EVENT);
  expect(ran).toEqual(['first', 'second']);
  expect(names()).toEqual(ran);
});
