import type { Route } from '../route/route.js';
import { catchRejection, isThenable } from '../runtime/thenable.js';
import { AsyncListenerError, type Report } from './failures.js';

/** Runs `prepare` for a caller that cannot wait. */
export function prepareNow({ name, prepare }: Route, input: unknown, report: Report): unknown {
  const payload = prepare?.(input);
  if (!isThenable(payload)) return payload;
  catchRejection(payload, (error) => report(error, name, 'prepare'));
  throw new AsyncListenerError(name);
}
