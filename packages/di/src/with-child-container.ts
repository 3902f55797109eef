import 'reflect-metadata';
import { type Dispatcher, TidingsError } from '@tidings/dispatcher';
import { foreignContextAdvice } from '@tidings/dispatcher/integration';
import { type DependencyContainer, container as globalContainer } from 'tsyringe';
import { checkDispatcher, checkPlainOptions } from './check-arguments.js';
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
   */
  readonly container?: DependencyContainer | undefined;
}

/**
 * Runs `work` with a child container that listeners resolve from, deferred ones too, and settles as `work` does. The
 * child is disposed once `work` has ended, the response scope around it has finished, and its deliveries have run.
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
