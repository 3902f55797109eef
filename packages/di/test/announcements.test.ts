import 'reflect-metadata';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { Dispatcher } from '@tidings/dispatcher';
import { container } from 'tsyringe';
import { expect, it, onTestFinished, vi } from 'vitest';
import { On, registerListeners } from '../src/index.js';

function follow(name) {
  const subscriber = vi.fn();
  subscribe(name, subscriber);
  onTestFinished(() => void unsubscribe(name, subscriber));
  return subscriber.mock.calls;
}

it('announces a declaration, and the same object again when it is subscribed', () => {
  const [declared, subscribed] = [follow('tidings:di:declared'), follow('tidings:di:subscribed')];
  class Mail {
    @On('order.placed')
    send() {}
  }
  expect([declared.length, subscribed.length]).toEqual([1, 0]);

  const events = new Dispatcher();
  registerListeners(events, [Mail], { container: container.createChildContainer() });
  expect(subscribed[0][0].declaration).toBe(declared[0][0].declaration);
  expect(subscribed[0][0].events).toBe(events);
});
