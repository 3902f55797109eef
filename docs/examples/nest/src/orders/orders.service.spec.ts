import { Test } from '@nestjs/testing';
import { getRepositoryToken } from '@nestjs/typeorm';
import { Dispatcher } from 'tidings';
import { TidingsModule } from 'tidings/nest';
import { recordEvents } from 'tidings/testing';
import { DataSource } from 'typeorm';
import { Order } from './order.entity';
import { OrderPlaced } from './order-placed.event';
import { OrdersService } from './orders.service';

it('announces the order that it has saved', async () => {
  const module = await Test.createTestingModule({
    imports: [TidingsModule.forRoot()],
    providers: [
      OrdersService,
      { provide: getRepositoryToken(Order), useValue: { save: async (order: object) => ({ id: 7, ...order }) } },
      { provide: DataSource, useValue: { transaction: (work: () => unknown) => work() } },
    ],
  }).compile();
  const recorder = recordEvents(module.get(Dispatcher));

  await module.get(OrdersService).place('lamp');

  recorder.assertDispatched(OrderPlaced, { orderId: 7, sku: 'lamp' });
});
