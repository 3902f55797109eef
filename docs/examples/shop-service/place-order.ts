import { Dispatcher } from 'tidings';
import { inject, injectable } from 'tsyringe';
import { Order } from '../shop/order.js';
import type { PlaceOrder } from '../shop/place-order.js';
import { DATABASE, type Database, orders } from './database.js';
import { Refusal } from './refusal.js';

@injectable()
export class PlaceOrderHandler {
  constructor(
    @inject(Dispatcher) private readonly events: Dispatcher,
    @inject(DATABASE) private readonly db: Database,
  ) {}

  handle({ orderId, customer, lines }: PlaceOrder): Promise<void> {
    const order = new Order(orderId, customer, lines);
    return this.db.transaction(async (tx) => {
      const inserted = await tx
        .insert(orders)
        .values({ id: order.id, total: order.total })
        .onConflictDoNothing()
        .returning();
      if (inserted.length === 0) throw new Refusal('That order exists already.');
      await this.events.dispatchAll(order.takeEvents());
    });
  }
}
