import { Dispatcher, defineEvent, type InputOf, type PayloadOf, type PendingEvent } from '@tidings/dispatcher';
import { expectTypeOf, it } from 'vitest';

type Order = { orderId: string; total: number };
const OrderPlaced = defineEvent<Order>('order.placed');
const Started = defineEvent('app.started');
const DayClosed = defineEvent('day.closed', { prepare: (iso: string) => new Date(iso) });
const Looked = defineEvent('looked.up', { prepare: async (id: number) => ({ id }) });
const order: Order = { orderId: 'A-1', total: 30 };
const events = new Dispatcher({ definitions: [OrderPlaced, Started, DayClosed, Looked] });

it('tells the payload from the input', () => {
  expectTypeOf<PayloadOf<typeof OrderPlaced>>().toEqualTypeOf<Order>();
  expectTypeOf<InputOf<typeof OrderPlaced>>().toEqualTypeOf<Order>();
  expectTypeOf<PayloadOf<typeof Started>>().toBeVoid();
  expectTypeOf<PayloadOf<typeof DayClosed>>().toEqualTypeOf<Date>();
  expectTypeOf<InputOf<typeof DayClosed>>().toEqualTypeOf<string>();
  expectTypeOf<PayloadOf<typeof Looked>>().toEqualTypeOf<{ id: number }>();
  // @ts-expect-error prepare must return the payload
  defineEvent<Date, string>('day.closed', { prepare: (iso) => iso });
  // @ts-expect-error nothing would turn the input into the payload
  defineEvent<Date, string>('day.closed');
});

it('types the results', () => {
  expectTypeOf(events.dispatch(OrderPlaced, order)).toEqualTypeOf<Promise<{ readonly stopped: boolean }>>();
  expectTypeOf(events.dispatchSync(Started)).toEqualTypeOf<{ readonly stopped: boolean }>();
  expectTypeOf(events.dispatchAll([OrderPlaced.with(order), Started.with()])).toEqualTypeOf<Promise<void>>();
  expectTypeOf(DayClosed.with('2020-01-01')).toExtend<PendingEvent>();
});

it('refuses a wrong payload', () => {
  // @ts-expect-error wrong type of a field
  events.dispatch(OrderPlaced, { orderId: 1, total: 30 });
  // @ts-expect-error missing field
  events.dispatch(OrderPlaced, { orderId: 'A-1' });
  // @ts-expect-error unknown field
  events.dispatchSync(OrderPlaced, { orderId: 'A-1', total: 30, totl: 30 });
  // @ts-expect-error the payload in place of the input
  events.dispatch(DayClosed, new Date());
  // @ts-expect-error likewise
  DayClosed.with(new Date());
  // @ts-expect-error it has no payload
  events.dispatch(Started, order);
  // @ts-expect-error the input does not widen the event's type
  events.dispatch(OrderPlaced, order as Order | undefined);
});

it('refuses a missing payload, unless undefined would do', () => {
  // @ts-expect-error missing
  events.dispatch(OrderPlaced);
  // @ts-expect-error missing
  events.dispatchSync(DayClosed);
  // @ts-expect-error missing
  OrderPlaced.with();
  events.dispatch(defineEvent<string | undefined>('maybe'));
});

it('takes any payload for a bare name, and any member of a union', () => {
  events.dispatch('anything', order);
  events.dispatchSync('anything');
  events.dispatch(defineEvent<string | number>('either'), 1 as string | number);
});

it('refuses an input that fits only one of two possible events', () => {
  // @ts-expect-error it may be DayClosed
  events.dispatch(OrderPlaced as typeof OrderPlaced | typeof DayClosed, order);
});

it('keeps definitions and pending events apart', () => {
  // @ts-expect-error dispatchAll takes those
  events.dispatch(Started.with());
  // @ts-expect-error not pending
  events.dispatchAll([Started]);
  // @ts-expect-error not an iterable
  events.dispatchAll(Started.with());
  // @ts-expect-error not definitions
  new Dispatcher({ definitions: ['order.placed'] });
  // @ts-expect-error read-only
  OrderPlaced.name = 'other';
});
