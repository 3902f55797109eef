import { Dispatcher, type EventContext, type PayloadOf } from 'tidings';
import { On } from 'tidings/di';
import { inject, injectable } from 'tsyringe';
import { type Order, OrderPlaced, StockRanLow } from './events.js';
import { Mailer } from './mailer.js';
import { Refusal } from './refusal.js';
import { Shelves } from './repositories.js';
import { TENANT } from './tenant.js';

@injectable()
export class Stock {
  constructor(
    @inject(Dispatcher) private readonly events: Dispatcher,
    @inject(Shelves) private readonly shelves: Shelves,
  ) {}

  /** Inline, so it is part of the order's transaction and can fail it. */
  @On(OrderPlaced)
  async reserve({ lines }: Order): Promise<void> {
    for (const { sku, qty } of lines) {
      const left = await this.shelves.take(sku, qty);
      if (left === undefined) throw new Refusal(`Not enough ${sku} in stock.`);
      if (left < 10) await this.events.dispatch(StockRanLow, { sku, left });
    }
  }
}

@injectable()
export class Reports {
  constructor(@inject(TENANT) private readonly tenant: string) {}

  @On(OrderPlaced, { delivery: 'afterCommit' })
  logOrder({ orderId }: Order): void {
    console.log(`${this.tenant} ${orderId} committed`);
  }

  @On(OrderPlaced, { delivery: 'afterResponse' })
  countSale({ orderId }: Order): void {
    console.log(`${this.tenant} ${orderId} counted`);
  }

  @On(StockRanLow, { delivery: 'background' })
  warnBuyer({ sku, left }: PayloadOf<typeof StockRanLow>): void {
    console.log(`${this.tenant} has ${left} ${sku} left`);
  }
}

@injectable()
export class Receipts {
  constructor(
    @inject(Mailer) private readonly mailer: Mailer,
    @inject(TENANT) private readonly tenant: string,
  ) {}

  /** The name keys the stored jobs. The id is the same on every attempt, so the mail service can drop a repeat. */
  @On(OrderPlaced, { delivery: 'durable', name: 'send-receipt' })
  send({ orderId, customer }: Order, { id, signal }: EventContext): Promise<void> {
    return this.mailer.send(customer, `Your ${this.tenant} order ${orderId}`, id, signal);
  }
}
