// One library, bound or not. Each message asks for a time window, and gets the median milliseconds per transaction in it.
import { AsyncLocalStorage } from 'node:async_hooks';
import { randomInt } from 'node:crypto';
import { quantile } from '../quantile.mjs';
import { LIBRARIES } from './libraries.mjs';

const [url, name, side, check] = process.argv.slice(2);
const library = LIBRARIES[name];
let db = await library.connect(url);
if (['bound', 'explicit', 'ambient'].includes(side)) {
  const { Dispatcher } = await import('tidings');
  db = (await import('tidings/database'))[library.bind](new Dispatcher(), db, { ambient: side === 'ambient' });
}

const transaction = () =>
  library.transaction(db, async (tx) => {
    const id = randomInt(2 ** 31);
    await library.run(tx, `SELECT id FROM orders WHERE id = ${id}`);
    await library.run(tx, `INSERT INTO orders VALUES (${id}) ON CONFLICT DO NOTHING`);
    await library.run(tx, `UPDATE orders SET id = id WHERE id = ${id}`);
    if (side === 'checked' || side === 'stored') await library.run(tx, check);
  });

const queries = () =>
  library.transaction(db, async (tx) => {
    for (let id = 0; id < 20; id++)
      await library.run(side === 'ambient' ? db : tx, `SELECT id FROM orders WHERE id = ${id}`);
  });

// The least that anything pays which lets a listener find the open transaction.
const storage = new AsyncLocalStorage();
const transact =
  { stored: () => storage.run({}, transaction), explicit: queries, ambient: queries }[side] ?? transaction;

process.on('message', async (window) => {
  const times = [];
  for (const end = performance.now() + window; performance.now() < end; ) {
    const start = performance.now();
    await transact();
    times.push(performance.now() - start);
  }
  process.send(quantile(times, 0.5));
});
process.on('disconnect', () => process.exit());
process.send('ready');
