import { context, propagation, ROOT_CONTEXT, type TextMapPropagator, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { Dispatcher, type StoredDelivery } from '@tidings/dispatcher';
import { fakeOutbox } from 'tidings/testing';
import { afterEach, expect, it, vi } from 'vitest';
import { type SpanOptions, traceSpans } from '../../src/opentelemetry.js';
import { producerAndWorker } from '../trace/producer-and-worker.js';

const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
const tracer = provider.getTracer('app');
const spans = () => exporter.getFinishedSpans();
const spanNamed = (name: string) => spans().find((span) => span.name === name);
const nameOf = (id?: string) => spans().find((span) => span.spanContext().spanId === id)?.name;

/** Its parent, and what it links to. */
function placeOf(name: string) {
  const span = spanNamed(name);
  return span && [nameOf(span.parentSpanContext?.spanId), span.links.map(({ context }) => nameOf(context.spanId))];
}

const inSpan = (name: string, work: () => Promise<unknown>) =>
  tracer.startActiveSpan(name, (span) => work().finally(() => span.end()));

const withTenant = (value: string, work: () => Promise<unknown>) =>
  context.with(propagation.setBaggage(context.active(), propagation.createBaggage({ tenant: { value } })), work);

function usePropagator(propagator: TextMapPropagator | undefined) {
  propagation.disable();
  if (propagator) propagation.setGlobalPropagator(propagator);
}

afterEach(() => {
  for (const api of [trace, context, propagation]) api.disable();
  exporter.reset();
});

function setUp(traced: { producer?: SpanOptions; worker?: SpanOptions } = { producer: {}, worker: {} }) {
  provider.register();
  const listener = vi.fn(() => {
    tracer.startSpan('query').end();
    return propagation.getBaggage(context.active())?.getEntry('tenant')?.value;
  });
  const pair = producerAndWorker(listener);
  if (traced.producer) traceSpans(pair.producer, traced.producer);
  if (traced.worker) traceSpans(pair.worker, traced.worker);
  return { ...pair, listener, send: () => inSpan('request', () => pair.producer.dispatch('paid')) };
}

it('carries the trace and its baggage to the worker', async () => {
  const { send, work, listener } = setUp();
  await withTenant('acme', send);
  await work();
  expect(placeOf('process paid')).toEqual(['send paid', ['send paid']]);
  expect(placeOf('query')).toEqual(['process paid', []]);
  expect(listener).toHaveReturnedWith('acme');
});

it('keeps the span and the baggage that the worker has set, and links to the dispatch', async () => {
  const { send, work, listener } = setUp();
  await withTenant('acme', send);
  await withTenant('own', () => inSpan('restore', work));
  expect(placeOf('process paid')).toEqual(['restore', ['send paid']]);
  expect(listener).toHaveReturnedWith('own');
});

it('starts a trace in the worker if only that is traced', async () => {
  const { send, work } = setUp({ worker: {} });
  await send();
  await work();
  expect(placeOf('process paid')).toEqual([undefined, []]);
  expect(spanNamed('process paid')?.attributes).not.toHaveProperty(['tidings.trace_context']);
});

it('runs the job as usual if only the producer is traced', async () => {
  const { send, work } = setUp({ producer: {} });
  await send();
  await work();
  expect(spans().map(({ name }) => name)).toEqual(['store paid', 'send paid', 'request', 'query']);
});

it('passes the trace on through an event that gets no spans', async () => {
  const { send, work } = setUp({ producer: { only: 'other' }, worker: { only: 'other' } });
  await send();
  await work();
  expect(spans().map(({ name }) => name)).toEqual(['request', 'query']);
  expect(placeOf('query')).toEqual(['request', []]);
});

it.each([true, false])('records nothing of an unsampled trace, with a propagator: %s', async (hasPropagator) => {
  const { send, work, listener } = setUp();
  if (!hasPropagator) usePropagator(undefined);
  const unsampled = { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 0, isRemote: true };
  await context.with(trace.setSpanContext(ROOT_CONTEXT, unsampled), send);
  await work();
  expect(listener).toHaveBeenCalledOnce();
  expect(spans()).toEqual([]);
});

it.each(['producer', 'worker'])('joins the trace when the %s has no propagator', async (side) => {
  const { send, work } = setUp();
  if (side === 'producer') usePropagator(undefined);
  await send();
  usePropagator(undefined);
  if (side === 'producer') provider.register();
  await work();
  expect(placeOf('process paid')).toEqual(['send paid', ['send paid']]);
});

it('joins the trace with a tracer of a provider that is not registered', async () => {
  const { producer, worker, work } = producerAndWorker();
  for (const events of [producer, worker]) traceSpans(events, { tracer });
  await producer.dispatch('paid');
  await work();
  expect(placeOf('process paid')).toEqual(['send paid', ['send paid']]);
});

it('joins the trace and tells onError once on each side when the propagator throws', async () => {
  const { send, work, errors } = setUp();
  usePropagator({ inject: () => JSON.parse('{'), extract: () => JSON.parse('{'), fields: () => [] });
  await send();
  await send();
  await work();
  expect(placeOf('process paid')).toEqual(['send paid', ['send paid']]);
  expect(errors).toEqual([expect.any(SyntaxError), expect.any(SyntaxError)]);
});

it.each(['', 'nonsense', `00-${'0'.repeat(32)}-${'b'.repeat(16)}-01`])(
  'starts a marked trace for the damaged context %j',
  async (traceparent) => {
    const { send, work, jobs } = setUp();
    await send();
    jobs[0] = { ...jobs[0], headers: { traceparent } } as StoredDelivery;
    await work();
    expect(placeOf('process paid')).toEqual([undefined, []]);
    expect(spanNamed('process paid')?.attributes).toMatchObject({
      'tidings.trace_context': 'damaged',
      'tidings.outcome': 'ran',
    });
  },
);

it('joins the trace through fakeOutbox', async () => {
  provider.register();
  const events = new Dispatcher();
  traceSpans(events);
  const outbox = fakeOutbox(events);
  events.on('paid', () => {}, { name: 'invoice', delivery: 'durable' });
  await events.dispatch('paid');
  await outbox.run();
  expect(placeOf('process paid')).toEqual(['send paid', ['send paid']]);
});
