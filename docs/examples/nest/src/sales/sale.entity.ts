import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('sales')
export class Sale {
  @PrimaryColumn() orderId: number;
  @Column() sku: string;
}
