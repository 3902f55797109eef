import type { PayloadOf } from 'tidings';
import { validatedEvent } from 'tidings/validation';
import { z } from 'zod';

export const orderSchema = z.object({
  orderId: z.string().regex(/^[\w-]{1,40}$/),
  customer: z.email(),
  lines: z.array(z.object({ sku: z.string().regex(/^[\w-]{1,40}$/), qty: z.int32().positive() })).min(1),
});

export const OrderPlaced = validatedEvent('order.placed', orderSchema, { requireFrozen: true });
export type Order = PayloadOf<typeof OrderPlaced>;
