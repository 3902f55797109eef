// Plain repositories. The database is bound with `ambient`, so their queries join whichever transaction is open.
import { and, eq, gte, sql } from 'drizzle-orm';
import { inject, injectable } from 'tsyringe';
import { DATABASE, type Database, orders, stock } from './database.js';
import { TENANT } from './tenant.js';

@injectable()
export class Orders {
  constructor(
    @inject(DATABASE) private readonly db: Database,
    @inject(TENANT) private readonly tenant: string,
  ) {}

  /** Resolves with whether the order is new. */
  async add(id: string): Promise<boolean> {
    const added = await this.db.insert(orders).values({ tenant: this.tenant, id }).onConflictDoNothing().returning();
    return added.length > 0;
  }
}

@injectable()
export class Shelves {
  constructor(
    @inject(DATABASE) private readonly db: Database,
    @inject(TENANT) private readonly tenant: string,
  ) {}

  /** Resolves with how many are left, or with `undefined` if there were too few. */
  async take(sku: string, qty: number): Promise<number | undefined> {
    const [rest] = await this.db
      .update(stock)
      .set({ qty: sql`${stock.qty} - ${qty}` })
      .where(and(eq(stock.tenant, this.tenant), eq(stock.sku, sku), gte(stock.qty, qty)))
      .returning();
    return rest?.qty;
  }
}
