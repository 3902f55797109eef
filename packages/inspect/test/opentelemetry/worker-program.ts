// The worker of two-processes.test.ts. It prints its spans, log lines and errors once the given number of jobs have run.
import { createRequire } from 'node:module';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { Dispatcher } from '@tidings/dispatcher';
import { openOutbox } from 'tidings/outbox';
import { logEvents } from '../../src/index.js';
import { traceSpans } from '../../src/opentelemetry.js';

const { Pool } = createRequire(new URL('../../../outbox/package.json', import.meta.url))('pg');
const [connectionString, jobs] = process.argv.slice(2);

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();

const lines = [];
const errors = [];
const restored = [];
const events = new Dispatcher({ onError: (error) => errors.push(error.code ?? error.message) });
traceSpans(events);
logEvents(events, { info: (line) => lines.push(line), error: (line) => lines.push(line) });

let left = Number(jobs);
const allRan = new Promise<void>((resolve) => {
  const invoice = ({ failsOnce }, { attempt }) => {
    if (failsOnce && attempt === 1) throw new RangeError('not yet');
    if (--left === 0) resolve();
  };
  events.on('paid', invoice, { name: 'invoice', delivery: 'durable' });
});

const pool = new Pool({ connectionString });
const outbox = await openOutbox(events, {
  pool,
  capture: () => undefined,
  restore(saved, run) {
    restored.push(saved);
    return run();
  },
});
await outbox.work();
await allRan;
await outbox.close();
await pool.end();

const spans = exporter.getFinishedSpans().map((span) => ({
  name: span.name,
  kind: span.kind,
  traceId: span.spanContext().traceId,
  parent: span.parentSpanContext?.spanId,
  links: span.links.map(({ context }) => context.spanId),
  attributes: span.attributes,
}));
console.log(JSON.stringify({ spans, lines, errors, restored }));
