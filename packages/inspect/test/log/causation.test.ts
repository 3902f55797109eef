import { expect, it } from 'vitest';
import { logEvents } from '../../src/index.js';
import { producerAndWorker } from '../trace/producer-and-worker.js';

it.each([
  { producer: false, worker: false, producerLogs: true },
  { producer: false, worker: true, producerLogs: true },
  { producer: true, worker: false, producerLogs: false },
  { producer: true, worker: true, producerLogs: false },
])("names a job's cause, with metadata in the producer: $producer, in the worker: $worker", async (wiring) => {
  const { producer, worker, work } = producerAndWorker(undefined, wiring);
  const lines = [];
  const write = (line) => lines.push(line);
  if (wiring.producerLogs) logEvents(producer, { info() {}, error() {} }, { only: 'other' });
  logEvents(worker, { info: write, error: write });
  let cause = '';
  producer.on('ordered', (_, { id }) => {
    cause = id;
    return producer.dispatch('paid');
  });
  await producer.dispatch('ordered');
  await producer.dispatch('paid');
  await work();
  expect(lines.map(({ causationId }) => causationId)).toEqual([cause, undefined]);
});
