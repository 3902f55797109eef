import { once } from 'node:events';
import express, { type Express } from 'express';
import type { Dispatcher } from 'tidings';
import { afterResponse } from 'tidings/http';
import { PayloadValidationError } from 'tidings/validation';
import { container } from 'tsyringe';
import { OrderPlaced } from '../shop/events.js';
import { PlaceOrderHandler } from './place-order.js';
import { Refusal } from './refusal.js';

export function createApp(events: Dispatcher, shutdown: AbortSignal): Express {
  const app = express();
  app.use(afterResponse(events), express.json());

  app.post('/orders', async ({ body }, response) => {
    try {
      const lines = Array.isArray(body?.lines) ? body.lines.map(Object) : [];
      await container.resolve(PlaceOrderHandler).handle({ ...body, lines });
      response.status(201).json({ orderId: body.orderId });
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof PayloadValidationError)) throw error;
      response.status(error instanceof Refusal ? 409 : 400).json({ error: error.message });
    }
  });

  app.get('/feed', async (_request, response) => {
    const gone = new AbortController();
    response.on('close', () => gone.abort());
    const signal = AbortSignal.any([gone.signal, shutdown]);
    const committed = events.stream(OrderPlaced, { signal });
    response.writeHead(200, { 'content-type': 'text/event-stream', connection: 'close' }).flushHeaders();
    for await (const { event, payload } of committed) {
      const data = JSON.stringify({ orderId: payload.orderId, total: payload.total });
      // A slow client then backs up in the stream, which has a limit, and not in the socket, which has none.
      if (!response.write(`event: ${event}\ndata: ${data}\n\n`))
        await once(response, 'drain', { signal }).catch(() => {});
    }
    response.end();
  });

  return app;
}
