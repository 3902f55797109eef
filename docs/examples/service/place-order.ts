import { Dispatcher } from 'tidings';
import { inject, injectable } from 'tsyringe';
import { DATABASE, type Database, orders } from './database.js';
import { type Order, OrderPlaced } from './events.js';
import { Refusal } from './refusal.js';
import { TENANT } from './tenant.js';

@injectable()
export class PlaceOrder {
  constructor(
    @inject(Dispatcher) private readonly events: Dispatcher,
    @inject(DATABASE) private readonly db: Database,
    @inject(TENANT) private readonly tenant: string,
  ) {}

  handle(order: Order): Promise<void> {
    return this.db.transaction(async (tx) => {
      const row = { tenant: this.tenant, id: order.orderId };
      const inserted = await tx.insert(orders).values(row).onConflictDoNothing().returning();
      if (inserted.length === 0) throw new Refusal('That order exists already.');
      await this.events.dispatch(OrderPlaced, order);
    });
  }
}
