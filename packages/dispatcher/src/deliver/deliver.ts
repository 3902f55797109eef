import type { Route } from '../route/route.js';
import { isThenable } from '../runtime/thenable.js';
import { Context } from './context.js';
import type { Delivered, Services } from './dispatch.js';
import { beginAlone, endAlone, runFully, runPlain } from './short-path.js';
import { MIN_SHARE, RUNS_BEFORE_UNROLLING, unroll } from './unroll.js';

/** Takes a prepared event through its listeners, by the quickest way that its route allows. */
export function deliver(services: Services, route: Route, payload: unknown, mayWait: boolean): Delivered {
  if (route.unrolled !== undefined) return route.unrolled(payload, mayWait) as Delivered;
  if (!route.plain) return runFully(services, route, payload, mayWait);
  services.plainRuns = (services.plainRuns + 1) | 0;
  if (++route.runs === RUNS_BEFORE_UNROLLING && unrollIfHot(services, route))
    return deliver(services, route, payload, mayWait);
  return runPlain(services, route, payload, mayWait);
}

function unrollIfHot(services: Services, route: Route): boolean {
  const share = route.runs / ((services.plainRuns - route.countedFrom) >>> 0);
  if (share >= MIN_SHARE)
    route.unrolled = unroll(route, { services, beginAlone, endAlone, runFully, Context, isThenable });
  route.runs = 0;
  route.countedFrom = services.plainRuns;
  return route.unrolled !== undefined;
}
