import type { PendingEvent } from 'tidings';
import { OrderPlaced } from './events.js';

export interface Line {
  readonly sku: string;
  readonly qty: number;
  readonly price: number;
}

/** The aggregate. It records what happened and knows no dispatcher. */
export class Order {
  readonly id: string;
  readonly total: number;
  readonly #recorded: PendingEvent[] = [];

  constructor(id: string, customer: string, lines: Line[]) {
    this.id = id;
    this.total = lines.reduce((sum, { qty, price }) => sum + qty * price, 0);
    this.#recorded.push(OrderPlaced.with({ orderId: id, customer, lines, total: this.total }));
  }

  takeEvents(): PendingEvent[] {
    return this.#recorded.splice(0);
  }
}
