import { Dispatcher, defineEvent, type EventContext, type Unsubscribe } from '@tidings/dispatcher';
import { expectTypeOf, it } from 'vitest';

type Order = { readonly orderId: string };
const OrderPlaced = defineEvent<Order>('order.placed');
const DayClosed = defineEvent('day.closed', { prepare: (iso: string) => new Date(iso) });
const events = new Dispatcher();

it('gives a listener and its filter the payload of the target', () => {
  events.on(OrderPlaced, (order, context) => {
    expectTypeOf(order).toEqualTypeOf<Order>();
    expectTypeOf(context).toEqualTypeOf<EventContext>();
  });
  events.once(DayClosed, (day) => expectTypeOf(day).toEqualTypeOf<Date>(), { filter: (day) => day.getDay() > 0 });
  events.on([OrderPlaced, DayClosed], (payload) => expectTypeOf(payload).toEqualTypeOf<Order | Date>());
  events.addSubscriber({ subscribe: (on) => on(DayClosed, (day) => expectTypeOf(day).toEqualTypeOf<Date>()) });
});

it('promises nothing for a name or a pattern', () => {
  events.on('order.placed', (payload) => expectTypeOf(payload).toBeUnknown());
  events.on([OrderPlaced, 'stock.*'], (payload) => expectTypeOf(payload).toBeUnknown());
  // @ts-expect-error a pattern may bring anything
  events.on('order.*', (order: Order) => order);
});

it('refuses a listener whose parameter does not fit', () => {
  // @ts-expect-error another payload
  events.on(OrderPlaced, (day: Date) => day);
  // @ts-expect-error more than the payload has
  events.once(OrderPlaced, (order: Order & { total: number }) => order);
  // @ts-expect-error the input in place of the payload
  events.on(DayClosed, (iso: string) => iso);
  // @ts-expect-error only one of the two
  events.on([OrderPlaced, DayClosed], (order: Order) => order);
  // @ts-expect-error likewise in a subscriber
  events.addSubscriber({ subscribe: (on) => on(OrderPlaced, (day: Date) => day) });
  events.on(OrderPlaced, (anything: object) => anything);
});

it('refuses a mutation', () => {
  events.on(OrderPlaced, (order, context) => {
    // @ts-expect-error read-only
    order.orderId = 'other';
    // @ts-expect-error read-only
    context.event = 'other';
  });
});

it('refuses wrong options', () => {
  // @ts-expect-error unknown delivery
  events.on(OrderPlaced, () => {}, { delivery: 'later' });
  // @ts-expect-error misspelt
  events.on(OrderPlaced, () => {}, { priorty: 1 });
  // @ts-expect-error a filter is synchronous
  events.on(OrderPlaced, () => {}, { filter: async () => true });
  // @ts-expect-error once is given
  events.once(OrderPlaced, () => {}, { once: false });
  // @ts-expect-error unknown policy
  new Dispatcher({ errorPolicy: 'ignore' });
  // @ts-expect-error a stream does not outlive its process
  events.stream(OrderPlaced, { delivery: 'durable' });
});

it('returns something to call or dispose', () => {
  expectTypeOf(events.on(OrderPlaced, () => {})).toEqualTypeOf<Unsubscribe>();
  expectTypeOf<Unsubscribe>().toExtend<() => void>();
  expectTypeOf<Unsubscribe>().toExtend<Disposable>();
});

it('types waitFor and stream', async () => {
  expectTypeOf(events.waitFor(OrderPlaced, { filter: ({ orderId }) => !orderId })).toEqualTypeOf<Promise<Order>>();
  expectTypeOf(events.waitFor('order.*')).toEqualTypeOf<Promise<unknown>>();
  for await (const { event, payload } of events.stream([OrderPlaced, DayClosed])) {
    expectTypeOf(event).toBeString();
    expectTypeOf(payload).toEqualTypeOf<Order | Date>();
  }
});
