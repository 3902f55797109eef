import 'reflect-metadata';
import type { Dispatcher } from '@tidings/dispatcher';
import { type DependencyContainer, container as globalContainer } from 'tsyringe';
import { checkPlainOptions } from './check-plain-options.js';
import { followBookings } from './child/follow-bookings.js';
import { hasInternals, type Internals } from './child/internals.js';
import { openScopes, Scope, scopeOf } from './child/scope.js';
import { containersOf } from './register/subscriptions.js';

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
  if (response) {
    scope.hold();
    response.onFinish(() => scope.release());
  }
  try {
    // Adopted inside the scope, since a lazy query starts only then.
    return await scope.run(async () => work(child));
  } finally {
    scope.release();
  }
}

function defaultParent(events: Dispatcher): DependencyContainer {
  const around = openScopes(events)[0]?.child;
  if (around) return around;
  // One request's child must never become the parent of another's.
  const [only, another] = containersOf(events).filter((container) => !scopeOf(container));
  return only && !another ? only : globalContainer;
}

function checkArguments(events: Dispatcher, work: unknown, options: ChildContainerOptions): void {
  if (typeof events?.surroundings !== 'function') {
    throw new TypeError('The first argument of withChildContainer must be a Dispatcher.');
  }
  if (typeof work !== 'function') {
    throw new TypeError('The second argument of withChildContainer must be a function, which gets the child.');
  }
  checkPlainOptions('withChildContainer', options, { container: [A_CONTAINER, hasInternals] });
}
