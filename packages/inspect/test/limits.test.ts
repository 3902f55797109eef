import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { Dispatcher } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { formatListing, listFlow, logEvents, traceEvents } from '../src/index.js';
import { traceSpans } from '../src/opentelemetry.js';

/** A listener whose first attempt hangs, and whose second dispatches an event. */
function setUp() {
  const events = new Dispatcher({ metadata: true, onError() {} });
  const isTransient = () => true;
  events.on('a', (_, { attempt }) => (attempt === 1 ? new Promise(() => {}) : events.dispatch('b')), {
    name: 'mail',
    delivery: 'background',
    timeoutMs: 10,
    retry: { delaySeconds: 0, when: isTransient },
    concurrency: 2,
  });
  return { events, run: () => events.withCorrelationId('r-1', () => events.dispatch('a')).then(() => events.drain()) };
}

it('lists the options', () => {
  expect(formatListing(listFlow(setUp().events))).toContain(
    'background  timeout 10 ms, 3 attempts, retry after 0 s, retry when isTransient, concurrency 2',
  );
});

it('traces each attempt, with what it dispatched', async () => {
  const { events, run } = setUp();
  const trace = traceEvents(events);
  await run();
  expect(trace.text({ durations: false }).split('\n')).toEqual([
    'a  ran',
    expect.stringMatching(
      /^├─ mail \[background, attempt 1 of 3, timeout 10 ms, concurrency 2\] {2}failed with TimeoutError/,
    ),
    '└─ mail [background, attempt 2 of 3, timeout 10 ms, concurrency 2]  ran',
    '   └─ b  ran',
  ]);
});

it('logs each attempt, with the ids that listeners get', async () => {
  const { events, run } = setUp();
  const lines = [];
  const write = (line) => lines.push(line);
  logEvents(events, { info: write, error: write });
  await run();
  expect(lines).toMatchObject([
    { event: 'a', correlationId: 'r-1' },
    { listener: 'mail', attempt: 1, error: { code: 'TIDINGS_TIMEOUT' }, correlationId: 'r-1' },
    { event: 'b', causationId: lines[0].dispatchId, correlationId: 'r-1' },
    { listener: 'mail', attempt: 2, outcome: 'ran' },
  ]);
});

it('makes a span of each attempt, under the dispatch', async () => {
  const { events, run } = setUp();
  const exporter = new InMemorySpanExporter();
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  traceSpans(events, { tracer: provider.getTracer('test'), only: 'a' });
  await run();
  const [send, ...attempts] = exporter.getFinishedSpans();
  const options = { 'tidings.timeout_ms': 10, 'tidings.retry.attempts': 3, 'tidings.concurrency': 2 };
  const parentSpanContext = { spanId: send?.spanContext().spanId };
  expect(attempts).toMatchObject([
    { parentSpanContext, attributes: { ...options, 'tidings.attempt': 1, 'error.type': 'TimeoutError' } },
    { parentSpanContext, attributes: { 'tidings.attempt': 2, 'messaging.message.conversation_id': 'r-1' } },
  ]);
});
