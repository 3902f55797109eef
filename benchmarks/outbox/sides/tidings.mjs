import { Dispatcher, defineEvent } from 'tidings';
import { openOutbox } from 'tidings/outbox';

const OrderPlaced = defineEvent('order.placed');

function crash(error) {
  console.error(error);
  process.exit(1);
}

/** The shop with a durable listener, and no setting but its concurrency and perhaps a key. */
export async function open(pool, listener, key) {
  const events = new Dispatcher({ onError: crash });
  events.on(OrderPlaced, listener, { name: 'send-receipt', delivery: 'durable', key });
  const outbox = await openOutbox(events, { pool });
  return {
    place: (orders) =>
      outbox.transaction(async (tx) => {
        await tx.query('INSERT INTO orders SELECT unnest($1::int[])', [orders.map(({ id }) => id)]);
        for (const order of orders) await events.dispatch(OrderPlaced, order);
      }),
    work: (concurrency) => outbox.work({ concurrency }),
    close: () => outbox.close(),
  };
}
