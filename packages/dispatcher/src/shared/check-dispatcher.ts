import type { Dispatcher } from '../dispatcher.js';

/** Goes by shape, not by class: a process may hold several copies of the package. */
export function isDispatcher(value: unknown): value is Dispatcher {
  const { dispatchSync, listeners, definitions, use } = Object(value);
  return [dispatchSync, listeners, definitions, use].every((method) => typeof method === 'function');
}

/**
 * Throws a `TypeError` unless the caller's first argument is a dispatcher.
 *
 * @param usage A right call, to show in the error.
 */
export function checkDispatcher(caller: string, events: unknown, usage?: string): void {
  if (isDispatcher(events)) return;
  const got = events === null || events === undefined ? events : `a value of type ${typeof events}`;
  const advice = usage ? ` Write ${usage}.` : '';
  throw new TypeError(`The first argument of ${caller} must be a Dispatcher, but got ${got}.${advice}`);
}
