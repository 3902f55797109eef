import { describe, expect, it } from 'vitest';
import { DATABASE_URL, useDatabases } from './support/places.js';
import { startService } from './support/service-process.js';

describe.runIf(DATABASE_URL)('an instance of an event class', () => {
  const newPlace = useDatabases();

  it('reaches a worker in another process as an instance, whose constructor has not run there', async (test) => {
    const place = await newPlace();
    const [producer, worker] = [await startService(test, place), await startService(test, place)];
    await producer.ask('ship', 'A-1');
    await worker.ask('work');
    await worker.until(() => worker.finished.length > 0);
    expect(worker.finished).toEqual([{ label: 'A-1 in 1970', constructed: 0 }]);
  });
});
