import { setTimeout as sleep } from 'node:timers/promises';
import { On } from 'tidings/di';
import { inject, injectable } from 'tsyringe';
import { OrderPlaced } from '../shop/events.js';
import { Database } from './database.js';
import { log } from './log.js';
import { Refusal } from './refusal.js';

@injectable()
export class Stock {
  constructor(@inject(Database) private readonly database: Database) {}

  /** Inline, so it is part of the order's transaction and can fail it. */
  @On(OrderPlaced)
  async reserve({ orderId, lines }: OrderPlaced): Promise<void> {
    for (const { sku, qty } of lines) {
      const taken = await this.database.query(
        'UPDATE stock SET on_hand = on_hand - $2 WHERE sku = $1 AND on_hand >= $2 RETURNING sku',
        [sku, qty],
      );
      if (taken.length === 0) throw new Refusal(`Not enough ${sku} in stock.`);
    }
    log(`${orderId} stock reserved (inline)`);
  }
}

export class Mail {
  /** Booked before the stock is looked at, and still never sent for an order that was rolled back. */
  @On(OrderPlaced, { delivery: 'afterResponse', priority: 10 })
  async receipt({ orderId }: OrderPlaced): Promise<void> {
    await sleep(200); // a slow mail server
    log(`${orderId} receipt sent (afterResponse)`);
  }

  @On(OrderPlaced, { delivery: 'afterRollback', priority: 10 })
  lostSale({ orderId }: OrderPlaced): void {
    log(`${orderId} lost sale noted (afterRollback)`);
  }
}
