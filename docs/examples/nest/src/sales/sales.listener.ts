import { Injectable, Logger } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { On } from 'tidings/nest';
import { Repository } from 'typeorm';
import { OrderPlaced } from '../orders/order-placed.event';
import { Sale } from './sale.entity';

@Injectable()
export class SalesListener {
  private readonly logger = new Logger(SalesListener.name);

  constructor(@InjectRepository(Sale) private readonly sales: Repository<Sale>) {}

  /** Runs only if the order is committed. */
  @On(OrderPlaced, { delivery: 'afterCommit' })
  async record({ orderId, sku }: OrderPlaced): Promise<void> {
    await this.sales.insert({ orderId, sku });
  }

  /** The customer does not wait for this one. */
  @On(OrderPlaced, { delivery: 'afterResponse' })
  async report({ sku }: OrderPlaced): Promise<void> {
    this.logger.log(`Sales of ${JSON.stringify(sku)}: ${await this.sales.countBy({ sku })}`);
  }
}
