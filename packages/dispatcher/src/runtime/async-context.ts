import type { AsyncResource } from 'node:async_hooks';
import { asyncHooks, currentFrame, type Frame, frameStorage, runInFrame } from './frame.js';

/** The values of every AsyncLocalStorage, the application's too, as they were when it was captured. */
export interface AsyncContext {
  readonly frame: Frame;
  /** Runs work with those values, and with the given frame. */
  run<Result>(frame: Frame, work: () => Result): Result;
}

/** What `enterWith` does in a resource: it lasts for that call, or it stays there as before Node 24, or it throws. */
let enterWith: 'temporary' | 'lasting' | 'missing' | undefined;

/** `AsyncResource`, if this runtime has it and lets a frame be entered in one. */
function resourceClass(): typeof AsyncResource | undefined {
  const { AsyncResource } = asyncHooks();
  if (AsyncResource) enterWith ??= probeEnterWith(new AsyncResource('tidings'));
  return enterWith === 'missing' ? undefined : AsyncResource;
}

export function captureAsyncContext(): AsyncContext {
  const frame = currentFrame();
  const Resource = resourceClass();
  if (Resource) return new CapturedResource(frame, new Resource('tidings'));
  // `snapshot` does the same as a resource, at many times the cost on Node 20.
  const snapshot = asyncHooks().AsyncLocalStorage?.snapshot?.();
  return { frame, run: (next, work) => (snapshot ? snapshot(() => runInFrame(next, work)) : runInFrame(next, work)) };
}

function probeEnterWith(resource: AsyncResource): typeof enterWith {
  const probe = { key: resource, value: undefined, rest: undefined };
  try {
    resource.runInAsyncScope(() => frameStorage()?.enterWith(probe));
    return resource.runInAsyncScope(currentFrame) === probe ? 'lasting' : 'temporary';
  } catch {
    return 'missing';
  }
}

class CapturedResource implements AsyncContext {
  constructor(
    readonly frame: Frame,
    private readonly resource: AsyncResource,
  ) {}

  run<Result>(frame: Frame, work: () => Result): Result {
    if (enterWith === 'temporary') return this.resource.runInAsyncScope(enter, undefined, frame, work) as Result;
    // In a copy, so that what one listener enters does not reach the next.
    return this.resource.runInAsyncScope(runInNewScope, undefined, frame, work) as Result;
  }
}

/** Like `runInFrame`, and what the work enters into any storage with `enterWith` stays inside it. */
export function runInNewScope<Result>(frame: Frame, work: () => Result): Result {
  const Resource = resourceClass();
  if (!Resource) return runInFrame(frame, work);
  return new Resource('tidings').runInAsyncScope(enter, undefined, frame, work) as Result;
}

/** The scope around it restores the frame, so this does what the storage's `run` would, at half the cost on Node 24. */
function enter(frame: Frame, work: () => unknown): unknown {
  frameStorage()?.enterWith(frame);
  return work();
}
