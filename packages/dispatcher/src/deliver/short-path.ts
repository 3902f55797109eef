// Most dispatches are nested in nothing, watched by nobody, and have only plain listeners that succeed. Those need no
// `Dispatch` and no level. One takes over, in mid-course, at the first thing out of the ordinary.
import type { Route } from '../route/route.js';
import type { Subscription } from '../route/subscription.js';
import { isThenable } from '../runtime/thenable.js';
import { adopt } from './call-listener.js';
import { Context } from './context.js';
import { type Delivered, Dispatch, type DispatchResult, resultOf, type Services } from './dispatch.js';

export function runFully(services: Services, route: Route, payload: unknown, mayWait: boolean): Delivered {
  return new Dispatch(services, route, payload, mayWait, new Context(route.name)).start();
}

export function runPlain(services: Services, route: Route, payload: unknown, mayWait: boolean): Delivered {
  if (!beginAlone(services, route)) return runFully(services, route, payload, mayWait);
  const context = new Context(route.name);
  let result: unknown;
  try {
    result = takeTurns(route, payload, context);
  } catch (error) {
    return endAlone(services, route, payload, mayWait, context, undefined, [error]);
  }
  return endAlone(services, route, payload, mayWait, context, result);
}

/** Calls listeners from the context's next turn on, until one stops the propagation or returns a thenable. */
function takeTurns({ subscriptions }: Route, payload: unknown, context: Context): PromiseLike<unknown> | undefined {
  for (let turn = context.turn + 1; turn < subscriptions.length && context.stopped === false; turn++) {
    const { listener } = subscriptions[turn] as Subscription;
    context.turn = turn;
    const result = listener?.(payload, context);
    if (result !== undefined && isThenable(result)) return result;
  }
  return undefined;
}

export function beginAlone({ interceptors, guard }: Services, route: Route): boolean {
  return interceptors.watchInline === false && guard.enterAlone(route.name);
}

export function endAlone(
  services: Services,
  route: Route,
  payload: unknown,
  mayWait: boolean,
  context: Context,
  result: unknown,
  thrown?: [error: unknown],
): Delivered {
  const level = services.guard.leaveAlone();
  if (level === undefined && thrown === undefined) {
    if (!isThenable(result)) return resultOf(context);
    if (mayWait) return waitAlone(services, route, payload, context, result);
  }
  return new Dispatch(services, route, payload, mayWait, context).takeOver(level, result, thrown);
}

// With callbacks, which cost less than `await` does.
function waitAlone(
  services: Services,
  route: Route,
  payload: unknown,
  context: Context,
  first: PromiseLike<unknown>,
): Promise<DispatchResult> {
  const { guard, activity } = services;
  guard.open++;
  activity.begin();
  return new Promise((resolve, reject) => {
    const end = (result: unknown, thrown?: [error: unknown]): void => {
      try {
        resolve(endAlone(services, route, payload, true, context, result, thrown));
      } catch (error) {
        reject(error);
      }
      guard.open--;
      activity.end();
    };
    const fail = (error: unknown): void => end(undefined, [error]);
    const goOn = (): void => {
      guard.alone = route.name;
      try {
        const waiting = takeTurns(route, payload, context);
        if (waiting === undefined || guard.current !== undefined) end(waiting);
        else adopt(waiting).then(goOn, fail);
      } catch (error) {
        fail(error);
      }
      guard.alone = undefined;
    };
    adopt(first).then(goOn, fail);
  });
}
