import type { Dispatcher } from '@tidings/dispatcher';

export function durableNames(events: Dispatcher): string[] {
  return events.listeners().flatMap(({ name, delivery }) => (delivery === 'durable' ? [name] : []));
}
