import { once } from 'node:events';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import express from 'express';
import { Dispatcher } from 'tidings';
import { afterResponse } from 'tidings/http';
import { readSettings, serve } from '../server-process.mjs';

const { total } = readSettings();
// Of a fixed size and off the heap, so that the counting is not taken for a leak.
const ledger = { commits: new Uint8Array(total), receipts: new Uint8Array(total), early: new Uint8Array(total) };
const outOfStock = new Error('out of stock');
const events = new Dispatcher();
let handled = 0;

async function sendReceipt({ id, responseIsOver }) {
  if (!responseIsOver()) ledger.early[id]++;
  await setImmediate();
  ledger.receipts[id]++;
}
events.on('order.placed', sendReceipt, { delivery: 'afterResponse' });

const app = express().use(afterResponse(events), express.json());
app.post('/orders', async (req, res) => {
  const { id, fate } = req.body;
  const { socket } = req;
  if (fate === 'leaveBefore' && !socket.destroyed) await once(res, 'close');
  try {
    await events.unitOfWork(async () => {
      await events.dispatch('order.placed', { id, responseIsOver: () => res.writableFinished || socket.destroyed });
      await setImmediate();
      if (fate === 'rollBack') throw outOfStock;
    });
    ledger.commits[id]++;
    if (fate === 'leaveDuring') res.status(201).write('the first of many lines\n');
    else res.status(201).json({ id });
  } catch (error) {
    if (error !== outOfStock) throw error;
    res.status(409).json({ id });
  } finally {
    handled++;
  }
});

serve(app, {
  ledger: () => Object.fromEntries(Object.entries(ledger).map(([name, counts]) => [name, [...counts]])),

  async heapAfterDrain(requests, server) {
    // A client that hung up is done before the server is. Orders still missing after this show in the ledger.
    const openConnections = promisify(server.getConnections).bind(server);
    const deadline = performance.now() + 10_000;
    do await setTimeout(20);
    while ((handled < requests || (await openConnections()) > 0) && performance.now() < deadline);
    await events.drain();
    // Some objects are freed only by the collection after their finalizer has run.
    for (let pass = 0; pass < 3; pass++) {
      await setImmediate();
      globalThis.gc();
    }
    return process.memoryUsage().heapUsed;
  },
});
