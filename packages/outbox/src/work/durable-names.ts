import type { Dispatcher, SubscriptionInfo } from '@tidings/dispatcher';

export function durableListeners(events: Dispatcher): SubscriptionInfo[] {
  return events.listeners().filter(({ delivery }) => delivery === 'durable');
}

export function durableNames(events: Dispatcher): string[] {
  return durableListeners(events).map(({ name }) => name);
}
