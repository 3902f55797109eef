import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import express from 'express';
import type { Dispatcher } from 'tidings';
import { requestContainer } from 'tidings/di';
import { afterResponse } from 'tidings/http';
import { z } from 'zod';
import { orderSchema } from './events.js';
import { PlaceOrder } from './place-order.js';
import { Refusal } from './refusal.js';
import { serveReport } from './report.js';
import { TENANT } from './tenant.js';

export function serve(events: Dispatcher, port: number): Server {
  // In production mode, Express's error pages show no stack trace.
  const app = express().set('env', 'production');
  app.use(afterResponse(events), express.json());
  serveReport(app, events);

  // A real service takes the tenant from the caller's credentials.
  app.use((request, response, next) => {
    const tenant = request.get('x-tenant');
    if (!tenant) return void response.status(401).json({ error: 'Name your tenant in the x-tenant header.' });
    requestContainer(events).registerInstance(TENANT, tenant);
    next();
  });

  app.post('/orders', async (request, response) => {
    const { data: order, error } = orderSchema.safeParse(request.body);
    if (error) return void response.status(400).json({ error: z.prettifyError(error) });
    try {
      await requestContainer(events).resolve(PlaceOrder).handle(order);
      response.status(201).json({ orderId: order.orderId });
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      response.status(409).json({ error: failure.message });
    }
  });

  const server = app.listen(port, '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  });
  return server;
}
