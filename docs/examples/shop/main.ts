import './bootstrap.js';
import { PayloadValidationError } from 'tidings/validation';
import { container } from 'tsyringe';
import type { Line } from './order.js';
import { PlaceOrderHandler } from './place-order.js';

const handler = container.resolve(PlaceOrderHandler);

async function place(title: string, orderId: string, ...lines: Line[]): Promise<void> {
  console.log(`\n${orderId}: ${title}`);
  try {
    await handler.handle({ orderId, customer: 'buyer@example.com', lines });
  } catch (error) {
    if (!(error instanceof PayloadValidationError)) throw error;
    console.log(error.message.replace(/^/gm, '  '));
  }
}

await place('an ordinary order', 'A-1', { sku: 'tea', qty: 2, price: 15 });
await place('the fraud check stops the event', 'A-2', { sku: 'teapot', qty: 40, price: 90 });
await place('a bad payload reaches nobody', 'A-3', { sku: 'tea', qty: 1, price: 15 }, { sku: 'cup', qty: 0, price: 8 });
