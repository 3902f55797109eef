import { Dispatcher } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { checkWiring, listFlow } from '../../src/index.js';

abstract class DomainEvent {}
class OrderPlaced extends DomainEvent {
  static readonly eventName = 'order.placed';
  orderId = 'A-1';
}
class OrderPaid extends DomainEvent {}
class Unheard {}

function wired() {
  const events = new Dispatcher();
  events.on(OrderPlaced, function reserve() {}, { after: 'audit' });
  events.on(DomainEvent, function audit() {});
  return events;
}

it("lists a class's listeners with those of its base", () => {
  const { events } = listFlow(wired(), { known: [OrderPaid, Unheard], only: DomainEvent });
  expect(events.map(({ name, listeners }) => [name, ...listeners.map(({ name, pattern }) => [name, pattern])])).toEqual(
    [
      ['DomainEvent', ['audit', undefined]],
      ['OrderPaid', ['audit', 'DomainEvent']],
      ['order.placed', ['audit', 'DomainEvent'], ['reserve', undefined]],
    ],
  );
});

it('flags a class that nobody hears, and no other', () => {
  expect(() => checkWiring(wired(), { known: [OrderPaid] })).not.toThrow();
  expect(() => checkWiring(wired(), { known: [Unheard] })).toThrow(/Nobody listens to "Unheard"/);
});
