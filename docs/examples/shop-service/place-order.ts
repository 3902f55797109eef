import { Dispatcher } from 'tidings';
import { inject, injectable } from 'tsyringe';
import { Order } from '../shop/order.js';
import type { PlaceOrder } from '../shop/place-order.js';
import { Database } from './database.js';
import { Refusal } from './refusal.js';

@injectable()
export class PlaceOrderHandler {
  constructor(
    @inject(Dispatcher) private readonly events: Dispatcher,
    @inject(Database) private readonly database: Database,
  ) {}

  handle({ orderId, customer, lines }: PlaceOrder): Promise<void> {
    const order = new Order(orderId, customer, lines);
    // The unit goes around the transaction, so it resolves only once COMMIT has.
    return this.events.unitOfWork(() =>
      this.database.transaction(async () => {
        const inserted = await this.database.query(
          'INSERT INTO orders VALUES ($1, $2) ON CONFLICT DO NOTHING RETURNING id',
          [order.id, order.total],
        );
        if (inserted.length === 0) throw new Refusal('That order exists already.');
        await this.events.dispatchAll(order.takeEvents());
      }),
    );
  }
}
