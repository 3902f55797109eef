import { AsyncLocalStorage } from 'node:async_hooks';
import express from 'express';
import { readSettings, serve } from '../server-process.mjs';

const { variant } = readSettings();
const app = express();

if (variant === 'tidings') {
  const { Dispatcher } = await import('tidings');
  const { afterResponse } = await import('tidings/http');
  const events = new Dispatcher();
  events.on('order.placed', () => {}, { delivery: 'afterResponse' });
  app.use(afterResponse(events));
} else if (variant === 'storage') {
  const storage = new AsyncLocalStorage();
  app.use((_req, _res, next) => storage.run({}, next));
}

app.get('/orders/:id', (req, res) => res.json({ id: req.params.id, total: 30 }));
serve(app);
