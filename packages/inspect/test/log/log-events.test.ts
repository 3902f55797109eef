import { Dispatcher } from '@tidings/dispatcher';
import { pino } from 'pino';
import { fakeOutbox } from 'tidings/testing';
import { expect, it, vi } from 'vitest';
import { type LogOptions, logEvents, traceEvents } from '../../src/index.js';
import { durableHooks } from '../trace/worker.js';

function setUp(options?: LogOptions) {
  const events = new Dispatcher();
  const raw: string[] = [];
  const logger = pino({ level: 'debug' }, { write: (line) => raw.push(line) });
  const durable = durableHooks(events, () => logEvents(events, logger, options));
  return { events, raw, ...durable, lines: () => raw.map((line) => JSON.parse(line)) };
}

it('logs each ending once, with the dispatch that caused it, beside a trace', async () => {
  const { events, lines } = setUp();
  const trace = traceEvents(events);
  events.on('a', () => events.dispatch('b'), { name: 'later', delivery: 'afterCommit' });
  events.on('b', () => {}, { name: 'picky', filter: () => false });
  await events.unitOfWork(() => events.dispatch('a'));
  const id = trace.roots()[0]?.dispatchId;
  expect(lines()).toMatchObject([
    { level: 30, event: 'a', dispatchId: id, outcome: 'ran', durationMs: expect.any(Number) },
    { event: 'b', causationId: id, listener: 'picky', outcome: 'filtered' },
    { event: 'b', causationId: id, msg: 'Dispatch of b: ran' },
    { event: 'a', dispatchId: id, listener: 'later', delivery: 'afterCommit', outcome: 'ran' },
  ]);
  expect(trace.roots()).toHaveLength(1);
});

it('logs only the chosen events, names a cause that it left out, and stops', async () => {
  const { events, lines, attached: stop } = setUp({ only: 'stock.*', level: 'debug' });
  let id = '';
  events.on('a', (_, context) => {
    id = context.id;
    return events.dispatch('stock.low');
  });
  await events.dispatch('a');
  stop();
  await events.dispatch('stock.low');
  expect(lines()).toMatchObject([{ level: 20, event: 'stock.low', causationId: id }]);
});

it.each([false, true])('shows payloads, also those inside errors, only if asked: %s', async (payloads) => {
  const { events, raw, lines } = setUp({ payloads });
  events.on('a', (payload) => Promise.reject(Object.assign(new RangeError('no'), { payload, code: 'E1' })));
  await expect(events.dispatch('a', { card: 'hunter2' })).rejects.toThrow('no');
  expect(raw.map((line) => line.includes('hunter2'))).toEqual([payloads, payloads]);
  expect(lines()[0]).toMatchObject({ level: 50, error: { type: 'RangeError', message: 'no', code: 'E1' } });
});

it('writes no control character of a name or a message', async () => {
  const { events, raw } = setUp();
  const nasty = 'x\n\x1b[31m\x9b\u2028%s"y';
  events.on(nasty, () => Promise.reject(new Error(nasty)), { name: nasty });
  await events.dispatch(nasty).catch(() => {});
  expect(raw).toEqual([expect.stringMatching(/^[ -~]+\n$/), expect.stringMatching(/^[ -~]+\n$/)]);
});

it.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', async () => JSON.parse('{')],
])('fails no dispatch when the logger %s, even if onError dispatches', async (_, write) => {
  const onError = vi.fn((): unknown => events.dispatch('alarm'));
  const events = new Dispatcher({ onError });
  logEvents(events, { info: write, error: write });
  await expect(events.dispatch('a')).resolves.toEqual({ stopped: false });
  await events.drain();
  expect(onError.mock.calls).toEqual([[expect.any(SyntaxError), { event: 'a', listener: 'interceptor' }]]);
});

it("logs a stored booking, and a worker's delivery under the original id", () => {
  const { events, lines, store, attempt } = setUp();
  store('here');
  attempt('elsewhere', () => events.dispatchSync('billed'));
  expect(lines()).toMatchObject([
    { listener: 'invoice', outcome: 'stored' },
    { event: 'paid' },
    { event: 'billed', causationId: 'elsewhere' },
    { listener: 'invoice', dispatchId: 'elsewhere', outcome: 'ran' },
  ]);
});

it('refuses a logger without the methods that it needs', () => {
  expect(() => logEvents(new Dispatcher(), { error() {} })).toThrow('must have the methods info and error');
});

it("adds the chosen fields to each line, and a job's id and key in a worker", async () => {
  const events = new Dispatcher();
  const lines = [];
  const fields = ({ orderId }, event) => ({ orderId, topic: event, outcome: 'forged' });
  logEvents(events, pino({}, { write: (line) => lines.push(JSON.parse(line)) }), { fields });
  events.on('placed', () => {}, { name: 'mail', delivery: 'durable', key: ({ to }) => to });
  const outbox = fakeOutbox(events);
  await events.dispatch('placed', { orderId: 'A-1', to: 'ann', card: '4242' });
  await outbox.run();
  expect(lines).toMatchObject(Array(lines.length).fill({ orderId: 'A-1', topic: 'placed' }));
  expect(lines.at(-1)).toMatchObject({ listener: 'mail', outcome: 'ran', jobId: expect.any(String), key: 'ann' });
  expect(JSON.stringify(lines)).not.toMatch(/4242"|forged/);
});

it.each([
  ['throws', ({ order }) => ({ id: order.id })],
  ['returns a promise', async () => ({})],
  ['returns a bare value', () => 'A-1'],
])('writes the line without fields if that %s, and tells onError once', async (_, fields) => {
  const [lines, errors] = [[], []];
  const events = new Dispatcher({ onError: (error) => errors.push(error) });
  logEvents(events, pino({}, { write: (line) => lines.push(JSON.parse(line)) }), { fields });
  for (const _ of [1, 2]) await events.dispatch('a', {});
  expect([lines.map(({ event }) => event), errors]).toEqual([['a', 'a'], [expect.any(TypeError)]]);
});
