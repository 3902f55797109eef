import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import * as names from '@opentelemetry/semantic-conventions/incubating';
import { Dispatcher } from '@tidings/dispatcher';
import { expect, it, vi } from 'vitest';
import { type SpanOptions, traceSpans } from '../../src/opentelemetry.js';
import { durableHooks } from '../trace/worker.js';

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
const tracer = trace.getTracer('app');
const spans = () => exporter.getFinishedSpans();
const nothing = () => {};

function setUp(options?: SpanOptions) {
  exporter.reset();
  const events = new Dispatcher();
  return { events, ...durableHooks(events, () => traceSpans(events, options)) };
}
const parents = () =>
  spans().map(({ name, parentSpanContext }) => [
    name,
    spans().find((span) => span.spanContext().spanId === parentSpanContext?.spanId)?.name,
  ]);

it.each(['inline', 'afterCommit', 'background'] as const)('gives %s work its true parents', async (delivery) => {
  const { events } = setUp();
  const listener = async () => {
    await events.dispatch('b', await undefined);
    tracer.startSpan('query').end();
  };
  events.on('a', listener, { delivery });
  await events.unitOfWork(() => tracer.startActiveSpan('tx', (span) => events.dispatch('a').then(() => span.end())));
  await events.drain();
  expect(parents().sort()).toEqual([
    ['process a', 'send a'],
    ['query', 'process a'],
    ['send a', 'tx'],
    ['send b', 'process a'],
    ['tx', undefined],
  ]);
});

it("records a failure under the conventions' names, and a skip as an event", async () => {
  const { events } = setUp();
  events.on('a', (payload) => Promise.reject(Object.assign(new RangeError('no'), { payload })), { name: 'broken' });
  events.on('a', nothing, { name: 'last' });
  await expect(events.dispatch('a', 'hunter2')).rejects.toThrow('no');
  const [delivery, dispatch] = spans();
  expect(delivery).toMatchObject({ kind: SpanKind.CONSUMER, status: { code: SpanStatusCode.ERROR, message: 'no' } });
  expect(delivery?.attributes).toEqual({
    [names.ATTR_MESSAGING_SYSTEM]: 'tidings',
    [names.ATTR_MESSAGING_OPERATION_NAME]: 'process',
    [names.ATTR_MESSAGING_OPERATION_TYPE]: names.MESSAGING_OPERATION_TYPE_VALUE_PROCESS,
    [names.ATTR_MESSAGING_DESTINATION_NAME]: 'a',
    [names.ATTR_MESSAGING_DESTINATION_SUBSCRIPTION_NAME]: 'broken',
    [names.ATTR_MESSAGING_MESSAGE_ID]: expect.stringMatching(/^[\da-f-]{36}$/),
    [names.ATTR_ERROR_TYPE]: 'RangeError',
    'tidings.delivery': 'inline',
    'tidings.outcome': 'failed',
  });
  expect(dispatch?.kind).toBe(SpanKind.PRODUCER);
  expect(dispatch?.events).toMatchObject([
    { name: 'tidings.skip', attributes: { 'tidings.skipped_by': 'broken' } },
    { name: 'exception', attributes: { [names.ATTR_EXCEPTION_TYPE]: 'RangeError' } },
  ]);
  expect(JSON.stringify(spans().map((span) => [span.attributes, span.events]))).not.toContain('hunter2');
});

it('shows a booking that a rollback dropped', async () => {
  const { events } = setUp();
  events.on('a', nothing, { delivery: 'afterCommit' });
  await events.unitOfWork(() => events.dispatch('a').then(() => Promise.reject(1))).catch(nothing);
  expect(parents()[1]).toEqual(['drop a', 'send a']);
  expect(spans()[1]?.kind).toBe(SpanKind.INTERNAL);
  expect(spans()[1]?.attributes).not.toHaveProperty([names.ATTR_MESSAGING_OPERATION_TYPE]);
  expect(spans()[1]?.attributes).toMatchObject({ 'tidings.outcome': 'dropped', 'tidings.reason': 'rolledBack' });
});

it('links each listener to its dispatch, and a deferred one to the span that it runs in too', async () => {
  const { events } = setUp();
  events.on('a', nothing);
  events.on('a', nothing, { delivery: 'afterCommit' });
  await tracer.startActiveSpan('request', (span) =>
    events.unitOfWork(() => events.dispatch('a')).then(() => span.end()),
  );
  const nameOf = ({ context }) => spans().find((span) => span.spanContext().spanId === context.spanId)?.name;
  expect(spans().map(({ name, links }) => [name, links.map(nameOf)])).toEqual([
    ['process a', ['send a']],
    ['send a', []],
    ['process a', ['send a', 'request']],
    ['request', []],
  ]);
});

it('makes no process span for a delivery that the store refuses', async () => {
  const { events } = setUp();
  events.attachStore({ book: () => JSON.parse('{'), keep: async () => {} });
  events.on('a', nothing, { name: 'mail', delivery: 'durable' });
  await expect(events.dispatch('a')).rejects.toThrow(SyntaxError);
  expect(spans().map(({ name, attributes }) => [name, attributes['error.type']])).toEqual([
    ['drop a', 'SyntaxError'],
    ['send a', 'SyntaxError'],
  ]);
});

it('covers only the chosen events, with payloads if asked', async () => {
  const { events } = setUp({ only: 'b', payloads: true });
  events.on('a', () => events.dispatch('b', { n: 1n }));
  await events.dispatch('a');
  expect(spans().map(({ attributes }) => attributes['tidings.payload'])).toEqual(['{ n: 1n }']);
});

it('shows a stored booking, and roots a delivery whose dispatch it never saw', () => {
  const { store, attempt } = setUp();
  store('here');
  attempt('elsewhere');
  expect(parents()).toEqual([
    ['store paid', 'send paid'],
    ['send paid', undefined],
    ['process paid', undefined],
  ]);
  expect(spans().map(({ attributes }) => attributes['tidings.outcome'])).toEqual(['stored', 'ran', 'ran']);
});

it.each(['onStart', 'onEnd'])('fails no dispatch when a span processor throws in %s', async (hook) => {
  const [onError, listener] = [vi.fn(), vi.fn()];
  const events = new Dispatcher({ onError });
  const processor = Object.assign(new SimpleSpanProcessor(exporter), { [hook]: () => JSON.parse('{') });
  traceSpans(events, { tracer: new NodeTracerProvider({ spanProcessors: [processor] }).getTracer('broken') });
  events.on('a', listener);
  await events.dispatch('a');
  expect(listener).toHaveBeenCalledOnce();
  expect(onError).toHaveBeenCalledOnce();
});
