import { Dispatcher, defineEvent, isEvent } from '@tidings/dispatcher';
import { expect, it } from 'vitest';

class OrderPlacedEvent {}
const events = new Dispatcher();

it.each([
  ['dispatch', () => events.dispatch(new OrderPlacedEvent() as never)],
  ['dispatchSync', () => events.dispatchSync(new OrderPlacedEvent() as never)],
  ['dispatchAll', () => events.dispatchAll([new OrderPlacedEvent() as never])],
  ['on', () => events.on(OrderPlacedEvent as never, () => {})],
])("shows how to define the event, when %s gets the user's own class", async (_, call) => {
  await expect(async () => call()).rejects.toThrow(
    "const orderPlacedEvent = defineEvent<OrderPlacedEvent>('order.placed')",
  );
});

it('tells the event of a listener on several, and refuses what is no definition or context', () => {
  const [Placed, Paid] = [defineEvent('order.placed'), defineEvent('order.paid')];
  const answers = [];
  events.on('order.*', (payload, context) => answers.push(isEvent(Placed, payload, context)));
  for (const event of [Placed, Paid, 'order.placed']) events.dispatchSync(event as string);
  expect(answers).toEqual([true, false, true]);
  expect(() => isEvent('order.placed' as never, 1, { event: 'order.placed' })).toThrow(/an event definition/);
  expect(() => isEvent(Placed, undefined, undefined as never)).toThrow(/the listener's context/);
});
