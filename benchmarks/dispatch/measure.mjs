// Times one library on one workload, and prints nanoseconds per dispatch.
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
  return (result.latency.mean * 1e6) / BATCH;
}

// Thousands of listeners each have to get hot on their own.
await meanOver(workload === 'many' || workload === 'patterns' ? 1000 : 200);
// A mean includes garbage collection. The best of several leaves out what other users of the machine did meanwhile.
let best = Infinity;
for (let window = 0; window < 10; window++) best = Math.min(best, await meanOver(25));

assert.equal(checksum.value, Math.imul(sum, batches), `${library} got the checksum of "${workload}" wrong`);
console.log(best);
