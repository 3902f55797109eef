// Loads Express over loopback: are receipts exact, what does a client wait, and what does the middleware cost?
// Each server runs in a process of its own. `npm run bench:http -- --help` lists the parts and their sizes.
//
// - receipts sends 50,000 orders over 100 connections. A tenth roll back, and a tenth hang up.
// - latency times requests with a 200 ms listener, inline and after the response.
// - throughput compares Express alone, with the middleware, and with a bare AsyncLocalStorage, in alternating rounds.
//   Its route reads no body. One that does costs somewhat more, since its stream events are brought into the scope.
//
// It exits with 1 if a receipt is lost, doubled, early or sent for a rolled-back order, or if the heap after `drain`
// is more than 512 KiB above where it stood after the warm-up. The middleware's cost is reported against a limit of
// 10%, and does not change the exit code.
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
