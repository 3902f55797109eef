import { Dispatcher } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { fakeOutbox, recordEvents } from '../src/index.js';
import '../src/vitest.js';

abstract class DomainEvent {}
class OrderPlaced extends DomainEvent {
  static readonly eventName = 'order.placed';
  constructor(readonly orderId: string) {
    super();
  }
}
class OrderPaid extends DomainEvent {}

it('records, fakes and asserts by a class or its base', async () => {
  const events = new Dispatcher();
  events.on('**', () => expect.unreachable());
  using recorder = recordEvents(events, { fake: DomainEvent });
  const placed = new OrderPlaced('A-1');
  await events.dispatch(placed);
  expect(recorder.payloads(DomainEvent)).toEqual([placed]);
  expect(recorder).toHaveDispatched(OrderPlaced, { orderId: 'A-1' });
  expect(recorder).toHaveDispatched(OrderPlaced, new OrderPlaced('A-1'));
  expect(recorder).toHaveDispatchedTimes([DomainEvent, OrderPlaced], 1);
  expect(recorder).not.toHaveDispatched(OrderPaid);
  expect(() => recorder.assertDispatched(OrderPlaced, { orderId: 'B' })).toThrow(/Expected "order.placed" to be/);
});

it('does not take a class for another of the same name', () => {
  const events = new Dispatcher();
  using recorder = recordEvents(events);
  events.dispatchSync(new OrderPaid());
  expect(() => recorder.assertDispatched(class OrderPaid {})).toThrow(/defined twice/);
});

it('has the fake outbox refuse the classes that the real one does', async () => {
  const events = new Dispatcher();
  events.on([DomainEvent, OrderPlaced], () => {}, { name: 'audit', delivery: 'durable' });
  using outbox = fakeOutbox(events);
  await events.dispatch(new OrderPlaced('A-1'));
  await expect(events.dispatch(new OrderPaid())).rejects.toThrow(/static eventName/);
  expect(outbox.waiting()).toMatchObject([{ event: 'order.placed', payload: expect.any(OrderPlaced) }]);
});
