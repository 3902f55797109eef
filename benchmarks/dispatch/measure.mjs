// Times one library on one workload, and prints nanoseconds per dispatch.
import assert from 'node:assert/strict';
import { Bench } from 'tinybench';
import { BATCH, checksum } from './fixtures.mjs';
import { WORKLOADS } from './workloads.mjs';

const [workload, library] = process.argv.slice(2);
const { batch, sum } = await WORKLOADS[workload].scene(library);

let batches = 0;
// Thousands of listeners each have to get hot on their own.
const warmupTime = workload === 'many' || workload === 'patterns' ? 1000 : 200;
const bench = new Bench({ warmupTime, warmupIterations: 5, time: 200, iterations: 10, throws: true });
bench.add(library, () => {
  batches++;
  return batch();
});
const [{ result }] = await bench.run();

assert.equal(checksum.value, Math.imul(sum, batches), `${library} got the checksum of "${workload}" wrong`);
console.log((result.latency.p50 * 1e6) / BATCH);
