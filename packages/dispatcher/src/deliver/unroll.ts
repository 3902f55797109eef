import { Context } from '../call/context.js';
import { causes } from '../guard/causes.js';
import type { Route } from '../route/route.js';
import { promiseOf } from '../runtime/thenable.js';
import { COMPLETED, STOPPED } from './dispatch.js';

/** Generated code starts out slow, so only a route that has run this often without a change gets any. */
export const RUNS_BEFORE_UNROLLING = 1000;

/** Of all plain dispatches. Hundreds of generated functions that take turns are slower than one loop. */
export const MIN_SHARE = 1 / 64;

/** Longer functions are not optimised. */
const MAX_LISTENERS = 64;

let allowed = true;
let serial = 0;

/**
 * Writes out the deliverer's fast path for one route, with a call site for each listener, so that the compiler can
 * inline them. Only numbers go into the source. Returns `undefined` where the loop has to do.
 */
export function unroll(route: Route, deliverer: object): Route['unrolled'] {
  if (!allowed || route.subscriptions.length > MAX_LISTENERS) return undefined;
  const scope = { route, deliverer, causes, Context, isStopped: Context.isStopped, promiseOf, COMPLETED, STOPPED };
  const calls = route.subscriptions.map(({ filter }, index) => {
    const condition = filter ? `s${index}.filter?.(payload, context) === false ? undefined : ` : '';
    return `index = ${index}; result = ${condition}(0, s${index}.listener)?.(payload, context);
      if (result !== undefined && (promise = promiseOf(result)) || isStopped(context)) break calls;`;
  });
  // The serial keeps equal sources apart, or the compiler would share what it learns about their call sites.
  const source = `'use strict';
    const { name } = route;
    const threw = (payload, mode, context, index, error) => deliverer.engine(route, payload, mode, context, index).takeOverFailure(error);
    const waits = (payload, mode, context, index, promise) => deliverer.engine(route, payload, mode, context, index).takeOverPromise(promise);
    const callListeners = function route${serial++}(payload, mode) {
      const context = new Context(name, 1);
      let index, result, promise;
      calls: try { ${calls.join('')} } catch (error) {
        return threw(payload, mode, context, index, error);
      }
      return promise ? waits(payload, mode, context, index, promise) : isStopped(context) ? STOPPED : COMPLETED;
    };
    return (payload, mode) => deliverer.allowsFastPath(route, mode)
      ? causes.runFast(route, callListeners, payload, mode) : deliverer.deliverInEngine(route, payload, mode);`;
  try {
    const parameters = [...Object.keys(scope), ...route.subscriptions.map((_, index) => `s${index}`)];
    return new Function(...parameters, source)(...Object.values(scope), ...route.subscriptions);
  } catch (error) {
    // Unless the stack ran out, a Content-Security-Policy or a flag forbids it. Asking again would only fill a report.
    allowed = error instanceof RangeError;
    return undefined;
  }
}
