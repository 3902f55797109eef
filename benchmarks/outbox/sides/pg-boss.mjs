import { PgBoss } from 'pg-boss';
import { inLanes } from '../lanes.mjs';

/** The same shop on pg-boss alone, tuned for speed: woken by NOTIFY, writing and fetching in batches, never pausing. */
export async function open(pool, listener, key) {
  const queue = key ? 'send-receipt-in-order' : 'send-receipt';
  const { connectionString, max } = pool.options;
  const boss = new PgBoss({ connectionString, max, schema: 'bare', useListenNotify: true, schedule: false });
  await boss.start();
  await boss.createQueue(queue, { notify: true, policy: key ? 'key_strict_fifo' : 'standard' });
  return {
    async place(orders) {
      const client = await pool.connect();
      const db = { executeSql: (text, values) => client.query(text, values) };
      await client.query('BEGIN');
      await client.query('INSERT INTO orders SELECT unnest($1::int[])', [orders.map(({ id }) => id)]);
      const jobs = orders.map((data) => ({ data, singletonKey: key?.(data) }));
      await (jobs.length === 1
        ? boss.send(queue, orders[0], { db, singletonKey: jobs[0].singletonKey })
        : boss.insert(queue, jobs, { db }));
      await client.query('COMMIT');
      client.release();
    },
    async work(concurrency) {
      // A low concurrency limits the listeners, not the batch: that is pg-boss at its fastest.
      const options = { batchSize: Math.max(concurrency, 100), burstWhenBatchFull: true, perJobResults: true };
      const worker = await boss.work(queue, options, async (jobs) => {
        await inLanes(jobs, concurrency, ({ data }) => listener(data));
        boss.notifyWorker(worker);
        return jobs.map(({ id }) => ({ id, status: 'completed' }));
      });
    },
    close: () => boss.stop(),
  };
}
