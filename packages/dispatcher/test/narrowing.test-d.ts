import { Dispatcher, defineEvent, type EventContext, isEvent, type ListenerOptions } from '@tidings/dispatcher';
import { expectTypeOf, it } from 'vitest';

type Order = { readonly orderId: string };
const Placed = defineEvent<Order>('order.placed');
const Paid = defineEvent<Order>('order.paid');
const Refunded = defineEvent<Order & { reason: string }>('order.refunded');
const Closed = defineEvent<Date>('day.closed');
const Counted = defineEvent<number | undefined>('stock.counted');
const events = new Dispatcher();

it('narrows the payload of a pattern', () => {
  events.on('**', (payload, context) => {
    if (isEvent(Placed, payload, context)) expectTypeOf(payload.orderId).toBeString();
    if (isEvent(Counted, payload, context)) expectTypeOf(payload?.toFixed()).toEqualTypeOf<string | undefined>();
    expectTypeOf(payload).toBeUnknown();
  });
});

it('narrows the payload of an array, also between events of one type', () => {
  events.on([Placed, Paid, Refunded, Closed], (payload, context) => {
    if (isEvent(Placed, payload, context)) expectTypeOf(payload.orderId).toBeString();
    else if (isEvent(Paid, payload, context)) expectTypeOf(payload.orderId).toBeString();
    else if (isEvent(Refunded, payload, context)) expectTypeOf(payload.reason).toBeString();
    else if (isEvent(Closed, payload, context)) expectTypeOf(payload.getDay()).toBeNumber();
    // @ts-expect-error only a refund has one
    if (isEvent(Placed, payload, context)) payload.reason;
  });
});

it('narrows what a stream yields', async () => {
  for await (const item of events.stream([Placed, Closed])) {
    if (isEvent(Closed, item.payload, item)) expectTypeOf(item.payload.getDay()).toBeNumber();
  }
});

it('refuses a name, which could be misspelt, and an event that the listener cannot get', () => {
  events.on([Placed, Refunded], (payload, context) => {
    // @ts-expect-error a name
    isEvent('order.palced', payload, context);
    // @ts-expect-error not among the targets
    isEvent(Closed, payload, context);
  });
});

it('promises a signal to a listener with a timeout', () => {
  events.on(Placed, (_, { signal }) => expectTypeOf(signal).toEqualTypeOf<AbortSignal>(), { timeoutMs: 5 });
  events.once(Placed, (_, { signal }) => signal.aborted, { timeoutMs: 5 });
  events.on(Placed, (_order: Order, _context: EventContext) => {}, { timeoutMs: 5 });
  // @ts-expect-error a number
  events.on(Placed, () => {}, { timeoutMs: '5' });
});

it('still takes options of the general type, with the target spelt out', () => {
  const options: ListenerOptions<Order> = {};
  events.on<typeof Placed>(Placed, () => {}, options);
  events.on(Placed, (_, context) => expectTypeOf(context).toEqualTypeOf<EventContext>(), options);
});

it('still takes a context that a test has built', () => {
  expectTypeOf({ event: 'a', id: 'b', attempt: 1, stopPropagation() {} }).toExtend<EventContext>();
});
