import 'reflect-metadata';
import { Dispatcher, quote, type Unsubscribe } from '@tidings/dispatcher';
import { type DependencyContainer, container as globalContainer } from 'tsyringe';
import { isPlainObject, selectClasses } from './select-classes.js';
import { holdClasses } from './subscriptions.js';

// The fallback is the symbol that compilers look for when they lower `using`.
const dispose: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/** The options of `registerListeners`. */
export interface RegisterOptions {
  /** Resolves the listeners, and gets the dispatcher under the token `Dispatcher`. Default: tsyringe's global one. */
  readonly container?: DependencyContainer | undefined;
  /** The names of the classes to register, as an array or a comma-separated string. Default: all. `[]` is none. */
  readonly only?: string | readonly string[] | undefined;
}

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
  checkArguments(events, options);
  const { container = globalContainer, only } = options;
  const selected = selectClasses(classes, only);
  // A container cannot take a registration back. So it is asked first, which may fail, and changed last, which cannot.
  const hasDispatcher = container.isRegistered(Dispatcher) && container.resolve(Dispatcher) === events;
  const release = holdClasses(events, container, selected);
  if (!hasDispatcher) container.registerInstance(Dispatcher, events);
  return Object.assign(release, { [dispose]: release });
}

function checkArguments(events: Dispatcher, options: RegisterOptions): void {
  if (typeof events?.addSubscriber !== 'function') {
    throw new TypeError('The first argument of registerListeners must be a Dispatcher.');
  }
  if (!isPlainObject(options as unknown)) {
    throw new TypeError('The options of registerListeners must be an object, like { container, only }.');
  }
  const unknown = Object.keys(options).find((key) => key !== 'container' && key !== 'only');
  if (unknown !== undefined) {
    throw new TypeError(`registerListeners has no option ${quote(unknown)}. Its options are container and only.`);
  }
  if (options.container !== undefined && typeof options.container?.registerInstance !== 'function') {
    throw new TypeError('Option container of registerListeners must be a tsyringe container.');
  }
}
