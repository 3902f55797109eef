import { type AnyEvent, type Dispatcher, quote } from '@tidings/dispatcher';

// Both go by shape, since the value may come from another copy of the package.
export function isDispatcher(value: unknown): value is Dispatcher {
  const { dispatchSync, listeners, definitions } = Object(value);
  return [dispatchSync, listeners, definitions].every((method) => typeof method === 'function');
}

export function isDefinition(value: unknown): value is AnyEvent {
  return typeof (value as AnyEvent)?.name === 'string' && typeof (value as AnyEvent).with === 'function';
}

export function checkDispatcher(caller: string, events: unknown): void {
  if (!isDispatcher(events)) throw new TypeError(`The first argument of ${caller} must be a Dispatcher.`);
}

export function checkOptions(caller: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw new TypeError(`The options of ${caller} must be an object, like { ${known.join(', ')} }.`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new TypeError(`${caller} has no option ${quote(unknown)}. Its options are: ${known.join(', ')}.`);
  }
}
