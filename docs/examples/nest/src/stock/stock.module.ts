import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Stock } from './stock.entity';
import { StockListener } from './stock.listener';

@Module({ imports: [TypeOrmModule.forFeature([Stock])], providers: [StockListener] })
export class StockModule {}
