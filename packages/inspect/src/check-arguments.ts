import type { AnyEvent, Dispatcher, OptionRule } from '@tidings/dispatcher';

// Both go by shape, since the value may come from another copy of the package.
export function isDispatcher(value: unknown): value is Dispatcher {
  const { dispatchSync, listeners, definitions, use } = Object(value);
  return [dispatchSync, listeners, definitions, use].every((method) => typeof method === 'function');
}

export function isDefinition(value: unknown): value is AnyEvent {
  return typeof (value as AnyEvent)?.name === 'string' && typeof (value as AnyEvent).with === 'function';
}

export function checkDispatcher(caller: string, events: unknown): void {
  if (!isDispatcher(events)) throw new TypeError(`The first argument of ${caller} must be a Dispatcher.`);
}

export const aBoolean: OptionRule = ['true or false', (value) => typeof value === 'boolean'];
export const aLimit: OptionRule = [
  'a whole number above 0',
  (value) => Number.isInteger(value) && (value as number) > 0,
];
export const aTarget: OptionRule = [
  'an event, a name, a pattern or an array of these',
  (value) => typeof value === 'string' || (typeof value === 'object' && value !== null),
];
