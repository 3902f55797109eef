import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Tenant } from '../tenant/tenant';
import { Receipt } from './receipt.entity';
import { ReceiptsListener } from './receipts.listener';

@Module({ imports: [TypeOrmModule.forFeature([Receipt])], providers: [ReceiptsListener, Tenant] })
export class ReceiptsModule {}
