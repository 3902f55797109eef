import type { PayloadOf } from 'tidings';
import { validatedEvent } from 'tidings/validation';
import { z } from 'zod';

const sku = z.string().regex(/^[\w-]{1,40}$/);

export const orderSchema = z.object({
  orderId: z
    .string()
    .regex(/^[\w-]{1,40}$/)
    .describe('Chosen by the client, and unique within a tenant'),
  customer: z.email().describe('Where the receipt goes'),
  lines: z.array(z.object({ sku, qty: z.int32().positive() })).min(1),
});

export const OrderPlaced = validatedEvent('order.placed', orderSchema, {
  description: 'A customer has placed an order. It stands only if all of its lines are in stock.',
  requireFrozen: true,
});
export type Order = PayloadOf<typeof OrderPlaced>;

export const StockRanLow = validatedEvent('stock.low', z.object({ sku, left: z.int().nonnegative() }), {
  description: 'An order has left fewer than ten of an article.',
});
