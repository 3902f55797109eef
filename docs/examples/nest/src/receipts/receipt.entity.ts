import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('receipts')
export class Receipt {
  @PrimaryColumn() orderId: number;
  @Column() tenant: string;
}
