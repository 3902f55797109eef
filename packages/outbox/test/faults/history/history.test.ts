// Producers and workers run as processes while faults strike them, and their history is then checked. The seed decides
// the faults, rollbacks and failures. To try another: HISTORY_SEED=7 npx vitest run history
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { sql } from '../support/open-app.js';
import { DATABASE_URL, useDatabases } from '../support/places.js';
import { deliveredRollbacks, disorders, losses, overlaps } from './breaches.js';
import { startCluster } from './cluster.js';
import { chance } from './random.js';

const seed = process.env.HISTORY_SEED ?? '1';
const ACCOUNTS = 20;
const PATIENCE = { timeout: 90_000, interval: 500 };

function faultsOf(cluster, url) {
  let isRenamed = false;
  let picks = 0;
  const pick = (role) => cluster.all(role).at(chance(seed, 'victim', picks++) * cluster.all(role).length);
  const replace = (member) => member.kill().then(() => cluster.start(member.role, isRenamed));
  return {
    killWorker: () => replace(pick('worker')),
    killProducer: () => replace(pick('producer')),
    async cutWorker() {
      const worker = pick('worker');
      worker.cutOff();
      await sleep(2000);
      worker.reconnect();
    },
    endConnections: () =>
      sql(
        url,
        'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
      ),
    /** For as long as it takes another worker to run the job that it has stalled in. */
    async stall() {
      const worker = pick('worker');
      const from = cluster.history().length;
      worker.stallInNextJob();
      const isOvertaken = () => {
        const since = cluster.history().slice(from);
        const { listener, account, step } = since.find(({ type }) => type === 'stall') ?? {};
        const ofKey = since.filter((entry) => entry.listener === listener && entry.account === account);
        return ofKey.some((entry) => entry.type === 'ok' && entry.step >= step && entry.process !== worker.name);
      };
      await expect.poll(isOvertaken, PATIENCE).toBe(true);
      worker.resume();
    },
    /** The old workers stop first, as the manual asks. The producers follow one by one. */
    async rename() {
      isRenamed = true;
      await Promise.all(cluster.all('worker').map((worker) => worker.kill()));
      await Promise.all([1, 2, 3].map(() => cluster.start('worker', true)));
      for (const producer of cluster.all('producer')) await replace(producer);
    },
  };
}

describe.runIf(DATABASE_URL)('on PostgreSQL', () => {
  const newPlace = useDatabases();

  it(`no job is lost, out of order, overlapped or applied twice (seed ${seed})`, { timeout: 300_000 }, async (test) => {
    const { url } = await newPlace();
    await sql(
      url,
      `CREATE TABLE accounts AS SELECT id, 0 AS step FROM generate_series(0, ${ACCOUNTS - 1}) id;
       CREATE TABLE credits (serial serial, account int, step int); CREATE TABLE counts (account int, step int)`,
    );
    const cluster = startCluster(test, { seed, url, accounts: ACCOUNTS });
    for (const role of ['worker', 'worker', 'worker', 'producer', 'producer']) await cluster.start(role, false);

    const faults = faultsOf(cluster, url);
    const plan = [...Object.keys(faults), 'killWorker', 'killProducer', 'cutWorker', 'endConnections']
      .map((fault, index) => ({ fault, place: chance(seed, 'plan', index) }))
      .sort((a, b) => a.place - b.place);
    for (const { fault } of plan) {
      await sleep(2000);
      await faults[fault]();
    }
    await sleep(2000);
    await Promise.all(cluster.all('producer').map((producer) => producer.kill()));
    const unfinished = "SELECT name, state FROM tidings.job WHERE name <> 'tidings/handled' LIMIT 5";
    await expect.poll(() => sql(url, unfinished), PATIENCE).toEqual([]);

    const history = cluster.history();
    const committed = await sql(
      url,
      'SELECT id AS account, generate_series(1, step) AS step FROM accounts ORDER BY 1, 2',
    );
    expect(committed.length).toBeGreaterThan(200);
    expect(history.map(({ message }) => message)).toEqual(
      expect.arrayContaining(['Planned failure.', 'Planned rollback.']),
    );
    expect({
      crashes: history.filter(({ type }) => type === 'crash'),
      losses: losses(history, committed, ['project', 'notify', 'credit', 'count']),
      deliveredRollbacks: deliveredRollbacks(history),
      disorders: disorders(history),
      overlaps: overlaps(history),
    }).toEqual({ crashes: [], losses: [], deliveredRollbacks: [], disorders: [], overlaps: [] });
    expect(await sql(url, 'SELECT account, step FROM credits ORDER BY account, serial')).toEqual(committed);
    expect(await sql(url, 'SELECT account, step FROM counts ORDER BY account, step')).toEqual(committed);
  });
});

it('the checks find each kind of breach', () => {
  const entry = (type, step, more = {}) => ({
    type,
    step,
    listener: 'project',
    account: 0,
    run: step,
    process: 'a',
    ...more,
  });
  const inOrder = [entry('start', 1), entry('ok', 1), entry('start', 2), entry('ok', 2)];
  expect([disorders(inOrder), overlaps(inOrder)]).toEqual([[], []]);
  expect(losses(inOrder, [{ account: 0, step: 3 }], ['project'])).toHaveLength(1);
  expect(deliveredRollbacks([entry('start', 1, { isDoomed: true })])).toHaveLength(1);
  expect(disorders([...inOrder, entry('start', 1)])).toHaveLength(1);
  expect(disorders([entry('start', 1), entry('fail', 1), entry('start', 2)])).toHaveLength(1);
  expect(overlaps([entry('start', 1), entry('start', 1, { run: 'again', process: 'b' })])).toHaveLength(1);
});
