import type { INestApplication } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import request from 'supertest';
import { Dispatcher } from 'tidings';
import { checkWiring } from 'tidings/inspect';
import { Outbox } from 'tidings/outbox';
import { type FakeOutbox, fakeOutbox } from 'tidings/testing';
import { DataSource } from 'typeorm';
import { AppModule } from '../src/app.module';
import { carryTenant } from '../src/tenant/carry-tenant';

let app: INestApplication;
const rowsOf = (table: string) => app.get(DataSource).query(`SELECT * FROM ${table}`);
const order = (sku: string) => request(app.getHttpServer()).post(`/orders/${sku}`).set('x-tenant', 'north');

beforeEach(async () => {
  const module = await Test.createTestingModule({ imports: [AppModule] })
    .overrideProvider(Outbox)
    .useFactory({ inject: [Dispatcher], factory: (events) => fakeOutbox(events, carryTenant) })
    .compile();
  app = await module.createNestApplication({ logger: false }).init();
  await app.get(DataSource).query("TRUNCATE orders, stock, sales, receipts; INSERT INTO stock VALUES ('lamp', 1)");
}, 30_000);
afterEach(() => app.close());

it('is wired without mistakes', () => {
  expect(() => checkWiring(app.get(Dispatcher))).not.toThrow();
});

it("reserves the stock, records the sale, and issues the tenant's receipt", async () => {
  const { body } = await order('lamp').expect(201);
  await app.get<Outbox, FakeOutbox>(Outbox).run();

  expect(await rowsOf('stock')).toEqual([{ sku: 'lamp', units: 0 }]);
  expect(await rowsOf('sales')).toEqual([{ orderId: body.id, sku: 'lamp' }]);
  expect(await rowsOf('receipts')).toEqual([{ orderId: body.id, tenant: 'north' }]);
});

it('leaves nothing of an order that is sold out', async () => {
  await order('chair').expect(409);

  expect([await rowsOf('orders'), await rowsOf('sales')]).toEqual([[], []]);
  expect(app.get<Outbox, FakeOutbox>(Outbox).waiting()).toEqual([]);
});
