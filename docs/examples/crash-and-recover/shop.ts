// One life of the shop: `shop.ts DIRECTORY ORDER` places that order, and `shop.ts DIRECTORY` sends the next receipt.
import 'reflect-metadata';
import { Dispatcher } from 'tidings';
import { registerListeners } from 'tidings/di';
import { openOutbox } from 'tidings/outbox';
import { crashIfChosen, say } from './crash.js';
import { OrderPlaced, ReceiptSent } from './events.js';
import * as listeners from './listeners.js';

const [directory = '', orderId] = process.argv.slice(2);

const events = new Dispatcher({ definitions: [OrderPlaced, ReceiptSent] });
registerListeners(events, listeners);
const outbox = await openOutbox(events, { directory });

await outbox.query('CREATE TABLE IF NOT EXISTS orders (id text PRIMARY KEY)');
const { rows } = await outbox.query<{ id: string }>('SELECT id FROM orders ORDER BY id');
const waiting = await outbox.waiting();
say(`on disk: orders [${rows.map(({ id }) => id).join(', ')}], waiting receipts ${waiting.length}`);

if (orderId) {
  await outbox.transaction(async (tx) => {
    await tx.query('INSERT INTO orders VALUES ($1)', [orderId]);
    await events.dispatch(OrderPlaced, { orderId });
    say(`${orderId} inserted and dispatched`);
    crashIfChosen('before the commit');
  });
  crashIfChosen('after the commit');
} else {
  const sent = events.waitFor(ReceiptSent);
  await outbox.work();
  await sent;
}

await outbox.close();
