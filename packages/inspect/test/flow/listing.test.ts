import { Dispatcher, defineEvent } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { captureLocations, formatListing, listFlow } from '../../src/index.js';

function wired(...subscriptions) {
  const events = new Dispatcher();
  for (const [target, name, options] of subscriptions) events.on(target, () => {}, { name, ...options });
  return events;
}
const kinds = (events, options?) => listFlow(events, options).problems.map(({ kind }) => kind);

it('lists listeners in running order, with the pattern that brought each', () => {
  const events = wired(
    ['order.placed', 'mail', { delivery: 'afterCommit' }],
    ['order.placed', 'stock', { priority: 10, once: true }],
    [['**', 'order.placed'], 'both'],
    ['order.*', 'audit', { before: 'stock' }],
  );
  expect(formatListing(listFlow(events)).split('\n')).toEqual([
    'order.placed',
    '  1.  audit  priority 0   inline       via order.*, before stock',
    '  2.  stock  priority 10  inline       once',
    '  3.  mail   priority 0   afterCommit',
    '  4.  both   priority 0   inline',
  ]);
});

it('flags events that nobody hears', () => {
  const events = new Dispatcher({ definitions: [defineEvent('a')] });
  expect(listFlow(events, { known: [defineEvent('b'), 'c'] }).problems).toMatchObject(
    ['a', 'b', 'c'].map((event) => ({ kind: 'unheardEvent', event })),
  );
});

it('flags the one pattern of several that matches nothing', () => {
  expect(listFlow(wired([['order.placed', 'order.*', 'oder.*'], 'audit'])).problems).toMatchObject([
    { message: 'Pattern "oder.*" of listener "audit" matches no known event.' },
  ]);
});

it('flags a before or after name only if no event of the listener has it', () => {
  const others = [
    ['a.x', 'first'],
    ['a.y', 'second'],
    ['b', 'elsewhere'],
  ];
  expect(kinds(wired(...others, ['a.*', 'audit', { before: 'first' }]))).toEqual([]);
  for (const after of ['elsewhere', 'frist', 'audit']) {
    expect(kinds(wired(...others, ['a.*', 'audit', { after }]))).toEqual(['unmatchedName']);
  }
});

it('reports a contradiction that only a pattern reveals, and still lists the event', () => {
  const events = wired(['a.x', 'one', { before: 'two' }], ['a.*', 'two', { before: 'one' }]);
  expect(kinds(events)).toEqual(['ordering']);
  expect(listFlow(events).events).toMatchObject([{ ordered: false, listeners: [{ name: 'one' }, { name: 'two' }] }]);
});

it('keeps only the problems of the events asked for', () => {
  const events = wired(['a.x', 'fine'], ['b.x', 'lost', { after: 'nobody' }], ['c.*', 'idle']);
  expect(kinds(events, { only: 'a.*' })).toEqual([]);
  expect(kinds(events, { only: 'b.*' })).toEqual(['unmatchedName']);
  expect(kinds(events, { only: 'c.*' })).toEqual(['unmatchedPattern']);
});

it('keeps line breaks and escapes in names as text, and colours only when asked', () => {
  const listing = listFlow(wired(['a\x1b[2Jb', 'x\ny', { after: '\x9b' }]));
  expect(formatListing(listing)).toContain('"a\\u001b[2Jb"\n  1.  "x\\ny"');
  expect(formatListing(listing)).toMatch(/^[\n -~]+$/);
  expect(formatListing(listing, { color: true })).toContain('\x1b[1m');
});

it('notes locations only while asked to, and leaves the stack limit alone', () => {
  const limit = Error.stackTraceLimit;
  const events = wired(['a', 'early']);
  const stop = captureLocations(events);
  events.once('a', () => {});
  stop();
  events.on('a', () => {});
  const files = listFlow(events).events[0].listeners.map(({ location }) => location?.file);
  expect(files).toEqual([undefined, import.meta.filename, undefined]);
  expect(Error.stackTraceLimit).toBe(limit);
});

it('refuses wrong arguments', () => {
  expect(() => listFlow({})).toThrow('must be a Dispatcher');
  expect(() => captureLocations(null)).toThrow('must be a Dispatcher');
  expect(() => listFlow(wired(), { filter: 'a' })).toThrow('but got "filter"');
  expect(() => formatListing(listFlow(wired()), { color: 'false' })).toThrow('Option color of formatListing');
  expect(() => formatListing({ events: [] })).toThrow('takes what listFlow returns');
  expect(() => listFlow(wired(), { known: [1] })).toThrow('Option known');
});

it('flags a function in after only if no listener is that function, whatever its name', () => {
  const reserve = () => {};
  const events = wired(['a', 'mail', { after: reserve }], ['a', 'reserve']);
  expect(kinds(events)).toEqual(['unmatchedName']);
  events.on('a', reserve, { name: 'stock' });
  expect(kinds(events)).toEqual([]);
});
