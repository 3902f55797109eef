import { metrics } from '@opentelemetry/api';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { Dispatcher } from '@tidings/dispatcher';
import { expect, it, onTestFinished, vi } from 'vitest';
import { recordMetrics } from '../../src/opentelemetry.js';

class Reader extends MetricReader {
  protected async onShutdown() {}
  protected async onForceFlush() {}
}

function sdk() {
  const reader = new Reader();
  const provider = new MeterProvider({ readers: [reader] });
  /** The points of one metric, by the values of their attributes. */
  async function read(name: string) {
    const all = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
    const points = all.find(({ descriptor }) => descriptor.name === name)?.dataPoints ?? [];
    return Object.fromEntries(points.map(({ attributes, value }) => [Object.values(attributes).join(' '), value]));
  }
  return { provider, meter: provider.getMeter('test'), read };
}

it('counts deliveries by outcome, and times each attempt in seconds', async () => {
  const { meter, read } = sdk();
  const events = new Dispatcher({ onError() {} });
  recordMetrics(events, { meter, only: 'a' });
  events.on(['a', 'b'], () => {}, { name: 'picky', filter: () => false });
  events.on('a', () => {}, { name: 'undo', delivery: 'afterRollback' });
  const options = { name: 'mail', delivery: 'background', timeoutMs: 20, retry: { delaySeconds: 0 } } as const;
  events.on('a', (_, { attempt }) => attempt < 3 && new Promise(() => {}), options);
  await events.unitOfWork(() => Promise.all([events.dispatch('a'), events.dispatch('b')]));
  await events.drain();
  expect(await read('tidings.deliveries')).toEqual({
    'a picky inline filtered': 1,
    'a undo afterRollback dropped notRolledBack': 1,
    'a mail background failed TimeoutError': 2,
    'a mail background ran': 1,
  });
  const durations = await read('tidings.delivery.duration');
  expect(Object.values(durations).map(({ count }) => count)).toEqual([2, 1]);
  expect(durations['a mail background failed TimeoutError']).toMatchObject({
    min: expect.toSatisfy((seconds) => seconds > 0.015 && seconds < 15),
  });
});

it('shows the backlog of each listener, down to 0', async () => {
  const { meter, read } = sdk();
  const events = new Dispatcher();
  recordMetrics(events, { meter });
  const waiting = [];
  events.on('a', (waits) => waits && new Promise((go) => waiting.push(go)), {
    name: 'mail',
    delivery: 'background',
    concurrency: 2,
  });
  for (const waits of [true, true, false, false, false]) await events.dispatch('a', waits);
  await vi.waitFor(() => expect(waiting).toHaveLength(2));
  const backlog = (queued, running) => ({
    'mail background queued': queued,
    'mail background running': running,
    'mail background retrying': 0,
  });
  expect(await read('tidings.backlog')).toEqual(backlog(3, 2));
  for (const go of waiting) go();
  await events.drain();
  expect(await read('tidings.backlog')).toEqual(backlog(0, 0));
});

it('adds up the backlogs of dispatchers that share a meter, until each is stopped', async () => {
  const { meter, read } = sdk();
  const stops = [11, 2].map((count) => {
    const events = new Dispatcher();
    events.on('a', () => new Promise(() => {}), { name: 'mail', delivery: 'background', concurrency: 1 });
    for (let sent = 0; sent < count; sent++) events.dispatchSync('a');
    return recordMetrics(events, { meter });
  });
  await expect.poll(() => read('tidings.backlog')).toMatchObject({ 'mail background queued': 11 });
  stops[0]();
  expect(await read('tidings.backlog')).toMatchObject({ 'mail background queued': 1 });
});

it('finds an SDK that is registered later, and stops', async () => {
  const { provider, read } = sdk();
  const events = new Dispatcher();
  const stop = recordMetrics(events);
  metrics.setGlobalMeterProvider(provider);
  onTestFinished(() => metrics.disable());
  events.on('a', () => {}, { name: 'mail' });
  events.dispatchSync('a');
  stop();
  events.dispatchSync('a');
  expect(await read('tidings.deliveries')).toEqual({ 'a mail inline ran': 1 });
});
