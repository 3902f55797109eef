import { setTimeout as sleep } from 'node:timers/promises';
import { and, eq, gte, sql } from 'drizzle-orm';
import { currentTransaction } from 'tidings/database';
import { On } from 'tidings/di';
import { inject, injectable } from 'tsyringe';
import { OrderPlaced } from '../shop/events.js';
import { DATABASE, type Database, stock } from './database.js';
import { log } from './log.js';
import { Refusal } from './refusal.js';

@injectable()
export class Stock {
  constructor(@inject(DATABASE) private readonly db: Database) {}

  /** Inline, so it is part of the order's transaction and can fail it. */
  @On(OrderPlaced)
  async reserve({ orderId, lines }: OrderPlaced): Promise<void> {
    for (const { sku, qty } of lines) {
      const taken = await currentTransaction(this.db)
        .update(stock)
        .set({ onHand: sql`${stock.onHand} - ${qty}` })
        .where(and(eq(stock.sku, sku), gte(stock.onHand, qty)))
        .returning();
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
