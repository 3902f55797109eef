import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Dispatcher } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { type Trace, type TraceOptions, traceEvents } from '../../src/index.js';
import { durableHooks } from './worker.js';

function setUp(options?: TraceOptions) {
  const errors: unknown[] = [];
  const events = new Dispatcher({ onError: (error) => errors.push(error) });
  return { events, errors, trace: traceEvents(events, options) };
}
const linesOf = (trace: Trace) => trace.text({ durations: false }).split('\n');
const nothing = () => {};
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

it('links dispatches across await, a commit and the background', async () => {
  const { events, trace } = setUp();
  events.on('a', async () => events.dispatch('b', await nextTurn()), { name: 'first' });
  events.on('b', () => events.dispatch('c'), { name: 'second', delivery: 'afterCommit' });
  events.on('c', () => events.dispatch('d'), { name: 'third', delivery: 'background' });
  await events.unitOfWork(async () => {
    await events.dispatch('a');
    expect(linesOf(trace).at(-1)).toContain('second [afterCommit]  waiting');
  });
  await events.drain();
  expect(linesOf(trace)).toEqual([
    'a  ran',
    '└─ first  ran',
    '   └─ b  ran',
    '      └─ second [afterCommit]  ran',
    '         └─ c  ran',
    '            └─ third [background]  ran',
    '               └─ d  ran',
  ]);
  expect(trace.text()).toMatch(/^a {2}ran {2}\d+\.\d\d ms\n/);
});

it('keeps concurrent dispatches, and dispatchers, apart', async () => {
  const { events, trace } = setUp({ payloads: true });
  const other = setUp();
  events.on('a', async (n) => other.events.dispatch('x', await nextTurn().then(() => n)), { name: 'out' });
  other.events.on('x', (n) => events.dispatch('b', n), { name: 'back' });
  await Promise.all([1, 2].map((n) => events.dispatch('a', n)));
  expect(trace.roots()).toMatchObject([1, 2].map((payload) => ({ payload, children: [{ children: [{ payload }] }] })));
  expect(trace.causes()).toEqual([{ event: 'a', listener: 'out', dispatched: 'b' }]);
  expect(other.trace.causes()).toEqual([]);
});

it('says why each listener did not run', async () => {
  const { events, trace } = setUp();
  events.on('a', nothing, { name: 'picky', filter: () => false });
  events.on('a', nothing, { name: 'mail', delivery: 'afterCommit' });
  events.on('a', () => Promise.reject(new RangeError('no')), { name: 'broken', errorPolicy: 'report' });
  events.on('a', (_, { stopPropagation }) => stopPropagation(), { name: 'guard' });
  events.on('a', nothing, { name: 'last' });
  await events.unitOfWork(() => events.dispatch('a').then(() => Promise.reject(1))).catch(nothing);
  expect(linesOf(trace)).toEqual([
    'a  stopped',
    '├─ picky  filtered out',
    '├─ mail [afterCommit]  dropped by a rollback',
    '├─ broken  failed with RangeError "no"',
    '├─ guard  stopped',
    '└─ last  skipped, as guard stopped the event',
  ]);
});

it('records any thrown value, and no payload inside it', async () => {
  const { events, errors, trace } = setUp();
  const payload = { message: 'hunter2' };
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const carrier = Object.assign(new Error('no', { cause: payload }), { payload });
  const unreadable = Object.defineProperty(new Error(), 'message', { get: () => proxy.toString() });
  events.on('a', (index) => Promise.reject(thrown[(index as { at: number }).at]), { delivery: 'afterCommit' });
  const thrown = [undefined, null, 1n, Symbol('s'), Object.create(null), proxy, payload, unreadable, carrier];
  for (const at of thrown.keys()) await events.dispatch('a', { at, ...payload });
  expect(trace.roots().map(({ children }) => children[0]?.error?.type)).toEqual([
    ...['undefined', 'null', 'bigint', 'symbol', 'object', 'object', 'object', 'object', 'Error'],
  ]);
  expect(JSON.stringify(trace.roots())).not.toContain('hunter2');
  expect(errors.length).toBe(thrown.length);
});

it('keeps names, messages and payloads as text on one line', async () => {
  const { events, trace } = setUp({ payloads: true });
  const nasty = 'x\n\x1b[31m\x9b\u2028y';
  events.on(nasty, () => Promise.reject(nasty), { name: nasty });
  await events.dispatch(nasty, { [nasty]: new Error(nasty) }).catch(nothing);
  expect(linesOf(trace)).toHaveLength(2);
  expect(linesOf(trace).join('')).toMatch(/^[ -~└─]+$/);
});

it('holds an endless chain of timers within its limit, and lets go of its past', async () => {
  setFlagsFromString('--expose-gc');
  const { events, trace } = setUp({ limit: 1000 });
  const past: WeakRef<object>[] = [];
  events.use({ dispatch: (dispatch, proceed) => proceed(() => past.push(new WeakRef(dispatch))) });
  events.on('start', () => events.dispatch('tick', 0), { name: 'begin' });
  const alive = await new Promise((resolve) => {
    const count = () => {
      runInNewContext('gc')();
      resolve(past.filter((dispatch) => dispatch.deref()).length);
    };
    const again = (n: number) => setImmediate(() => (n < 2000 ? events.dispatch('tick', n + 1) : count()));
    events.on('tick', (n) => void again(n as number), { name: 'again' });
    void events.dispatch('start');
  });
  expect(alive).toBeLessThan(5);
  expect(linesOf(trace)).toHaveLength(1001);
  expect(linesOf(trace).slice(0, 2)).toEqual(['(3004 older entries evicted)', 'tick (from again of tick)  ran']);
  expect(trace.roots()).toHaveLength(10);
  expect(trace.causes()).toEqual([
    { event: 'start', listener: 'begin', dispatched: 'tick' },
    { event: 'tick', listener: 'again', dispatched: 'tick' },
  ]);
});

it('bounds one tree that is still growing, and the causes', () => {
  const { events, trace } = setUp({ limit: 5, maxCauses: 2 });
  events.on('a', () => Array.from({ length: 100 }, (_, n) => events.dispatchSync(`row.${n}`)));
  events.dispatchSync('a');
  expect(trace.roots()).toHaveLength(5);
  expect(trace.causes().map(({ dispatched }) => dispatched)).toEqual(['row.98', 'row.99']);
});

it('shows a stored booking, and roots a delivery whose dispatch it never saw', () => {
  const events = new Dispatcher();
  const { attached, store, attempt } = durableHooks(events, () => traceEvents(events));
  store('here');
  attempt('here');
  attempt('elsewhere', () => events.dispatchSync('billed'));
  expect(linesOf(attached)).toEqual([
    'paid  ran',
    '├─ invoice [durable]  stored',
    '└─ invoice [durable]  ran',
    'invoice of paid [durable]  ran',
    '└─ billed  ran',
  ]);
});

it('goes on after clear, and not after disposal', () => {
  const { events, trace } = setUp();
  events.dispatchSync('a');
  trace.clear();
  events.dispatchSync('b');
  trace[Symbol.dispose]();
  events.dispatchSync('c');
  expect(linesOf(trace)).toEqual(['b  ran']);
});

it('refuses wrong arguments', () => {
  expect(() => traceEvents({} as never)).toThrow('must be a Dispatcher');
  expect(() => setUp({ limit: 0 })).toThrow('Option limit of traceEvents must be a whole number above 0, but got 0.');
  expect(() => setUp({ payload: true } as never)).toThrow('but got "payload"');
  expect(() => traceEvents(new Dispatcher()).text({ duration: false } as never)).toThrow('but got "duration"');
});
