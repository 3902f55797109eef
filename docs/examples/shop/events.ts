import type { PayloadOf } from 'tidings';
import { validatedEvent } from 'tidings/validation';
import { z } from 'zod';

const line = z.object({ sku: z.string(), qty: z.number().int().positive(), price: z.number().nonnegative() });

export const OrderPlaced = validatedEvent(
  'order.placed',
  z.object({ orderId: z.string(), customer: z.email(), lines: z.array(line).min(1), total: z.number() }),
);
export type OrderPlaced = PayloadOf<typeof OrderPlaced>;

export const StockReserved = validatedEvent('stock.reserved', z.object({ orderId: z.string(), units: z.number() }));
