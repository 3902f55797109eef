export class OrderPlaced {
  static readonly eventName = 'order.placed';

  constructor(
    readonly orderId: number,
    readonly sku: string,
  ) {}
}
