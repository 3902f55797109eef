import { Dispatcher } from 'tidings';
import { inject, injectable } from 'tsyringe';
import { type Line, Order } from './order.js';

export interface PlaceOrder {
  readonly orderId: string;
  readonly customer: string;
  readonly lines: Line[];
}

/** The command handler. It knows nothing of fraud, stock or receipts. */
@injectable()
export class PlaceOrderHandler {
  constructor(@inject(Dispatcher) private readonly events: Dispatcher) {}

  async handle({ orderId, customer, lines }: PlaceOrder): Promise<void> {
    const order = new Order(orderId, customer, lines);
    await this.events.dispatchAll(order.takeEvents());
  }
}
