import type { Dispatcher } from '@tidings/dispatcher';

/** Goes by shape, not by class: a process may hold both the ES module and the CommonJS build. */
export function checkDispatcher(owner: string, events: Dispatcher, usage: string): void {
  if (typeof events?.responseScope === 'function') return;
  const got = events === null || events === undefined ? events : `a value of type ${typeof events}`;
  throw new TypeError(`The first argument of ${owner} must be a Dispatcher, but got ${got}. Write ${usage}.`);
}
