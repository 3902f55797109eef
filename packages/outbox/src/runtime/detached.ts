import { AsyncResource } from 'node:async_hooks';

const atLoad = new AsyncResource('tidings');

/** Runs work outside whichever request or transaction happened to set it off. */
export function detached<Result>(work: () => Result): Result {
  // A copy for each use: before Node 24, `enterWith` writes to the resource that it runs in.
  return atLoad.runInAsyncScope(() => new AsyncResource('tidings').runInAsyncScope(work));
}
