import type { Route } from '../route/route.js';

/** Generated code starts out slow, so only a route that has run this often without a change gets any. */
export const RUNS_BEFORE_UNROLLING = 1000;

/** Of all plain dispatches. Hundreds of generated functions that take turns are slower than one loop. */
export const MIN_SHARE = 1 / 64;

/** Longer functions are not optimised. */
const MAX_LISTENERS = 64;

let allowed = true;
let serial = 0;

/**
 * Writes out `runPlain` for one route, with a call site for each listener, so that the engine can inline them and then
 * need not make the context at all. Only numbers go into the source. Returns `undefined` where the loop has to do.
 *
 * @param scope What `runPlain` refers to, under the names that it uses.
 */
export function unroll(route: Route, scope: Record<string, unknown>): Route['unrolled'] {
  if (!allowed || route.subscriptions.length > MAX_LISTENERS) return undefined;
  const names = route.subscriptions.map((_, turn) => `s${turn}`);
  const turns = names.map(
    (name, turn) =>
      `context.turn = ${turn}; result = (0, ${name}.listener)?.(payload, context);` +
      'if (result !== undefined && isThenable(result) || context.stopped) break;',
  );
  // The serial keeps equal sources apart, or the engine would share what it learns about their call sites.
  const source =
    `'use strict'; return function route${serial++}(payload, mayWait) {` +
    'if (!beginAlone(services, route)) return runFully(services, route, payload, mayWait);' +
    `const context = new Context(route.name); let result; try { do { ${turns.join('')} } while (false) }` +
    'catch (error) { return endAlone(services, route, payload, mayWait, context, undefined, [error]) }' +
    'return endAlone(services, route, payload, mayWait, context, result) }';
  try {
    return new Function('route', ...Object.keys(scope), ...names, source)(
      route,
      ...Object.values(scope),
      ...route.subscriptions,
    );
  } catch {
    // A Content-Security-Policy or a flag forbids it. Asking again would only fill a report.
    allowed = false;
    return undefined;
  }
}
