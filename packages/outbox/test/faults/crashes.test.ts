import { describe, it } from 'vitest';
import { DATABASE_URL, useDatabases } from './support/places.js';
import { startService } from './support/service-process.js';

describe.runIf(DATABASE_URL).concurrent('on PostgreSQL', () => {
  const newPlace = useDatabases();

  it.for([1, 2])(
    'a job that crashes its process uses up its own %i attempts, and none of its neighbours',
    { timeout: 120_000 },
    async (attempts, test) => {
      const place = { ...(await newPlace()), retry: { attempts, delaySeconds: 0 } };
      const operator = await startService(test, place);
      await operator.ask('dispatchAll', [
        ['mail', 'fine'],
        ['mail', 'poison'],
        ...Array(4).fill(['mail', 'fine']),
        ...Array(4).fill(['report', 'fine']),
      ]);
      const left = () =>
        operator.ask('query', "SELECT state, data->>'data' LIKE '%poison%' AS poison FROM tidings.job");
      let crashes = 0;
      let worker = await startService(test, place);
      worker.tell('work');
      const supervise = async () => {
        if (!worker.ending) return left();
        crashes++;
        // Spares the test the wait for the heartbeats to lapse.
        await operator.ask('query', "UPDATE tidings.job SET heartbeat_on = heartbeat_on - interval '10 s'");
        worker = await startService(test, place);
        worker.tell('work');
        return left();
      };
      await test.expect
        .poll(supervise, { timeout: 100_000, interval: 200 })
        .toEqual([{ state: 'failed', poison: true }]);
      test.expect(crashes).toBe(attempts + 2);
    },
  );

  it('keys keep their order when one of two workers is killed', async (test) => {
    const { expect } = test;
    const place = await newPlace();
    const [victim, survivor] = [await startService(test, place), await startService(test, place)];
    await survivor.ask('query', 'CREATE TABLE steps (serial serial, account text, step int)');
    const accounts = Array.from({ length: 30 }, (_, account) => `account ${account}`);
    const steps = Array.from({ length: 40 }, (_, step) => step);
    const changes = steps.flatMap((step) => accounts.map((account) => ['account.changed', { account, step }]));
    for (let from = 0; from < changes.length; from += 100)
      await survivor.ask('dispatchAll', changes.slice(from, from + 100));

    await Promise.all([victim, survivor].map((worker) => worker.ask('work')));
    await victim.until(() => victim.finished.length >= 100);
    await victim.kill();
    expect(await survivor.ask('query', "SELECT FROM tidings.job WHERE state = 'active'")).not.toHaveLength(0);
    await expect
      .poll(() => survivor.ask('query', 'SELECT FROM tidings.job LIMIT 1'), { timeout: 45_000, interval: 500 })
      .toEqual([]);

    const ran = await survivor.ask(
      'query',
      'SELECT array_agg(step ORDER BY serial) AS steps FROM steps GROUP BY account',
    );
    // A step that the victim had begun comes again, and before the next.
    const withoutRepeats = ran.map((account) =>
      account.steps.filter((step, index) => step !== account.steps[index - 1]),
    );
    expect([withoutRepeats, survivor.errors]).toEqual([accounts.map(() => steps), []]);
  });
});
