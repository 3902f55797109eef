import type { Dispatcher, OptionRule } from '@tidings/dispatcher';

// It goes by shape, since the value may come from another copy of the package.
export function isDispatcher(value: unknown): value is Dispatcher {
  const { dispatchSync, listeners, definitions, use } = Object(value);
  return [dispatchSync, listeners, definitions, use].every((method) => typeof method === 'function');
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
