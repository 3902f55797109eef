import type { Dispatcher } from '@tidings/dispatcher';

const keys = new WeakMap<Dispatcher, symbol>();

/** Marks the requests that have a scope of this dispatcher, so that a middleware mounted twice opens only one. */
export function scopeKey(events: Dispatcher): symbol {
  const key = keys.get(events) ?? Symbol('tidings.responseScope');
  keys.set(events, key);
  return key;
}
