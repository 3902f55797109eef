import { describe, it } from 'vitest';
import { coded, eventually, signal } from '../contract/app.js';
import { openApp, sql } from './support/open-app.js';
import { DATABASE_URL, useDatabases } from './support/places.js';
import { startService } from './support/service-process.js';

describe.runIf(DATABASE_URL).concurrent('on PostgreSQL', () => {
  const newPlace = useDatabases();

  it('a worker that stalls in one job starts no other of that claim once they have passed on', async (test) => {
    const { expect } = test;
    const place = await newPlace();
    const [stalled, other] = [await startService(test, place), await startService(test, place)];
    const accounts = Array.from({ length: 10 }, (_, account) => `account ${account}`);
    await other.ask('query', 'CREATE TABLE steps (serial serial, account text, step int)');
    const changes = [1, 2, 3].flatMap((step) => accounts.map((account) => ['account.changed', { account, step }]));
    await other.ask('dispatchAll', changes);

    await stalled.ask('work', { stallsInFirstStep: true });
    await stalled.until(() => stalled.paused.length > 0);
    await other.ask('work');
    await other.until(() => other.finished.length === changes.length);
    stalled.resume();
    await stalled.until(() => stalled.errors.length >= accounts.length);
    await stalled.ask('close');

    // The job that it stalled in had begun, and nothing can hold that back.
    expect(stalled.finished).toEqual([`${stalled.paused[0]} 1`]);
    expect(stalled.errors).toEqual(stalled.errors.map(() => coded('TIDINGS_CLAIM_LOST')));
  });

  // The second is what follows when a claim is given back unstarted.
  const SUCCESSORS = { 'the next attempt': 'retry_count + 1', 'an attempt of the same number': 'retry_count' };
  const cases = Object.keys(SUCCESSORS).flatMap((successor) =>
    ['succeeds', 'fails', 'is interrupted'].map((ending) => [ending, successor]),
  );

  it.for(cases)('a superseded attempt that %s leaves its job to %s', async ([ending, successor], test) => {
    const { url } = await newPlace();
    const [started, release] = [signal(), signal()];
    const listener = async (_, { signal: stop }) => {
      started.resolve();
      stop.addEventListener('abort', () => ending === 'is interrupted' && release.resolve());
      await release;
      if (ending !== 'succeeds') throw new Error('no');
    };
    const app = await openApp(test, url, (app) => app.durable('a', listener));
    await app.events.dispatch('a');
    await app.outbox.work();
    await started;
    const row = 'state, retry_count, retry_limit, started_on, heartbeat_on, start_after, output';
    const taken = await sql(
      url,
      `UPDATE tidings.job SET retry_count = ${SUCCESSORS[successor]}, started_on = now(), heartbeat_on = now() RETURNING ${row}`,
    );
    if (ending === 'is interrupted')
      await eventually(() => test.expect(app.takeErrors()).toContainEqual(coded('TIDINGS_CLAIM_LOST')));
    release.resolve();
    await app.outbox.close();
    test.expect(await sql(url, `SELECT ${row} FROM tidings.job`)).toEqual(taken);
  });
});
