import { Dispatcher, type EventContext } from 'tidings';
import { On } from 'tidings/di';
import { inject, injectable } from 'tsyringe';
import { OrderPlaced, StockReserved } from './events.js';
import { Journal, RiskPolicy, Warehouse } from './services.js';

@injectable()
export class Receipts {
  constructor(@inject(Journal) private readonly journal: Journal) {}

  @On(OrderPlaced)
  send(order: OrderPlaced): void {
    this.journal.write('receipt', `${order.total} EUR, sent to ${order.customer}`);
  }
}

@injectable()
export class Stock {
  constructor(
    @inject(Warehouse) private readonly warehouse: Warehouse,
    @inject(Dispatcher) private readonly events: Dispatcher,
    @inject(Journal) private readonly journal: Journal,
  ) {}

  @On(OrderPlaced, { priority: 10 })
  async reserve({ orderId, lines }: OrderPlaced): Promise<void> {
    const { units, left } = this.warehouse.take(lines);
    this.journal.write('stock', `${units} reserved, ${left} left`);
    await this.events.dispatch(StockReserved, { orderId, units });
  }
}

@injectable()
export class Fraud {
  constructor(
    @inject(RiskPolicy) private readonly policy: RiskPolicy,
    @inject(Journal) private readonly journal: Journal,
  ) {}

  @On(OrderPlaced, { priority: 100 })
  check({ total }: OrderPlaced, { stopPropagation }: EventContext): void {
    if (total <= this.policy.limit) {
      this.journal.write('fraud', 'cleared');
      return;
    }
    this.journal.write('fraud', `${total} EUR is over the limit: held for review`);
    stopPropagation();
  }
}

@injectable()
export class Audit {
  constructor(@inject(Journal) private readonly journal: Journal) {}

  // Ahead of the fraud check, so that the orders which it stops are on record too.
  @On(['order.*', 'stock.*'], { before: Fraud })
  record(_payload: unknown, { event }: EventContext): void {
    this.journal.write('audit', event);
  }
}
