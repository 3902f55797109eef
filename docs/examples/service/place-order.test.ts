import 'reflect-metadata';
import 'tidings/testing/vitest';
import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { Dispatcher } from 'tidings';
import { bindDrizzle, testTransaction } from 'tidings/database';
import { registerListeners, requestContainer } from 'tidings/di';
import { fakeOutbox, recordEvents } from 'tidings/testing';
import { container } from 'tsyringe';
import { afterAll, beforeEach, expect, it, vi } from 'vitest';
import { createTables, DATABASE, orders, stock } from './database.js';
import { OrderPlaced } from './events.js';
import * as listeners from './listeners.js';
import { Mailer } from './mailer.js';
import { PlaceOrder } from './place-order.js';
import { asTenant, carryTenant } from './tenant.js';

const events = new Dispatcher({ requireUnit: true });
const db = bindDrizzle(events, drizzle(new PGlite()), { ambient: true });
const mailer = { send: vi.fn() };
container.registerInstance(DATABASE, db).registerInstance(Mailer, mailer);
registerListeners(events, listeners);
await createTables(db);

beforeEach(() => void mailer.send.mockClear());
afterAll(() => db.$client.close());

function placeOrder(tenant: string, qty: number) {
  const order = { orderId: 'A-1', customer: 'buyer@example.com', lines: [{ sku: 'tea', qty }] };
  return asTenant(events, tenant, () => requestContainer(events).resolve(PlaceOrder).handle(order));
}

it('announces the order', () =>
  testTransaction(db, async () => {
    using recorder = recordEvents(events, { fake: true });
    await placeOrder('north', 2);
    expect(recorder).toHaveDispatched(OrderPlaced, { orderId: 'A-1' });
  }));

it("takes the tenant's own stock, and sends a receipt in its name", () =>
  testTransaction(db, async () => {
    using outbox = fakeOutbox(events, carryTenant(events));
    await placeOrder('south', 2);
    await outbox.run();
    expect(await db.select().from(stock).orderBy(stock.tenant)).toMatchObject([{ qty: 100 }, { qty: 98 }]);
    expect(mailer.send.mock.calls.map(([, subject]) => subject)).toEqual(['Your south order A-1']);
  }));

it('keeps no order and owes no receipt when the stock is short', () =>
  testTransaction(db, async () => {
    using outbox = fakeOutbox(events, carryTenant(events));
    await expect(placeOrder('north', 101)).rejects.toThrow('Not enough tea');
    expect(await db.select().from(orders)).toEqual([]);
    expect(outbox.waiting()).toEqual([]);
  }));
