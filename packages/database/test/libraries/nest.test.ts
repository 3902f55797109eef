import 'reflect-metadata';
import { Injectable } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm';
import { ClsPluginTransactional, Propagation, TransactionHost } from '@nestjs-cls/transactional';
import { TransactionalAdapterPrisma } from '@nestjs-cls/transactional-adapter-prisma';
import { TransactionalAdapterTypeOrm } from '@nestjs-cls/transactional-adapter-typeorm';
import { ClsModule } from 'nestjs-cls';
import { DataSource } from 'typeorm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bindPrisma, bindTypeOrm } from '../../src/index.js';
import { deliverOutsideTransactions } from '../recipes/nestjs-cls.js';
import { prismaClient } from '../support/libraries.js';
import { describeOnPostgres } from '../support/on-postgres.js';
import { ignore, listening, OrderPlaced, undo } from '../support/shop.js';
import { Order } from '../support/typeorm.js';

async function start(module) {
  const app = await NestFactory.createApplicationContext({ module: class App {}, ...module }, { logger: false });
  onTestFinished(() => app.close());
  return app;
}

describeOnPostgres('under Nest', (database) => {
  const typeOrm = (events, options) =>
    TypeOrmModule.forRootAsync({
      useFactory: () => ({ type: 'postgres', url: database.url, entities: [Order] }),
      dataSourceFactory: async (settings) => bindTypeOrm(events, new DataSource(settings), options),
    });

  it('a repository from @InjectRepository is in the ambient transaction', async () => {
    @Injectable()
    class Stock {
      constructor(@InjectRepository(Order) readonly orders) {}
    }
    const { events, heard, announce } = listening();
    const imports = [typeOrm(events, { ambient: true }), TypeOrmModule.forFeature([Order])];
    const app = await start({ imports, providers: [Stock] });
    events.on(OrderPlaced, ({ id }) => app.get(Stock).orders.save({ id }));
    await app.get(DataSource).transaction(() => announce('A'));
    const failing = app.get(DataSource).transaction(() => announce('B').then(() => Promise.reject(undo)));
    await expect(failing).rejects.toBe(undo);
    expect([await database.stored(), heard]).toEqual([['A'], ['committed A', 'undone B']]);
  });

  const ADAPTERS = {
    TypeORM: (events) => ({
      imports: [typeOrm(events)],
      adapter: new TransactionalAdapterTypeOrm({ dataSourceToken: DataSource }),
      insert: (tx, id) => tx.insert(Order, { id }),
    }),
    Prisma(events) {
      const useValue = bindPrisma(events, prismaClient(database.url));
      onTestFinished(() => useValue.$disconnect());
      return {
        imports: [{ module: class Data {}, providers: [{ provide: 'prisma', useValue }], exports: ['prisma'] }],
        adapter: new TransactionalAdapterPrisma({ prismaInjectionToken: 'prisma' }),
        insert: (tx, id) => tx.order.create({ data: { id } }),
      };
    },
  };

  describe.each(Object.keys(ADAPTERS))('@nestjs-cls/transactional with %s', (name) => {
    async function open() {
      const { events, heard, announce } = listening({ requireUnit: true });
      const { insert, ...plugin } = ADAPTERS[name](events);
      const app = await start({ imports: [ClsModule.forRoot({ plugins: [new ClsPluginTransactional(plugin)] })] });
      const host = app.get(TransactionHost);
      deliverOutsideTransactions(events, host);
      const save = (id) => host.withTransaction(async () => insert(host.tx, id));
      const place = (id) => save(id).then(() => announce(id));
      const failAfter = (work) => host.withTransaction(() => work().then(() => Promise.reject(undo))).catch(ignore);
      return { events, heard, host, save, place, failAfter };
    }

    it("keeps an inline listener's write in the transaction, and does not lose a deferred one's", async () => {
      const { events, heard, host, save, place, failAfter } = await open();
      for (const delivery of ['inline', 'afterCommit', 'afterRollback', 'background'])
        events.on(OrderPlaced, ({ id }) => save(`${id} ${delivery}`), { delivery });
      await host.withTransaction(() => place('A'));
      await failAfter(() => place('B'));
      await events.drain();
      expect([await database.stored(), heard]).toEqual([
        ['A', 'A afterCommit', 'A background', 'A inline', 'B afterRollback'],
        ['committed A', 'undone B'],
      ]);
    });

    it("still waits for a deferred listener, and reports that one's failure", async () => {
      const { events, heard, host, save, place } = await open();
      events.on(OrderPlaced, () => save('mail').then(() => Promise.reject(undo)), { delivery: 'afterCommit' });
      await host.withTransaction(() => place('A'));
      expect([await database.stored(), heard]).toEqual([
        ['A', 'mail'],
        ['committed A', expect.stringMatching(/^error/)],
      ]);
    });

    it('keeps "requires new" a transaction of its own', async () => {
      const { heard, host, place, failAfter } = await open();
      await failAfter(() => host.withTransaction(Propagation.RequiresNew, () => place('A')).then(() => place('B')));
      expect([await database.stored(), heard]).toEqual([['A'], ['committed A', 'undone B']]);
    });

    it.runIf(name === 'TypeORM')('drops the events of a nested transaction with its savepoint', async () => {
      const { heard, host, place } = await open();
      await host.withTransaction(async () => {
        await host.withTransaction(Propagation.Nested, () => place('A').then(() => Promise.reject(undo))).catch(ignore);
        await host.withTransaction(Propagation.Nested, () => place('B'));
      });
      expect([await database.stored(), heard]).toEqual([['B'], ['undone A', 'committed B']]);
    });
  });
});
