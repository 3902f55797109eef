// One library on one workload. Each message asks for a time window, and gets the mean nanoseconds per dispatch in it.
import assert from 'node:assert/strict';
import { Bench } from 'tinybench';
import { BATCH, checksum } from './fixtures.mjs';
import { WORKLOADS } from './workloads.mjs';

const [workload, library] = process.argv.slice(2);
const { batch, sum } = await WORKLOADS[workload].scene(library);

let batches = 0;
function countedBatch() {
  batches++;
  return batch();
}

async function meanOver(time) {
  const bench = new Bench({ warmup: false, time, iterations: 3, throws: true });
  // Left to find that out, tinybench starts a batch and does not await it, so that no process would be idle.
  bench.add(library, countedBatch, { async: batch.constructor.name === 'AsyncFunction' });
  const [{ result }] = await bench.run();
  assert.equal(checksum.value, Math.imul(sum, batches), `${library} got the checksum of "${workload}" wrong`);
  return (result.latency.mean * 1e6) / BATCH;
}

process.on('message', async (time) => process.send(await meanOver(time)));
process.on('disconnect', () => process.exit());
process.send('ready');
