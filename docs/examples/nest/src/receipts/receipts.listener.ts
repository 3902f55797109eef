import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { On } from 'tidings/nest';
import { Repository } from 'typeorm';
import { OrderPlaced } from '../orders/order-placed.event';
import { Tenant } from '../tenant/tenant';
import { Receipt } from './receipt.entity';

@Injectable()
export class ReceiptsListener {
  constructor(
    @InjectRepository(Receipt) private readonly receipts: Repository<Receipt>,
    private readonly tenant: Tenant,
  ) {}

  /** Is stored with the order, and survives a restart. It may run twice, so it saves by the order's id. */
  @On(OrderPlaced, { delivery: 'durable', name: 'issue-receipt' })
  async issue({ orderId }: OrderPlaced): Promise<void> {
    await this.receipts.save({ orderId, tenant: this.tenant.name });
  }
}
