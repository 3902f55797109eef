import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Dispatcher } from 'tidings';
import { DataSource, Repository } from 'typeorm';
import { Order } from './order.entity';
import { OrderPlaced } from './order-placed.event';

@Injectable()
export class OrdersService {
  constructor(
    @InjectRepository(Order) private readonly orders: Repository<Order>,
    private readonly db: DataSource,
    private readonly events: Dispatcher,
  ) {}

  place(sku: string): Promise<Order> {
    return this.db.transaction(async () => {
      const order = await this.orders.save({ sku });
      await this.events.dispatch(new OrderPlaced(order.id, sku));
      return order;
    });
  }
}
