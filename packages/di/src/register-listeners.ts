import 'reflect-metadata';
import { Dispatcher, type OptionRule, type Unsubscribe } from '@tidings/dispatcher';
import { disposable } from '@tidings/dispatcher/integration';
import { type DependencyContainer, container as globalContainer } from 'tsyringe';
import { checkPlainOptions } from './check-plain-options.js';
import { selectClasses } from './register/select-classes.js';
import { holdClasses } from './register/subscriptions.js';

/** The options of `registerListeners`. */
export interface RegisterOptions {
  /** Resolves the listeners, and gets the dispatcher under the token `Dispatcher`. Default: tsyringe's global one. */
  readonly container?: DependencyContainer | undefined;
  /** The names of the classes to register, as an array or a comma-separated string. Default: all. `[]` is none. */
  readonly only?: string | readonly string[] | undefined;
}

const RULES: Record<keyof RegisterOptions, OptionRule> = {
  container: [
    'a tsyringe container',
    (value) => typeof (value as DependencyContainer)?.registerInstance === 'function',
  ],
  only: [
    'class names: an array of strings, or one comma-separated string',
    // Spread, so that a hole counts as an item.
    (value) =>
      typeof value === 'string' || (Array.isArray(value) && [...value].every((name) => typeof name === 'string')),
  ],
};

/**
 * Subscribes the `@On` methods of some classes, all or none. Instances are resolved when their turn comes.
 *
 * @param classes An array of classes, or a module namespace, whose other exports are passed over.
 * @example
 * import * as listeners from './listeners.js';
 * registerListeners(events, listeners, { only: process.env.LISTENERS });
 */
export function registerListeners(
  events: Dispatcher,
  classes: readonly (new (...parameters: never[]) => object)[] | { readonly [exported: string]: unknown },
  options: RegisterOptions = {},
): Unsubscribe {
  if (typeof events?.addSubscriber !== 'function') {
    throw new TypeError('The first argument of registerListeners must be a Dispatcher.');
  }
  checkPlainOptions('registerListeners', options, RULES);
  const { container = globalContainer, only } = options;
  const selected = selectClasses(classes, only);
  // A container cannot take a registration back. So it is asked first, which may fail, and changed last, which cannot.
  const hasDispatcher = container.isRegistered(Dispatcher) && container.resolve(Dispatcher) === events;
  const release = holdClasses(events, container, selected);
  if (!hasDispatcher) container.registerInstance(Dispatcher, events);
  return disposable(release, release);
}
