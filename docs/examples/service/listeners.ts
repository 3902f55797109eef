import { and, eq, gte, sql } from 'drizzle-orm';
import type { EventContext } from 'tidings';
import { currentTransaction } from 'tidings/database';
import { On } from 'tidings/di';
import { inject, injectable } from 'tsyringe';
import { DATABASE, type Database, stock } from './database.js';
import { type Order, OrderPlaced } from './events.js';
import { Mailer } from './mailer.js';
import { Refusal } from './refusal.js';
import { TENANT } from './tenant.js';

@injectable()
export class Stock {
  constructor(
    @inject(DATABASE) private readonly db: Database,
    @inject(TENANT) private readonly tenant: string,
  ) {}

  /** Inline, so it is part of the order's transaction and can fail it. */
  @On(OrderPlaced)
  async reserve({ lines }: Order): Promise<void> {
    for (const { sku, qty } of lines) {
      const taken = await currentTransaction(this.db)
        .update(stock)
        .set({ qty: sql`${stock.qty} - ${qty}` })
        .where(and(eq(stock.tenant, this.tenant), eq(stock.sku, sku), gte(stock.qty, qty)))
        .returning();
      if (taken.length === 0) throw new Refusal(`Not enough ${sku} in stock.`);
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
