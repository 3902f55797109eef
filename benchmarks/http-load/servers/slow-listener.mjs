import { setTimeout } from 'node:timers/promises';
import express from 'express';
import { Dispatcher } from 'tidings';
import { afterResponse } from 'tidings/http';
import { readSettings, serve } from '../server-process.mjs';

const { delivery } = readSettings();
const events = new Dispatcher();
let sent = 0;

async function sendReceipt({ milliseconds }) {
  await setTimeout(milliseconds);
  sent++;
}
events.on('order.placed', sendReceipt, { delivery });

const app = express().use(afterResponse(events), express.json());
app.post('/orders', async (req, res) => {
  await events.dispatch('order.placed', req.body);
  res.status(201).json({});
});

serve(app, { sent: () => events.drain().then(() => sent) });
