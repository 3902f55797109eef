import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Dispatcher } from 'tidings';
import { bindTypeOrm } from 'tidings/database';
import { TidingsModule, TidingsOutboxModule } from 'tidings/nest';
import { DataSource } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver';
import { OrdersModule } from './orders/orders.module';
import { ReceiptsModule } from './receipts/receipts.module';
import { SalesModule } from './sales/sales.module';
import { StockModule } from './stock/stock.module';
import { carryTenant } from './tenant/carry-tenant';

const database = {
  type: 'postgres',
  url: process.env.DATABASE_URL,
  autoLoadEntities: true,
  synchronize: true,
} as const;

@Module({
  imports: [
    TidingsModule.forRoot({ requireUnit: true }),
    TypeOrmModule.forRootAsync({
      inject: [Dispatcher],
      useFactory: (events: Dispatcher) => ({ ...database, events }),
      // biome-ignore lint/suspicious/noExplicitAny: it can inject nothing, so the dispatcher comes among the options
      dataSourceFactory: async (options: any) =>
        bindTypeOrm(options.events, new DataSource(options), { ambient: true }),
    }),
    TidingsOutboxModule.forRootAsync({
      inject: [DataSource],
      useFactory: (db: DataSource) => ({ pool: (db.driver as PostgresDriver).master, work: true, ...carryTenant }),
    }),
    OrdersModule,
    StockModule,
    SalesModule,
    ReceiptsModule,
  ],
})
export class AppModule {}
