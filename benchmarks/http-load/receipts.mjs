import { expectStatus, load } from './client.mjs';
import { withServer } from './server-process.mjs';

/** Of every twenty orders, two roll back, one client leaves before the response and one during it. */
function fateOf(id) {
  if (id % 10 === 3) return 'rollBack';
  if (id % 20 === 7) return 'leaveBefore';
  return id % 20 === 17 ? 'leaveDuring' : 'commit';
}

async function placeOrder(connection, id) {
  const order = { id, fate: fateOf(id) };
  if (order.fate === 'leaveBefore') return connection.hangUpBeforeResponse('/orders', order);
  if (order.fate === 'leaveDuring') return connection.hangUpDuringResponse('/orders', order);
  expectStatus(order.fate === 'rollBack' ? 409 : 201, await connection.send('/orders', order));
}

/** Checks that each committed order gets one receipt and that the heap returns. Returns the faults. */
export async function receipts({ requests, connections, warmUp, heapSlack }) {
  const total = warmUp + requests;
  const { start, end, ledger } = await withServer('shop', { total }, async ({ port, ask }) => {
    // Compiled code and caches grow once, and are no leak.
    await load({ port, connections, requests: warmUp }, placeOrder);
    const start = await ask('heapAfterDrain', warmUp);
    await load({ port, connections, requests }, (connection, index) => placeOrder(connection, warmUp + index));
    return { start, end: await ask('heapAfterDrain', total), ledger: await ask('ledger') };
  });

  const ids = Array.from({ length: total }, (_, id) => id);
  const measured = (test) => ids.slice(warmUp).filter(test).length;
  const faults = Object.entries({
    'orders that did not end as planned': (id) => ledger.commits[id] !== (fateOf(id) === 'rollBack' ? 0 : 1),
    'lost receipts': (id) => ledger.commits[id] > 0 && ledger.receipts[id] === 0,
    'doubled receipts': (id) => ledger.receipts[id] > 1,
    'receipts for rolled-back orders': (id) => ledger.commits[id] === 0 && ledger.receipts[id] > 0,
    'receipts before the end of the response': (id) => ledger.early[id] > 0,
  }).map(([what, test]) => ({ what, count: ids.filter(test).length }));
  const kib = (bytes) => Math.round(bytes / 1024);
  const growth = kib(end - start);

  console.log(`\nReceipts: ${requests} requests over ${connections} connections, after ${warmUp} to warm up`);
  console.log(`  rolled back: ${measured((id) => ledger.commits[id] === 0)}`);
  console.log(`  hung up: ${measured((id) => fateOf(id).startsWith('leave'))}`);
  console.log(`  committed: ${measured((id) => ledger.commits[id] > 0)}`);
  console.log(`  receipts: ${ledger.receipts.slice(warmUp).reduce((sum, count) => sum + count, 0)}`);
  for (const { what, count } of faults) console.log(`  ${what}: ${count}`);
  console.log(`  heap after drain: ${kib(start)} KiB, then ${kib(end)} KiB (change ${growth}, allowed ${heapSlack})`);

  const found = faults.filter(({ count }) => count > 0).map(({ what, count }) => `${count} ${what}`);
  return growth > heapSlack ? [...found, `the heap ended ${growth} KiB above its start`] : found;
}
