// Durable listeners on PostgreSQL: how long from commit to listener, and what does Tidings cost over bare pg-boss?
// Both sides run the same shop, each in its own process, in 6 alternating rounds with 4 producers. Every delivery is
// verified. With keys, pg-boss uses its `key_strict_fifo` policy. `.ci/with-postgres` starts a throwaway server.
import { availableParallelism, cpus } from 'node:os';
import { compareLatency, compareThroughput } from './outbox/compare.mjs';
import { readOptions } from './outbox/options.mjs';
import { withSides } from './outbox/side-process.mjs';
import { withScratchDatabase } from './scratch-database.mjs';

const DEFAULT_CONCURRENCY = 10;
const options = readOptions();

// Aborting rather than exiting, so that the scratch database is removed on every way out.
const stop = new AbortController();
const giveUp = (reason) => stop.abort(new Error(reason));
const overdue = `Not finished after ${options.timeout} s. Use smaller sizes, or raise --timeout.`;
setTimeout(giveUp, options.timeout * 1000, overdue).unref();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => giveUp(`Stopped by ${signal}.`));

try {
  await withScratchDatabase(options.server, async (database) => {
    const machine = `${availableParallelism()} cores, ${cpus()[0]?.model ?? 'unknown CPU'}`;
    console.log(`Node ${process.version}, ${machine}, ${await database.describe()}`);
    await withSides(database, stop.signal, async (measure) => {
      const plain = { ...options, keys: 0 };
      const byDefault = { concurrency: DEFAULT_CONCURRENCY };
      for (const sizes of [plain, { ...plain, ...byDefault }, { ...options, ...byDefault }])
        await compareThroughput(measure, sizes);
      await compareLatency(measure, plain);
    });
  });
} catch (error) {
  console.error(`FAILED: ${(stop.signal.reason ?? error).message}`);
  process.exitCode = 1;
}
