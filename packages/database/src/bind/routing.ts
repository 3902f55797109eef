import { type Method, overlay } from './overlay.js';

// The transaction is looked up at each call, never when a member is read. So a member may be kept for any length of time.

/** Gives the object that a call should go to now: a database or its open transaction, or the same part of either. */
export type Destination = () => object;

export function routedMethod(destination: Destination, key: PropertyKey): Method {
  return (...parameters) => {
    const on = destination();
    return Reflect.apply(Reflect.get(on, key), on, parameters);
  };
}

/** A part of a database that has queries of its own, such as one table in Drizzle's `query`. */
export function routedPart(part: object, destination: Destination): object {
  return overlay(part, {}, { replace: (key, value) => ifMethod(value, routedMethod(destination, key)) });
}

/** For the `replace` of an overlay that leaves all but methods alone. */
export function ifMethod(value: unknown, replacement: Method): Method | undefined {
  return typeof value === 'function' ? replacement : undefined;
}

/** Runs lazy queries one after another, in place of a library's batch, which would use another connection. */
export async function inOrder(queries: readonly PromiseLike<unknown>[]): Promise<unknown[]> {
  const results: unknown[] = [];
  for (const query of queries) results.push(await query);
  return results;
}
