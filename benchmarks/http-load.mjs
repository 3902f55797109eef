// Loads Express over loopback: are receipts exact, what does a client wait, and what does the middleware cost?
import { availableParallelism, cpus } from 'node:os';
import { latency } from './http-load/latency.mjs';
import { readOptions } from './http-load/options.mjs';
import { receipts } from './http-load/receipts.mjs';
import { throughput } from './http-load/throughput.mjs';

const parts = { receipts, latency, throughput };
const options = readOptions(Object.keys(parts));

// The servers end with this process, since each exits when its channel closes.
setTimeout(() => {
  console.error(`Not finished after ${options.timeout} s. Use smaller sizes, or raise --timeout.`);
  process.exit(1);
}, options.timeout * 1000).unref();

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model ?? 'unknown CPU'}`);
for (const name of options.only) {
  for (const fault of (await parts[name](options)) ?? []) {
    console.error(`FAILED: ${fault}`);
    process.exitCode = 1;
  }
}
