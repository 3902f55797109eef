// What is measured. Both sides run this same code, and differ only in `open`.
import assert from 'node:assert/strict';
import { setImmediate, setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { inLanes } from './lanes.mjs';

const BULK = 100;

const order = (id) => ({ id, customer: 'buyer@example.com', lines: [{ sku: 'tea', qty: 2, price: 15 }], total: 30 });

function transactionsOf(count, size) {
  const orders = Array.from({ length: count }, (_, id) => order(id));
  return Array.from({ length: Math.ceil(count / size) }, (_, index) => orders.slice(index * size, (index + 1) * size));
}

async function rateOf(count, work) {
  const start = performance.now();
  await work();
  return count / ((performance.now() - start) / 1000);
}

/** Opens a side for `count` orders. Afterwards, checks that each was stored, and delivered once and whole. */
async function withShop(open, { count, concurrency, producers, keys }, use) {
  const received = [];
  let running = 0;
  let peak = 0;
  let awaited;
  const listener = async (payload) => {
    const at = performance.now();
    peak = Math.max(peak, ++running);
    // The shortest real wait, so that listeners overlap and the limit on concurrency is put to the test.
    await setImmediate();
    running--;
    if (received.push(payload) === awaited?.total) awaited.resolve(at);
  };
  const delivered = (total) =>
    new Promise((resolve) => {
      awaited = { total, resolve };
    });

  const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: producers + 6 });
  const side = await open(pool, listener, keys ? ({ id }) => `customer ${id % keys}` : undefined);
  const result = await use({ place: side.place, work: () => side.work(concurrency), delivered });
  await side.close();
  const { rows } = await pool.query('SELECT count(*)::int AS stored FROM orders');
  await pool.end();

  assert.equal(rows[0].stored, count, 'orders stored');
  assert.equal(received.length, count, 'deliveries');
  for (const [id, payload] of received.sort((a, b) => a.id - b.id).entries()) assert.deepEqual(payload, order(id));
  assert.ok(peak <= concurrency, `${peak} listeners ran at once, over the limit of ${concurrency}`);
  return result;
}

/** Events a second, from the first transaction to the last listener, with one event in each transaction. */
export function live(open, sizes) {
  const transactions = transactionsOf(sizes.live, 1);
  return withShop(open, { ...sizes, count: sizes.live }, async ({ place, work, delivered }) => {
    await work();
    const flow = () => Promise.all([delivered(sizes.live), inLanes(transactions, sizes.producers, place)]);
    return { live: await rateOf(sizes.live, flow) };
  });
}

/** Events a second that are stored with no worker running, and that are then delivered. */
export function backlog(open, sizes) {
  const transactions = transactionsOf(sizes.backlog, BULK);
  return withShop(open, { ...sizes, count: sizes.backlog }, async ({ place, work, delivered }) => ({
    store: await rateOf(sizes.backlog, () => inLanes(transactions, sizes.producers, place)),
    deliver: await rateOf(sizes.backlog, () => Promise.all([delivered(sizes.backlog), work()])),
  }));
}

/** Milliseconds from sending each COMMIT to the start of its listener, with the worker idle. */
export function latency(open, sizes) {
  return withShop(open, { ...sizes, count: sizes.samples }, async ({ place, work, delivered }) => {
    const commits = watchCommits();
    await work();
    const waits = [];
    for (let id = 0; id < sizes.samples; id++) {
      // Lets the worker finish the last job and fall asleep, so that every sample includes waking it.
      await setTimeout(20);
      const [startedAt] = await Promise.all([delivered(id + 1), place([order(id)])]);
      waits.push(startedAt - commits.sentAt(id));
    }
    commits.stop();
    return waits;
  });
}

/** The clock starts in the driver: the listener may well begin before the producer hears of its own commit. */
function watchCommits() {
  const { query } = pg.Client.prototype;
  const inserting = new WeakSet();
  const times = [];
  pg.Client.prototype.query = function (...values) {
    const sql = values[0].text ?? values[0];
    if (sql.startsWith('INSERT INTO orders')) inserting.add(this);
    if (/^commit/i.test(sql) && inserting.delete(this)) times.push(performance.now());
    return query.apply(this, values);
  };
  return {
    sentAt: (index) => times[index] ?? assert.fail('The transaction sent no COMMIT.'),
    stop() {
      pg.Client.prototype.query = query;
    },
  };
}
