import { describe, it } from 'vitest';
import { orderIds } from './support/order-ids.js';
import { DATABASE_URL } from './support/places.js';
import { serverPrograms, startPrivateServer } from './support/private-server.js';
import { startService, until } from './support/service-process.js';

// DATABASE_URL only says that PostgreSQL tests are wanted: its server is never touched here.
describe.runIf(DATABASE_URL && serverPrograms).concurrent('PostgreSQL going down in mid-run', () => {
  it.for([
    ['by a shutdown', 'fast'],
    ['by a crash', 'immediate'],
  ])('%s loses no delivery, is reported, and work resumes', async ([, mode], test) => {
    const { expect } = test;
    const server = await startPrivateServer(test);
    const services = await Promise.all(Array.from({ length: 3 }, () => startService(test, { url: server.url })));
    const [producer, ...workers] = services;
    const delivered = () => new Set(workers.flatMap(({ finished }) => finished));

    // At the outage some jobs are done, some running and some waiting, and one transaction is open.
    const [done, backlog, later] = [orderIds('A', 200), orderIds('B', 800), orderIds('C', 200)];
    await Promise.all(workers.map((worker) => worker.ask('work', { concurrency: 20, hold: backlog })));
    await producer.ask('place', done);
    await until(services, () => delivered().size === done.length);
    await producer.ask('place', backlog);
    await until(services, () => workers.every(({ started, finished }) => started.length > finished.length));
    const interrupted = producer.ask('placeAndPause', ['interrupted']).catch((error) => error);
    await producer.until(() => producer.paused.length > 0);

    await server.stop(mode);
    await Promise.all(services.map((service) => service.ask('release')));
    expect(await interrupted).toBeInstanceOf(Error);
    await expect(producer.ask('place', ['refused'])).rejects.toThrow(/ECONNREFUSED/);
    await until(services, () => workers.every(({ errors }) => errors.length > 0));

    await server.start();
    await producer.ask('place', later);
    const committed = [...done, ...backlog, ...later];
    await until(services, () => delivered().size >= committed.length);

    expect(await producer.ask('orders')).toEqual(committed);
    expect(await producer.ask('failed')).toEqual([]);
    await Promise.all(services.map((service) => service.ask('close')));
    expect([...delivered()].sort()).toEqual(committed);
  });
});
