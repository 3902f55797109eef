import { describe, it } from 'vitest';
import { coded, eventually } from '../contract/app.js';
import { openApp } from './support/open-app.js';
import { DATABASE_URL, useDatabases } from './support/places.js';

describe.runIf(DATABASE_URL)('a worker that starts with no durable listener', () => {
  const newPlace = useDatabases();

  it('says so once, unless it has got one or has been stopped', async (test) => {
    const { url } = await newPlace();
    const startWorker = async (options = {}) => {
      const app = await openApp(test, url, (app) => app.on('a', () => {}, { delivery: 'background' }));
      await app.outbox.work(options);
      return app;
    };
    const late = await startWorker();
    late.durable('late');
    const stopped = await startWorker({ signal: AbortSignal.abort() });
    const empty = await startWorker();
    await eventually(() => test.expect(empty.errors).not.toEqual([]));

    // By the time that this one reports, the others have been checked twice.
    const last = await startWorker();
    await eventually(() => test.expect(last.errors).not.toEqual([]));
    test.expect(empty.errors).toEqual([{ event: '**', listener: 'outbox', error: coded('TIDINGS_NO_LISTENERS') }]);
    test.expect([late.errors, stopped.errors]).toEqual([[], []]);
  });
});
