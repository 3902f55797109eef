import { Dispatcher } from '@tidings/dispatcher';
import { gate, quiet } from '../../support/gate.js';

function heap() {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** The bytes for each of so many queued deliveries, while they wait and when they have run. */
async function queue(count: number) {
  const events = new Dispatcher();
  const start = gate();
  events.on('row', () => start.passed, { delivery: 'background', concurrency: 10, timeoutMs: 60_000, retry: {} });
  const before = heap();
  for (let row = 0; row < count; row++) events.dispatchSync('row', row);
  await quiet();
  const waiting = (heap() - before) / count;
  const listed = events.running().length;
  start.open();
  await events.drain();
  return { waiting, listed, left: (heap() - before) / count + events.running().length };
}

console.log(JSON.stringify({ small: await queue(10_000), large: await queue(100_000) }));
