import { describe, it } from 'vitest';
import { DATABASE_URL, useDatabases, useDirectories } from './support/places.js';
import { startService, until } from './support/service-process.js';

const BACK_WITHIN_MS = 15_000;

async function startStuckWorker(test, options, orderId) {
  const worker = await startService(test, options);
  await worker.ask('place', [orderId]);
  await worker.ask('work', { hold: [orderId], concurrency: 1 });
  await worker.until(() => worker.started.length > 0);
  return worker;
}

/** Kills `worker` and has `successor` take its place. Returns how long the job was away. */
async function takeOver(worker, successor, options) {
  const killedAt = performance.now();
  await worker.kill();
  await successor.ask('open', options);
  await successor.ask('work');
  await successor.until(() => successor.finished.length > 0);
  return performance.now() - killedAt;
}

const PLACES = [['PGlite', useDirectories], ...(DATABASE_URL ? [['PostgreSQL', useDatabases]] : [])];

// Each group is concurrent, since its tests spend their time waiting for a lock to go stale or a heartbeat to be missed.
describe.for(PLACES)('on %s', ([name, usePlaces]) => {
  const newPlace = usePlaces();

  describe.concurrent('a worker killed with SIGKILL in mid-job', () => {
    it('has its job back within 15 s, with the same id, as the second attempt', async (test) => {
      const { expect } = test;
      const place = await newPlace();
      const successor = await startService(test);
      const worker = await startStuckWorker(test, place, 'A');

      const away = await takeOver(worker, successor, place);
      await successor.ask('close');

      const [{ id }] = worker.started;
      expect(worker.started).toEqual([{ orderId: 'A', id: expect.any(String), attempt: 1 }]);
      expect(successor.started).toEqual([{ orderId: 'A', id, attempt: 2 }]);
      expect(away).toBeLessThan(BACK_WITHIN_MS);
    });

    it('leaves a job on its last attempt in failed(), from where retry runs it', async (test) => {
      const { expect } = test;
      const options = { ...(await newPlace()), retry: { attempts: 1 } };
      const successor = await startService(test);
      const worker = await startStuckWorker(test, options, 'A');
      await worker.kill();

      await successor.ask('open', options);
      await successor.ask('work');
      await expect.poll(() => successor.ask('failed'), { timeout: 40_000, interval: 500 }).toHaveLength(1);
      expect(successor.started).toEqual([]);

      const [failure] = await successor.ask('failed');
      expect(failure).toMatchObject({ listener: 'sendReceipt', event: 'order.placed' });
      await successor.ask('retry', failure.id);
      await successor.until(() => successor.finished.length > 0);
      expect(successor.started).toMatchObject([{ orderId: 'A', id: worker.started[0].id }]);
      expect(await successor.ask('failed')).toEqual([]);
    });

    it.runIf(name === 'PostgreSQL')('is told apart from a live one whose job has run for longer', async (test) => {
      const { expect } = test;
      const place = await newPlace();
      const successor = await startService(test);
      const slow = await startStuckWorker(test, place, 'slow');
      const worker = await startStuckWorker(test, place, 'A');

      await takeOver(worker, successor, place);
      await slow.ask('release');
      await until([slow, successor], () => slow.finished.length > 0);
      await Promise.all([slow.ask('close'), successor.ask('close')]);

      expect(slow.started).toMatchObject([{ orderId: 'slow', attempt: 1 }]);
      expect(successor.started).toMatchObject([{ orderId: 'A', attempt: 2 }]);
    });
  });

  describe.concurrent('a producer killed with SIGKILL', () => {
    it.for([
      ['just before its COMMIT leaves neither orders nor deliveries', 'before', ['A']],
      ['just after its COMMIT leaves both, and they are delivered', 'after', ['A', 'B', 'C']],
    ])('%s', async ([, moment, committed], test) => {
      const { expect } = test;
      const place = await newPlace();
      const [producer, successor] = await Promise.all([startService(test, place), startService(test)]);
      await producer.ask('place', ['A']);
      producer.tell('placeAndFreeze', ['B', 'C'], moment);
      await producer.until(() => producer.paused.length > 0);
      await producer.kill();

      await successor.ask('open', place);
      expect(await successor.ask('orders')).toEqual(committed);
      expect(await successor.ask('waiting')).toHaveLength(committed.length);
      await successor.ask('work');
      await successor.until(() => successor.finished.length >= committed.length);
      await successor.ask('close');

      expect(successor.finished.toSorted()).toEqual(committed);
      expect(successor.errors).toEqual([]);
    });
  });
});
