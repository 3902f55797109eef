import { Dispatcher, type EventContext } from 'tidings';
import { On } from 'tidings/di';
import { inject, injectable } from 'tsyringe';
import { say } from './crash.js';
import { OrderPlaced, ReceiptSent } from './events.js';
import { Mailer } from './mailer.js';

@injectable()
export class Receipts {
  constructor(
    @inject(Mailer) private readonly mailer: Mailer,
    @inject(Dispatcher) private readonly events: Dispatcher,
  ) {}

  // The name keys the stored jobs, so it has to outlive a renamed class.
  @On(OrderPlaced, { delivery: 'durable', name: 'send-receipt' })
  async send({ orderId }: OrderPlaced, { id, attempt }: EventContext): Promise<void> {
    say(`receipt for ${orderId}, attempt ${attempt}`);
    // The id is the same on every attempt, so the mail service can drop a repeat.
    await this.mailer.send(`Your order ${orderId}`, id);
    await this.events.dispatch(ReceiptSent, { orderId });
  }
}
