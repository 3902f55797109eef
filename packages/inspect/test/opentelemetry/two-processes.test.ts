import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { SpanKind } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { App } from '../../../outbox/test/contract/app.js';
import { serverPlace } from '../../../outbox/test/contract/place.js';
import { logEvents } from '../../src/index.js';
import { traceSpans } from '../../src/opentelemetry.js';

async function runWorker(url: string, jobs: number) {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', 'test/opentelemetry/worker-program.ts', url, String(jobs)],
    { cwd: fileURLToPath(new URL('../..', import.meta.url)), timeout: 55_000 },
  );
  return JSON.parse(stdout);
}

describe.runIf(process.env.DATABASE_URL)('a producer and a worker on PostgreSQL', () => {
  const exporter = new InMemorySpanExporter();
  const app = new App();
  /** The id of each dispatch, by the name in its payload. */
  const ids: Record<string, string> = {};
  let place: Awaited<ReturnType<typeof serverPlace>>;
  let worker: Awaited<ReturnType<typeof runWorker>>;

  const isOf = (name: string) => (span) => span.attributes['messaging.message.id'] === ids[name];
  const producerSpans = (name: string) => exporter.getFinishedSpans().filter(isOf(name));

  beforeAll(async () => {
    new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
    place = await serverPlace();
    const { events } = app;
    events.on('**', ({ name }, { id }) => Object.assign(ids, { [name]: id }));
    events.on('ordered', () => events.dispatch('paid', { name: 'retried', failsOnce: true }));
    events.on('paid', () => {}, { name: 'invoice', delivery: 'durable' });
    const retry = { delaySeconds: 0 };
    const { outbox } = await app.open(place, { retry, capture: () => 'acme', restore: (_, run) => run() });

    await events.dispatch('paid', { name: 'untraced' });
    traceSpans(events);
    logEvents(events, { info() {}, error() {} });
    await outbox.transaction(() => events.dispatch('ordered', { name: 'cause' }));
    const rolledBack = outbox.transaction(async () => {
      await events.dispatch('paid', { name: 'rolled back' });
      throw new Error('no');
    });
    await expect(rolledBack).rejects.toThrow('no');
    await events.dispatch('paid', { name: 'damaged' });
    await outbox.query(`UPDATE tidings.job SET data = data || '{"headers":7}' WHERE data->>'id' = $1`, [ids.damaged]);
    worker = await runWorker(place.url, 3);
  });

  afterAll(async () => {
    await app.outbox.close();
    await place.remove();
  });

  it('makes no process span of storing or dropping a job', () => {
    const kindsOf = (name: string) =>
      producerSpans(name)
        .filter(({ attributes }) => attributes['tidings.delivery'] !== 'inline')
        .map(({ name, kind }) => `${name} ${SpanKind[kind]}`);
    expect(kindsOf('retried')).toEqual(['send paid PRODUCER', 'store paid INTERNAL']);
    expect(kindsOf('rolled back')).toEqual(['send paid PRODUCER', 'drop paid INTERNAL']);
  });

  it('hangs each attempt under the dispatch, and links to it', () => {
    const sent = producerSpans('retried').find(({ name }) => name === 'send paid');
    const { traceId, spanId } = sent.spanContext();
    const attempt = { name: 'process paid', kind: SpanKind.CONSUMER, traceId, parent: spanId, links: [spanId] };
    expect(worker.spans.filter(isOf('retried'))).toMatchObject([
      { ...attempt, attributes: { 'error.type': 'RangeError', 'messaging.operation.type': 'process' } },
      { ...attempt, attributes: { 'tidings.attempt': 2, 'tidings.outcome': 'ran' } },
    ]);
  });

  it("logs each attempt with the dispatch's cause", () => {
    expect(worker.lines.filter(({ dispatchId }) => dispatchId === ids.retried)).toMatchObject([
      { outcome: 'failed', causationId: ids.cause },
      { outcome: 'ran', causationId: ids.cause },
    ]);
  });

  it('gives restore what capture returned, and nothing else', () => {
    expect(worker.restored).toEqual(['acme', 'acme', 'acme', 'acme']);
  });

  it.each(['untraced', 'damaged'])('runs the %s job in a trace of its own', (name) => {
    const spans = worker.spans.filter(isOf(name));
    expect(spans).toMatchObject([{ links: [], attributes: { 'tidings.outcome': 'ran' } }]);
    expect(spans[0].parent).toBeUndefined();
  });

  it('tells onError of the damaged headers', () => {
    expect(worker.errors.toSorted()).toEqual(['TIDINGS_DAMAGED_JOB', 'not yet']);
  });
});
