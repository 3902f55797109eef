import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Sale } from './sale.entity';
import { SalesListener } from './sales.listener';

@Module({ imports: [TypeOrmModule.forFeature([Sale])], providers: [SalesListener] })
export class SalesModule {}
