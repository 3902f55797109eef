import { type ListenerOptions, OrderingError, TidingsError } from '@tidings/dispatcher';
import { describe, expect, it } from 'vitest';
import { expectError, rejectionOf, thrownBy } from './support/errors.js';
import { EVENT, setUp, WAYS } from './support/set-up.js';

describe.each(WAYS)('under $way', ({ send }) => {
  it.each<[string, Record<string, ListenerOptions>, string]>([
    ['higher priority first, 0 by default', { a: { priority: -1 }, b: {}, c: { priority: 0.5 } }, 'cba'],
    ['priorities as numbers', { a: { priority: 9 }, b: { priority: 10 }, c: { priority: 100 } }, 'cba'],
    ['ties as subscribed', { c: {}, a: { priority: 0 }, b: { priority: -0 } }, 'cab'],
    ['infinite ties as subscribed', { a: {}, b: { priority: Infinity }, c: { priority: Infinity } }, 'bca'],
    ['before over priority', { a: { priority: 9 }, b: { before: 'a' } }, 'ba'],
    ['after over priority, naming one yet to come', { a: { priority: 9, after: 'b' }, b: {} }, 'ba'],
    ['before, no further than it must', { a: {}, b: {}, c: {}, d: { before: 'b' } }, 'adbc'],
    ['after, no further than it must', { a: { after: 'c' }, b: {}, c: {}, d: {} }, 'bcad'],
    ['a met constraint without a move', { a: { before: 'd' }, b: {}, c: { after: 'a' }, d: {} }, 'abcd'],
    ['before all of an array', { a: {}, b: {}, c: {}, d: { before: ['c', 'b'] } }, 'adbc'],
    ['after all of an array', { a: { after: ['c', 'b'] }, b: {}, c: {}, d: {} }, 'bcad'],
    ['two movers to one place by priority', { a: {}, b: { before: 'a' }, c: { before: 'a', priority: -1 } }, 'bca'],
    ['two waiters for one place as subscribed', { a: { after: 'c' }, b: { after: 'c' }, c: {}, d: {} }, 'cabd'],
    ['a chain', { a: { after: 'b' }, b: { after: 'c' }, c: {}, d: {} }, 'cbad'],
    ['the others swapped when forced', { a: {}, b: {}, c: { after: 'b', before: 'a' } }, 'bca'],
    ['as if an unknown name were not there', { a: { after: 'nobody' }, b: { before: ['nobody'] } }, 'ab'],
  ])('runs %s', async (_, listeners, expected) => {
    const { events, add, ran, names } = setUp();
    for (const [name, options] of Object.entries(listeners)) add(name, options);
    await send(events);
    expect(ran.join('')).toBe(expected);
    expect(names(EVENT)).toEqual(ran);
  });

  it('gives exact and pattern listeners one order', async () => {
    const { events, add, note, ran } = setUp();
    events.on('**', note('c'));
    add('d');
    events.on('order.*', note('f'), { name: 'f' });
    events.on('*.placed', note('b'), { priority: 1 });
    add('a', { priority: 2 });
    add('e', { before: 'f' });
    await send(events);
    expect(ran.join('')).toBe('abcdef');
  });

  it('applies a constraint to all that bear the name, by default their function’s', async () => {
    const { events, add, ran } = setUp();
    const audit = () => ran.push('audit');
    add('last', { after: 'audit' });
    events.on(EVENT, audit);
    events.on(EVENT, audit);
    add('first', { before: 'audit' });
    await send(events);
    expect(ran).toEqual(['first', 'audit', 'audit', 'last']);
  });

  it.each([EVENT, 'order.*'])('moves a listener back when the one that it named, on %s, has gone', async (target) => {
    const { events, add, note, ran } = setUp();
    add('a', { after: 'c' });
    add('b');
    const off = events.on(target, note('c'), { name: 'c' });
    await send(events);
    off();
    await send(events);
    expect(ran.join('')).toBe('bca' + 'ab');
  });

  it('keeps a constraint to the events that both listeners hear', async () => {
    const { events, add, note, ran } = setUp();
    add('a', { after: 'b' });
    events.on('other', note('b'), { name: 'b', after: 'a' });
    await send(events);
    await send(events, 'other');
    expect(ran).toEqual(['a', 'b']);
  });

  it('fails before any listener runs where only a pattern reveals a contradiction', async () => {
    const { events, add, note, ran } = setUp({ errorPolicy: 'report' });
    add('bystander', { priority: 9 });
    events.on('order.*', note('audit'), { name: 'audit', before: 'mail' });
    const off = events.on('*.placed', note('mail'), { name: 'mail', before: 'audit' });
    expectError(await rejectionOf(send(events)), OrderingError, EVENT, 'audit', 'mail');
    await expect(send(events)).rejects.toThrow(OrderingError);
    expect(ran).toEqual([]);
    await send(events, 'order.paid');
    off();
    await send(events);
    expect(ran).toEqual(['audit', 'bystander', 'audit']);
  });

  it('fails likewise where a pattern puts an inline listener after a deferred one', async () => {
    const { events, note, ran } = setUp();
    events.on('order.*', note('mail'), { name: 'mail', delivery: 'afterCommit' });
    events.on('*.placed', note('audit'), { name: 'audit', after: 'mail' });
    expectError(await rejectionOf(send(events)), OrderingError, 'audit', 'mail');
    expect(ran).toEqual([]);
  });

  it('lists a deferred listener in the one order, and runs it after the inline ones', async () => {
    const { events, add, ran, names } = setUp();
    add('late', { delivery: 'afterCommit', priority: 9 });
    add('later', { delivery: 'afterCommit', priority: 10, after: ['late', 'inline'] });
    add('inline');
    await send(events);
    expect(names(EVENT)).toEqual(['late', 'inline', 'later']);
    expect(ran).toEqual(['inline', 'late', 'later']);
  });
});

describe('on', () => {
  const deferred = (['afterCommit', 'afterRollback', 'afterResponse', 'background', 'durable'] as const).flatMap(
    (delivery): Record<string, ListenerOptions>[] => [
      { mail: { delivery }, audit: { after: 'mail' } },
      { audit: { after: 'mail' }, mail: { delivery } },
      { audit: {}, mail: { delivery, before: 'audit' } },
      { mail: { delivery, before: 'audit' }, audit: {} },
    ],
  );

  it.each<Record<string, ListenerOptions>>([
    { audit: { before: 'mail' }, mail: { before: 'audit' } },
    { audit: {}, mail: { before: 'audit', after: 'audit' } },
    { audit: { before: 'mail', after: 'mail' }, mail: {} },
    { audit: { after: 'mail' }, mail: { after: 'stock' }, stock: { after: 'audit' } },
    ...deferred,
  ])('refuses the last of %j, names them all and subscribes nothing', (listeners) => {
    const { events, add } = setUp();
    const entries = Object.entries(listeners);
    const last = entries.pop() as [string, ListenerOptions];
    add('bystander');
    for (const entry of entries) add(...entry);
    const before = events.listeners(EVENT);

    const error = thrownBy(() => add(...last));
    expectError(error, OrderingError, EVENT, ...Object.keys(listeners));
    expect(error).toBeInstanceOf(TidingsError);
    expect(error.code).toBe('TIDINGS_ORDERING');
    expect(error.message).not.toContain('bystander');
    expect(events.listeners(EVENT)).toEqual(before);
  });

  it('refuses a contradiction with a pattern listener, for all the targets at once', () => {
    const { events, note, names } = setUp();
    events.on('order.*', note('audit'), { name: 'audit', before: 'mail' });
    expect(() => events.on(['other', EVENT], note('mail'), { name: 'mail', before: 'audit' })).toThrow(OrderingError);
    expect(names()).toEqual(['audit']);
  });

  it('takes what it refused once the other side has gone', () => {
    const { add, names } = setUp();
    const off = add('a', { before: 'b' });
    expect(() => add('b', { before: 'a' })).toThrow(OrderingError);
    off();
    add('a');
    add('b', { before: 'a' });
    expect(names(EVENT)).toEqual(['b', 'a']);
  });

  it('keeps its own copy of the names', () => {
    const { add, names } = setUp();
    const before = ['a'];
    add('a');
    add('b', { before });
    before.pop();
    expect(names(EVENT)).toEqual(['b', 'a']);
  });
});
