import { type AnyEvent, Dispatcher, defineEvent, type PayloadOf } from 'tidings';
import { recordEvents } from 'tidings/testing';
import 'tidings/testing/vitest';
import { expect, expectTypeOf, it } from 'vitest';

type Order = { total: number; at: Date; lines: { sku: string; qty: number }[] };
const Placed = defineEvent<Order>('order.placed');
const recorder = recordEvents(new Dispatcher());

it('types payloads, partials and predicates by the event', () => {
  expectTypeOf(recorder.payloads(Placed)).toEqualTypeOf<Order[]>();
  expect(recorder).toHaveDispatched(Placed, { lines: [{ qty: 1 }], at: expect.any(Date) });
  expect(recorder).not.toHaveDispatched(Placed, (order) => order.total > 1);
  recorder.assertDispatched('order.*', (payload) => payload === 1);
  recorder.assertDispatched('order.*', { anything: 1 });
});

it('refuses what does not fit', () => {
  // @ts-expect-error a misspelt key
  expect(recorder).not.toHaveDispatched(Placed, { totl: 1 });
  // @ts-expect-error a wrong type at depth
  expect(recorder).toHaveDispatched(Placed, { lines: [{ qty: '1' }] });
  // @ts-expect-error an async predicate
  recorder.assertDispatched(Placed, async () => true);
  // @ts-expect-error a misspelt key
  recorder.assertNotDispatched(Placed, { totl: 1 });
  // @ts-expect-error no recorder
  expect(new Dispatcher()).toHaveDispatched(Placed);
});

it('takes a whole payload in a helper that is generic in the event', () => {
  const expectBoth = <Event extends AnyEvent>(
    recorder: ReturnType<typeof recordEvents>,
    event: Event,
    payload: PayloadOf<Event>,
  ) => {
    recorder.assertDispatched(event, payload);
    recorder.assertNotDispatched(event, payload);
  };
  expectTypeOf(expectBoth).returns.toBeVoid();
});
