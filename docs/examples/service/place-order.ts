import { Dispatcher } from 'tidings';
import { inject, injectable } from 'tsyringe';
import { DATABASE, type Database } from './database.js';
import { type Order, OrderPlaced } from './events.js';
import { Refusal } from './refusal.js';
import { Orders } from './repositories.js';

@injectable()
export class PlaceOrder {
  constructor(
    @inject(Dispatcher) private readonly events: Dispatcher,
    @inject(DATABASE) private readonly db: Database,
    @inject(Orders) private readonly orders: Orders,
  ) {}

  handle(order: Order): Promise<void> {
    return this.db.transaction(async () => {
      if (!(await this.orders.add(order.orderId))) throw new Refusal('That order exists already.');
      await this.events.dispatch(OrderPlaced, order);
    });
  }
}
