import 'reflect-metadata';
import { Dispatcher } from '@tidings/dispatcher';
import { expect, it } from 'vitest';
import { On, registerListeners } from '../src/index.js';

abstract class DomainEvent {}
class OrderPlaced extends DomainEvent {}

const log: string[] = [];

class Receipts {
  constructor(private readonly mailer: string) {}

  @On(OrderPlaced)
  send() {
    log.push(`sent by ${this.mailer}`);
  }
}

@On(DomainEvent)
class Audit {
  handle(event: DomainEvent) {
    log.push(`audited ${event.constructor.name}`);
  }
}

function heardBy(events: Dispatcher) {
  events.dispatchSync(new OrderPlaced());
  return log.splice(0);
}

it('registers instances among classes, in their order and each once, until they are unsubscribed', () => {
  const events = new Dispatcher();
  const post = new Receipts('post');
  const off = registerListeners(events, [post, Audit, new Receipts('fax'), post]);
  registerListeners(events, [post]);
  expect(heardBy(events)).toEqual(['sent by post', 'audited OrderPlaced', 'sent by fax']);
  off();
  expect(heardBy(events)).toEqual(['sent by post']);
});

it("selects an instance by its class's name, and ignores one in a namespace", () => {
  const events = new Dispatcher();
  registerListeners(events, [new Receipts('post'), Audit], { only: 'Receipts' });
  registerListeners(events, { receipts: new Receipts('fax') });
  expect(heardBy(events)).toEqual(['sent by post']);
});

it.each([
  [new OrderPlaced(), /Class "OrderPlaced" has no @On listener/],
  [{ send() {} }, /Item 1 .* or an instance of one/],
  [Promise.resolve(new Receipts('post')), /Item 1 /],
])('subscribes nothing beside %o', (item, message) => {
  const events = new Dispatcher();
  expect(() => registerListeners(events, [new Receipts('post'), item])).toThrow(message);
  expect(events.hasListeners()).toBe(false);
});
