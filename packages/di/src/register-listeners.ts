import 'reflect-metadata';
import { Dispatcher, type OptionRule, type Unsubscribe } from '@tidings/dispatcher';
import { checkDispatcher, disposable } from '@tidings/dispatcher/integration';
import { type DependencyContainer, container as globalContainer } from 'tsyringe';
import './check/injection.js';
import { checkPlainOptions } from './check-arguments.js';
import { allowDispatching, reportEarlySubscriber } from './register/container-made.js';
import { selectClasses } from './register/select-classes.js';
import { holdClasses } from './register/subscriptions.js';
import { containerSource } from './resolve/container-source.js';
import { functionSource, instanceSource, type Resolve } from './resolve/function-source.js';

/** The options of `registerListeners`. */
export interface RegisterOptions {
  /**
   * Resolves the listeners, and gets the dispatcher under the token `Dispatcher`. Default: tsyringe's global one.
   *
   * The token is set on this container, never on its parent. It stays after unsubscribing and `clearInstances()`, but
   * after `reset()` call `registerListeners` again. A service that is resolved too early gets an empty dispatcher,
   * which refuses dispatches as long as this package was imported first. If the service subscribes to that dispatcher,
   * `registerListeners` reports the mistake to `onError` instead.
   *
   * A `@singleton()` belongs to the global container and is shared by all its children. With
   * `@scoped(Lifecycle.ContainerScoped)`, each child has an instance of its own.
   */
  readonly container?: DependencyContainer | undefined;
  /**
   * Gives a listener's instance, or a promise of it, at each delivery. For any container, in place of `container`.
   *
   * tsyringe's containers are left alone, so provide the dispatcher to your services yourself. tsyringe and
   * reflect-metadata must still be installed. A promise makes the listener async, which `dispatchSync` refuses.
   */
  readonly resolve?: Resolve | undefined;
  /**
   * The names of the classes to register, as an array or a comma-separated string. Default: all. `[]` is none.
   *
   * The names are the classes' own, not their export names, and a name that two classes share selects both. Spaces and
   * empty items are ignored. An unknown name, `''` or only empty items throws `TIDINGS_UNKNOWN_LISTENER_CLASS`.
   *
   * A durable listener that is left out stores no job, so choose a process's jobs with `outbox.work({ only })`.
   */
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
 * After an error, the dispatcher and the container are as they were. The result unsubscribes, when called or with
 * `using`. A class runs once, even if it is given twice, exported under two names, or registered again on the same
 * dispatcher and container (or `resolve` function). It stays until all those registrations are unsubscribed.
 *
 * Registering and listing build nothing, nor does a delivery that is filtered out or stopped. A double that is
 * registered later takes effect at the next delivery. A listener that cannot be built fails with
 * `TIDINGS_UNRESOLVED_LISTENER`, whose `cause` is the original error.
 *
 * Where the compiler emits no types, tsyringe passes `undefined` to a constructor that is inherited or only partly
 * annotated. Tidings checks for that before a listener's first delivery, and fails the delivery. The check covers the
 * listener's class and those of its dependencies that use `@inject`. Give a default value to a parameter that should
 * not be injected.
 *
 * Where types are emitted, a listener class that inherits its constructor is marked `@injectable()` for you, and keeps
 * that constructor's `@inject` tokens. A base class with no decorator at all then gets no arguments, as suits a
 * library's class with optional parameters.
 *
 * - Listeners of equal priority run in the order of the classes, then of the methods, inherited ones first. A namespace
 *   is sorted by export name.
 * - An exported base class with `@On` is registered too, even an `abstract` one. Keep it out of the namespace.
 * - An inherited listener runs once, through the override if there is one. Several `@On` on one method are separate
 *   listeners; for one listener of several events, write `@On([A, B])`.
 * - A container holds only the last dispatcher registered on it, so give each dispatcher a child container of its own.
 *
 * @param classes An array of classes and of instances that you have built. Or a module namespace, whose other exports are
 *   passed over, instances too.
 * @example
 * import * as listeners from './listeners.js';
 * registerListeners(events, listeners, { only: process.env.LISTENERS });
 */
export function registerListeners(
  events: Dispatcher,
  classes: readonly object[] | { readonly [exported: string]: unknown },
  options: RegisterOptions = {},
): Unsubscribe {
  checkDispatcher('registerListeners', events);
  checkPlainOptions('registerListeners', options, RULES);
  const { container = globalContainer, resolve, only } = options;
  if (resolve && options.container) throw new TypeError('registerListeners takes container or resolve, not both.');
  const selected = selectClasses(classes, only);
  // A container cannot take a registration back. So it is asked first, which may fail, and changed last, which cannot.
  if (!resolve) container.isRegistered(Dispatcher);
  const source = resolve ? functionSource(resolve) : containerSource(events, container);
  const release = holdClasses(
    events,
    selected.map(({ type, instance }) => ({ type, source: instance ? instanceSource(instance) : source })),
  );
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
