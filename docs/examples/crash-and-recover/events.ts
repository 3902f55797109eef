import type { PayloadOf } from 'tidings';
import { validatedEvent } from 'tidings/validation';
import { z } from 'zod';

export const OrderPlaced = validatedEvent('order.placed', z.object({ orderId: z.string() }));
export type OrderPlaced = PayloadOf<typeof OrderPlaced>;

export const ReceiptSent = validatedEvent('receipt.sent', z.object({ orderId: z.string() }));
