import pg from 'pg';
import { describe, it } from 'vitest';
import { eventually, signal } from '../contract/app.js';
import { openApp, sql } from './support/open-app.js';
import { DATABASE_URL, useDatabases } from './support/places.js';

const CRASH = "UPDATE tidings.job SET state = 'active', started_on = now(), heartbeat_on = now() - interval '1 minute'";

/** Copies the one stored job, in a table whose statistics date from when it was nearly empty. */
async function growBacklog(url: string, jobs: number, key = 'NULL') {
  const columns = 'name, data, policy, retry_limit, expire_seconds, deletion_seconds, keep_until, heartbeat_seconds';
  await sql(url, 'ALTER TABLE tidings.job_common SET (autovacuum_enabled = off)');
  await sql(url, 'VACUUM ANALYZE');
  await sql(
    url,
    `SET session_replication_role = replica;
     INSERT INTO tidings.job_common (created_on, singleton_key, ${columns})
     SELECT now() + n * interval '1 microsecond', ${key}, ${columns} FROM tidings.job_common, generate_series(2, ${jobs}) n`,
  );
}

describe.runIf(DATABASE_URL).concurrent('on PostgreSQL', () => {
  const newPlace = useDatabases();

  it('bloated indexes are rebuilt, and a backup that blocks this holds up neither recovery nor close', async (test) => {
    const { expect } = test;
    const { url } = await newPlace();
    const ran = signal();
    const app = await openApp(test, url, (app) => app.durable('a', () => ran.resolve()));
    await app.events.dispatch('a');
    await growBacklog(url, 60_000);
    await sql(url, 'DELETE FROM tidings.job WHERE id <> (SELECT id FROM tidings.job LIMIT 1)');
    await sql(url, "UPDATE tidings.job SET start_after = now() + interval '1 day'");
    await sql(url, 'VACUUM ANALYZE tidings.job_common');
    const size = async () => Number((await sql(url, "SELECT pg_indexes_size('tidings.job_common') AS size"))[0].size);
    const bloated = await size();
    const backup = new pg.Client(url);
    await backup.connect();
    await backup.query('BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1');

    await app.outbox.work();
    const rebuilding =
      "SELECT FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'REINDEX%' AND wait_event_type = 'Lock'";
    await eventually(async () => expect(await sql(url, rebuilding)).toHaveLength(1));
    await sql(url, `${CRASH}, start_after = now()`);
    await ran;
    await app.outbox.close();
    expect(app.errors).toEqual([]);

    await backup.end();
    await sql(url, "UPDATE tidings.version SET reindex_on = now() - interval '25 hours'");
    await (await openApp(test, url)).outbox.work();
    await eventually(async () => expect(await size()).toBeLessThan(bloated / 4));
  });

  it.for([
    ['plain', 'an empty table', {}, 'NULL', 5],
    ['keyed', 'an empty table', { key: () => 'k' }, 'md5((n % 100)::text)', 5],
    ['plain', 'no active job', {}, 'NULL', 0.3],
  ])(
    'claims from a %s backlog do not go on reading all of it, when the statistics have seen %s',
    async ([, seen, options, key, share], test) => {
      const { url } = await newPlace();
      // So many that reading them all is slow enough to have the statistics renewed, also on a fast machine.
      const [jobs, enough] = [150_000, signal()];
      let ran = 0;
      const app = await openApp(
        test,
        url,
        (app) => app.durable('a', () => ++ran === 3000 && enough.resolve(), options),
        {
          pool: { idleTimeoutMillis: 100 },
        },
      );
      await app.events.dispatch('a');
      await growBacklog(url, jobs, key);
      if (seen === 'no active job') await sql(url, 'ANALYZE tidings.job_common');
      const read = async () => {
        // A session hands in its counts when it ends.
        const others = 'SELECT FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()';
        await eventually(async () => test.expect(await sql(url, others)).toHaveLength(0));
        return Number(
          (
            await sql(
              url,
              "SELECT seq_tup_read + idx_tup_fetch AS n FROM pg_stat_user_tables WHERE relname = 'job_common'",
            )
          )[0].n,
        );
      };
      const before = await read();
      await app.outbox.work();
      await enough;
      await app.outbox.close();
      test.expect((await read()) - before).toBeLessThan(jobs * share);
    },
  );

  it('recovery needs no statement that grows with the backlog', async (test) => {
    const { url } = await newPlace();
    const producer = await openApp(test, url, (app) => [app.durable('big'), app.durable('small')]);
    await producer.events.dispatch('big');
    await growBacklog(url, 100_000);
    await producer.events.dispatch('small');
    await sql(url, `${CRASH} WHERE name LIKE 'small/%'`);
    await sql(url, 'SELECT pg_stat_reset()');
    const ran = signal();
    const worker = await openApp(test, url, (app) => app.durable('small', () => ran.resolve()));
    await worker.outbox.work();
    await ran;
    await worker.outbox.close();
    await eventually(async () => {
      const [{ read, deleted }] = await sql(
        url,
        "SELECT seq_tup_read + idx_tup_fetch AS read, n_tup_del AS deleted FROM pg_stat_user_tables WHERE relname = 'job_common'",
      );
      test.expect([Number(deleted), Number(read) < 1000]).toEqual([1, true]);
    });
  });
});
