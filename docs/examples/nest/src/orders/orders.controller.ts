import { Controller, Param, Post } from '@nestjs/common';
import type { Order } from './order.entity';
import { OrdersService } from './orders.service';

@Controller('orders')
export class OrdersController {
  constructor(private readonly orders: OrdersService) {}

  @Post(':sku')
  place(@Param('sku') sku: string): Promise<Order> {
    return this.orders.place(sku);
  }
}
