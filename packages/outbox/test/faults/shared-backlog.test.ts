import { describe, expect, it } from 'vitest';
import { orderIds } from './support/order-ids.js';
import { DATABASE_URL, useDatabases } from './support/places.js';
import { startService, until } from './support/service-process.js';

describe.runIf(DATABASE_URL)('three worker processes on PostgreSQL', () => {
  const newPlace = useDatabases();

  it('share 5,000 events, and run each once', async (test) => {
    const place = await newPlace();
    const [producer, ...workers] = await Promise.all(Array.from({ length: 4 }, () => startService(test)));
    // All at once on an empty database, as in a first deploy.
    await Promise.all([producer, ...workers].map((service) => service.ask('open', place)));
    const orders = orderIds('A', 5000);

    // Each holds what it gets until all have a share, so that a quick starter cannot take everything.
    await Promise.all(workers.map((worker) => worker.ask('work', { concurrency: 20, hold: orders })));
    const produce = async () => {
      for (let from = 0; from < orders.length; from += 50) await producer.ask('place', orders.slice(from, from + 50));
    };
    const consume = async () => {
      await until(workers, () => workers.every(({ started }) => started.length > 0));
      await Promise.all(workers.map((worker) => worker.ask('release')));
      await until(workers, () => workers.reduce((sum, { finished }) => sum + finished.length, 0) >= orders.length);
    };
    await Promise.all([produce(), consume()]);
    await Promise.all(workers.map((worker) => worker.ask('close')));

    const runs = workers.flatMap(({ started }) => started);
    expect(runs.map(({ orderId }) => orderId).sort()).toEqual(orders);
    expect(runs.filter(({ attempt }) => attempt !== 1)).toEqual([]);
    expect(new Set(runs.map(({ id }) => id)).size).toBe(orders.length);
    expect(await producer.ask('waiting')).toEqual([]);
    expect(await producer.ask('failed')).toEqual([]);
    expect([producer, ...workers].flatMap(({ errors }) => errors)).toEqual([]);
  });
});
