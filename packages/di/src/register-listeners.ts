import 'reflect-metadata';
import { Dispatcher, type OptionRule, type Unsubscribe } from '@tidings/dispatcher';
import { disposable } from '@tidings/dispatcher/integration';
import { type DependencyContainer, container as globalContainer } from 'tsyringe';
import './check/injection.js';
import { checkDispatcher, checkPlainOptions } from './check-arguments.js';
import { allowDispatching, reportEarlySubscriber } from './register/container-made.js';
import { selectClasses } from './register/select-classes.js';
import { holdClasses } from './register/subscriptions.js';
import { containerSource } from './resolve/container-source.js';
import { functionSource, type Resolve } from './resolve/function-source.js';

/** The options of `registerListeners`. */
export interface RegisterOptions {
  /** Resolves the listeners, and gets the dispatcher under the token `Dispatcher`. Default: tsyringe's global one. */
  readonly container?: DependencyContainer | undefined;
  /** Gives a listener's instance, or a promise of it, at each delivery. For any container, in place of `container`. */
  readonly resolve?: Resolve | undefined;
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
  resolve: ['a function from a class to its instance', (value) => typeof value === 'function'],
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
  checkDispatcher('registerListeners', events);
  checkPlainOptions('registerListeners', options, RULES);
  const { container = globalContainer, resolve, only } = options;
  if (resolve && options.container) throw new TypeError('registerListeners takes container or resolve, not both.');
  const selected = selectClasses(classes, only);
  // A container cannot take a registration back. So it is asked first, which may fail, and changed last, which cannot.
  if (!resolve) container.isRegistered(Dispatcher);
  const release = holdClasses(events, resolve ? functionSource(resolve) : containerSource(events, container), selected);
  if (!resolve) provideDispatcher(container, events);
  allowDispatching(events);
  return disposable(release, release);
}

const provided = new WeakMap<DependencyContainer, Dispatcher>();

/** As a factory, since `clearInstances` removes values. */
function provideDispatcher(container: DependencyContainer, events: Dispatcher): void {
  if (!container.isRegistered(Dispatcher, true)) reportEarlySubscriber(events);
  const isKnown = provided.get(container) === events && container.isRegistered(Dispatcher);
  if (!isKnown || container.resolve(Dispatcher) !== events)
    container.register(Dispatcher, { useFactory: () => events });
  provided.set(container, events);
}
