import { ConflictException, Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { On } from 'tidings/nest';
import { MoreThan, Repository } from 'typeorm';
import { OrderPlaced } from '../orders/order-placed.event';
import { Stock } from './stock.entity';

@Injectable()
export class StockListener {
  constructor(@InjectRepository(Stock) private readonly stock: Repository<Stock>) {}

  /** Runs in the order's transaction, so its failure rolls the order back. */
  @On(OrderPlaced)
  async reserve({ sku }: OrderPlaced): Promise<void> {
    const { affected } = await this.stock.decrement({ sku, units: MoreThan(0) }, 'units', 1);
    if (!affected) throw new ConflictException(`${sku} is sold out.`);
  }
}
