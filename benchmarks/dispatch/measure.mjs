// One library on one workload. Each message asks for a time window, and gets the mean nanoseconds per dispatch in it.
import assert from 'node:assert/strict';
import { Bench } from 'tinybench';
import { BATCH, checksum } from './fixtures.mjs';
import { WORKLOADS } from './workloads.mjs';

const [workload, library] = process.argv.slice(2);
const { batch, sum } = await WORKLOADS[workload].scene(library);

let batches = 0;
async function meanOver(time) {
  const bench = new Bench({ warmup: false, time, iterations: 3, throws: true });
  bench.add(library, () => {
    batches++;
    return batch();
  });
  const [{ result }] = await bench.run();
  assert.equal(checksum.value, Math.imul(sum, batches), `${library} got the checksum of "${workload}" wrong`);
  return (result.latency.mean * 1e6) / BATCH;
}

process.on('message', async (time) => process.send(await meanOver(time)));
process.on('disconnect', () => process.exit());
process.send('ready');
