import 'reflect-metadata';
import { type Dispatcher, TidingsError } from '@tidings/dispatcher';
import { checkDispatcher, foreignContextAdvice } from '@tidings/dispatcher/integration';
import { type DependencyContainer, container as globalContainer } from 'tsyringe';
import { checkPlainOptions } from './check-arguments.js';
import { followBookings } from './child/follow-bookings.js';
import { hasInternals, type Internals } from './child/internals.js';
import { openRequestScope, openScopes, Scope, scopeOf } from './child/scope.js';
import { sourcesOf } from './register/subscriptions.js';

const A_CONTAINER = 'a container of tsyringe 4';

/** The options of `withChildContainer`. */
export interface ChildContainerOptions {
  /**
   * The child's parent. Default: the child of the call around this one; else the container of the dispatcher's
   * listeners, if they all have the same; else tsyringe's global one.
   *
   * A listener resolves from the innermost child that descends from its own container. With no such child it resolves
   * from its own container, without the request's values. To serve two sibling containers, nest a call for each.
   */
  readonly container?: DependencyContainer | undefined;
}

/**
 * Runs `work` with a child container that listeners resolve from, deferred ones too, and settles as `work` does. The
 * child is disposed once `work` has ended, the response scope around it has finished, and its deliveries have run.
 *
 * The child has the dispatcher under the token `Dispatcher`. The call needs AsyncLocalStorage, and shares the
 * dispatcher's. It also works as middleware that calls `next` inside `work`, just before the HTTP adapter or anywhere
 * after it. The request then keeps the child until its response has ended. If the child has ended before the request
 * reaches the adapter, the request goes on without it, and `onError` gets `TIDINGS_FOREIGN_CONTEXT`.
 *
 * What is built where:
 * - A `Singleton` or `instanceCachingFactory` of the parent is built from the parent, with its dependencies, and is not
 *   disposed with the child. `ContainerScoped`, `Transient` and `ResolutionScoped` classes and other factories are built
 *   from the child.
 * - The parent's values and instances outlast the child. A singleton registered on the child belongs to the child.
 * - `predicateAwareClassFactory` gets the parent even with its caching off. To choose per request, use a plain factory:
 *   `(child) => child.resolve(isAdmin(child) ? AdminMenu : Menu)`.
 * - The parent's `beforeResolution` and `afterResolution` apply only to what is built from the parent.
 *   `@autoInjectable()` uses the global container.
 *
 * Disposal:
 * - The call does not wait for it, but `events.drain()` does.
 * - It waits for the deferred deliveries to run or be dropped, and for those that they defer in turn. It also waits for
 *   running listeners that came from the child, and for nested children.
 * - It does not wait for an unawaited dispatch that is in `prepare` or in a plain function listener. The remaining
 *   listeners of that dispatch then resolve from the parent.
 * - A disposer that throws or rejects stops no other, and does not fail the call. Its error goes to `onError`, under
 *   the name `Class.dispose`.
 *
 * @example
 * await withChildContainer(events, async (child) => {
 *   child.registerInstance('user', user);
 *   await events.dispatch(OrderPlaced, order);
 * });
 */
export async function withChildContainer<Result>(
  events: Dispatcher,
  work: (child: DependencyContainer) => Result | PromiseLike<Result>,
  options: ChildContainerOptions = {},
): Promise<Result> {
  checkArguments(events, work, options);
  const parent = options.container ?? defaultParent(events);
  if (!hasInternals(parent)) throw new TypeError(`Option container of withChildContainer must be ${A_CONTAINER}.`);
  followBookings(events);

  const scope = new Scope(events, parent);
  const child = scope.child as Internals;
  const { response } = events.surroundings();
  if (response) scope.holdFor(response);
  return scope.run(() => work(child));
}

/**
 * The container that listeners resolve from here: the child of the `withChildContainer` around this call, or else the
 * current request's, which is made on first use and disposed after the response. It throws outside both.
 *
 * The outbox's `capture` gets the same child. Fastify's `onResponse` hook is already outside the request, so a call
 * there throws `TIDINGS_NO_REQUEST`.
 *
 * @example
 * app.addHook('onRequest', async (request) => {
 *   requestContainer(events).registerInstance('tenant', request.headers['x-tenant']);
 * });
 */
export function requestContainer(events: Dispatcher): DependencyContainer {
  checkDispatcher('requestContainer', events);
  const around = openScopes(events)[0]?.child;
  if (around) return around;
  const { response } = events.surroundings();
  if (!response) {
    throw new TidingsError(
      'TIDINGS_NO_REQUEST',
      'requestContainer was called outside withChildContainer and outside any request, or after its response had ended. ' +
        `Mount the afterResponse adapter before it. ${foreignContextAdvice}`,
    );
  }
  followBookings(events);
  return openRequestScope(events, defaultParent(events) as Internals, response).child as Internals;
}

function defaultParent(events: Dispatcher): DependencyContainer {
  const around = openScopes(events)[0]?.child;
  if (around) return around;
  // One request's child must never become the parent of another's.
  const [only, another] = sourcesOf(events)
    .filter(hasInternals)
    .filter((container) => !scopeOf(container));
  return only && !another ? only : globalContainer;
}

function checkArguments(events: Dispatcher, work: unknown, options: ChildContainerOptions): void {
  checkDispatcher('withChildContainer', events);
  if (typeof work !== 'function') {
    throw new TypeError('The second argument of withChildContainer must be a function, which gets the child.');
  }
  checkPlainOptions('withChildContainer', options, { container: [A_CONTAINER, hasInternals] });
}
