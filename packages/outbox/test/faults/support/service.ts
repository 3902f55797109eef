// A small shop in a process of its own. It does what the test tells it, and reports each delivery and error.
import { setTimeout as sleep } from 'node:timers/promises';
import { Dispatcher, defineEvent } from '@tidings/dispatcher';
import pg from 'pg';
import { bindPg } from '../../../../database/src/index.js';
import { openOutbox } from '../../../src/index.js';
import { freezeAtCommit } from './freeze-at-commit.js';

const report = (kind, value) => process.send({ kind, value });
const describe = (error) => ({ code: error?.code, message: error?.message ?? String(error) });

const OrderPlaced = defineEvent<{ orderId: string }>('order.placed');
const events = new Dispatcher({ onError: (error) => report('errors', describe(error)) });

let release: () => void;
const released = new Promise<void>((resolve) => {
  release = resolve;
});
let held = new Set();
let stallsInNextStep = false;
let outbox: Awaited<ReturnType<typeof openOutbox>>;
let pool: pg.Pool | undefined;

events.on(
  OrderPlaced,
  async ({ orderId }, { id, attempt }) => {
    report('started', { orderId, id, attempt });
    if (held.has(orderId)) await released;
    report('finished', orderId);
  },
  { name: 'sendReceipt', delivery: 'durable' },
);

// Notes each step in the database, where the order of all processes shows, and lasts long enough to be killed in.
events.on(
  'account.changed',
  async ({ account, step }) => {
    if (stallsInNextStep) {
      stallsInNextStep = false;
      report('paused', account);
      process.kill(process.pid, 'SIGSTOP');
    }
    await pool.query('INSERT INTO steps (account, step) VALUES ($1, $2)', [account, step]);
    await sleep(5);
    report('finished', `${account} ${step}`);
  },
  { name: 'project', delivery: 'durable', key: ({ account }) => account },
);

for (const name of ['mail', 'report']) {
  const listener = async (kind) => {
    await sleep(kind === 'poison' ? 50 : 150);
    if (kind === 'poison') process.kill(process.pid, 'SIGKILL');
  };
  events.on(name, listener, { name, delivery: 'durable' });
}

let constructed = 0;
class OrderShipped {
  static readonly eventName = 'order.shipped';
  readonly at = new Date(0);
  constructor(readonly orderId: string) {
    constructed++;
  }
  get label() {
    return `${this.orderId} in ${this.at.getUTCFullYear()}`;
  }
}
events.on(OrderShipped, ({ label }) => report('finished', { label, constructed }), {
  name: 'track',
  delivery: 'durable',
});

const place = (orderIds, beforeEnd = () => {}, database = outbox) =>
  database.transaction(async (tx) => {
    await tx.query('INSERT INTO orders SELECT unnest($1::text[])', [orderIds]);
    for (const orderId of orderIds) await events.dispatch(OrderPlaced, { orderId });
    await beforeEnd();
  });

const commands = {
  async open({ url, poolOptions, ...options }) {
    // The pool gets no 'error' listener here: a lost connection has to reach onError, not end the process.
    pool = url ? new pg.Pool({ connectionString: url, max: 5, ...poolOptions }) : undefined;
    outbox = await openOutbox(events, pool ? { pool, ...options } : options);
    await outbox.transaction(async (tx) => {
      // IF NOT EXISTS alone fails when two processes race.
      await tx.query('SELECT pg_advisory_xact_lock(1)');
      await tx.query('CREATE TABLE IF NOT EXISTS orders (id text PRIMARY KEY)');
    });
  },
  // Stands for a start of PGlite that takes long: it blocks the event loop, timers and all.
  async openAndStall(options) {
    const { PGlite } = await import('@electric-sql/pglite');
    PGlite.create = () =>
      new Promise(() => process.send({ kind: 'paused', value: options }, () => process.kill(process.pid, 'SIGSTOP')));
    await openOutbox(events, options);
  },
  place,
  placeOnBoundPool: (orderIds) => place(orderIds, undefined, bindPg(events, pool)),
  ship: (orderId) => events.dispatch(new OrderShipped(orderId)),
  placeAndPause: (orderIds) =>
    place(orderIds, () => {
      report('paused', orderIds);
      return released;
    }),
  async placeAndFreeze(orderIds, moment) {
    await freezeAtCommit(
      pool,
      moment,
      () => report('paused', orderIds),
      (mark) => place(orderIds, mark),
    );
  },
  async work({ hold = [], stallsInFirstStep = false, ...options } = {}) {
    stallsInNextStep = stallsInFirstStep;
    held = new Set(hold);
    await outbox.work(options);
  },
  dispatchAll: (list) =>
    outbox.transaction(async () => {
      for (const [event, payload] of list) await events.dispatch(event, payload);
    }),
  query: async (text) => (await outbox.query(text)).rows,
  release: () => release(),
  orders: async () => (await outbox.query('SELECT id FROM orders ORDER BY id')).rows.map(({ id }) => id),
  failed: () => outbox.failed(),
  waiting: () => outbox.waiting(),
  retry: (id) => outbox.retry(id),
  async close() {
    await outbox.close();
    await pool?.end();
  },
};

process.on('message', async ({ call, command, values }) => {
  try {
    report('answers', { call, result: await commands[command](...values) });
  } catch (error) {
    report('answers', { call, error: describe(error) });
  }
});
process.on('disconnect', () => process.exit());
report('ready', true);
